package dev.grazer.service.kafka;

import dev.grazer.service.CrawlJob;
import dev.grazer.service.Log;
import dev.grazer.service.Reasons;
import dev.grazer.service.ServiceRole;
import dev.grazer.service.Setting;
import dev.grazer.service.Settings;
import dev.grazer.service.SharedSource;
import dev.grazer.sync.CrawlReport;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.camel.CamelContext;

/** Reads the units that the lister names, and sends the writer what it has found. */
final class ScanWorker implements ServiceRole {
    /** Each scan lists the folders around its units, so many units share one. */
    private static final int MOST_UNITS = 50;

    private final Settings settings;
    private final Log log;

    private record Task(SharedSource source, Path path) {}

    ScanWorker(Settings settings, Log log) {
        this.settings = settings;
        this.log = log;
    }

    @Override
    public boolean watches() {
        return false;
    }

    @Override
    public boolean writes() {
        return false;
    }

    @Override
    public void join(CamelContext context, List<SharedSource> sources) throws Exception {
        Cluster cluster = Cluster.join(settings, context);
        Scanning scanning = new Scanning(cluster, new NamedSources(sources));
        context.addRoutes(new TopicIntake<>("kafka-units", cluster, Setting.KAFKA_UNITS, MOST_UNITS, scanning, log));
    }

    /** Only an edited cfood makes anything due here, and the lister sends all units again for that. */
    @Override
    public CrawlReport crawl(CrawlJob job) {
        return CrawlReport.postponing(List.of());
    }

    private final class Scanning implements TopicIntake.Handler<Task> {
        private final Cluster cluster;
        private final NamedSources sources;

        Scanning(Cluster cluster, NamedSources sources) {
            this.cluster = cluster;
            this.sources = sources;
        }

        @Override
        public Task read(byte[] message) {
            UnitMessage unit = UnitMessage.decode(message);
            SharedSource source = sources.named(unit.source());
            return new Task(source, NamedSources.inside(source.root(), unit.path()));
        }

        @Override
        public void work(List<Task> tasks) {
            tasks.stream()
                    .distinct()
                    .collect(Collectors.groupingBy(Task::source, Collectors.mapping(Task::path, Collectors.toList())))
                    .forEach(this::send);
        }

        private void send(SharedSource source, List<Path> paths) {
            log.tell(source.name() + ": scanning " + Messages.count(paths.size(), "unit"));
            List<String> relative = paths.stream()
                    .map(path -> source.root().relativize(path).toString())
                    .toList();
            String key = new UnitMessage(source.name(), relative.get(0)).key();
            Chunk.split(source.name(), relative, scan(source, paths)).forEach(chunk -> cluster.sendChunk(key, chunk));
        }

        /** What this worker cannot do must not hold up the units behind it. */
        private byte[] scan(SharedSource source, List<Path> paths) {
            try {
                byte[] result = ResultWriter.encode(source.read(paths));
                if (result.length > Assembly.MOST_BYTES) {
                    throw new GrazerException(result.length + " bytes are too many for one result");
                }
                return result;
            } catch (RuntimeException | VirtualMachineError e) {
                log.error(Reasons.of(e) + " (the writer reads these units itself)");
                return new byte[0];
            }
        }
    }
}
