package dev.grazer.service.kafka;

import static java.util.Objects.requireNonNull;

import dev.grazer.service.CrawlJob;
import dev.grazer.service.ServiceRole;
import dev.grazer.service.Settings;
import dev.grazer.service.SharedSource;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.UnitScanner;
import dev.grazer.text.Messages;
import java.nio.file.Path;
import java.util.List;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** Watches the folders, and sends the workers a message for each unit in which something has changed. */
final class UnitLister implements ServiceRole {
    private final Settings settings;
    private volatile @Nullable Cluster cluster;

    UnitLister(Settings settings) {
        this.settings = settings;
    }

    @Override
    public boolean writes() {
        return false;
    }

    @Override
    public int mostPaths() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void join(CamelContext context, List<SharedSource> sources) throws Exception {
        cluster = Cluster.join(settings, context);
    }

    @Override
    public CrawlReport crawl(CrawlJob job) {
        String source = job.source();
        Path root =
                job.request().scan().folders().get(0).path().toAbsolutePath().normalize();
        UnitScanner.Listing listing =
                job.crawler().units().list(job.request(), job.routes().cfood());
        List<UnitMessage> units = listing.ready().stream()
                .map(path -> new UnitMessage(source, root.relativize(path).toString()))
                .toList();
        if (!units.isEmpty()) {
            requireNonNull(cluster).sendUnits(units);
            job.log().tell(source + ": sent " + Messages.count(units.size(), "unit") + " to the workers");
        }
        return CrawlReport.postponing(listing.postponed());
    }
}
