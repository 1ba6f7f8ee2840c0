package dev.grazer.service.kafka;

import dev.grazer.scan.replay.Replay;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.service.CrawlJob;
import dev.grazer.service.Log;
import dev.grazer.service.ServiceRole;
import dev.grazer.service.Setting;
import dev.grazer.service.Settings;
import dev.grazer.service.SharedSource;
import dev.grazer.sync.CrawlReport;
import dev.grazer.text.Messages;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.camel.CamelContext;

/**
 * Crawls the paths that the workers have read, with their results in place of the files. The order in which results
 * come does not matter, since a {@link Replay} takes only what is still true.
 */
final class ResultCrawler implements ServiceRole {
    private static final int MOST_CHUNKS = 16;

    private final Settings settings;
    private final Log log;
    private final Map<String, List<ScanResult>> offered = new ConcurrentHashMap<>();

    /** A chunk, with the result that it completes. */
    private record Arrival(SharedSource source, List<Path> paths, Optional<ScanResult> result) {}

    ResultCrawler(Settings settings, Log log) {
        this.settings = settings;
        this.log = log;
    }

    @Override
    public boolean watches() {
        return false;
    }

    /** A folder around the paths would take in units whose results are yet to come. */
    @Override
    public int mostPaths() {
        return Integer.MAX_VALUE;
    }

    @Override
    public void join(CamelContext context, List<SharedSource> sources) throws Exception {
        Cluster cluster = Cluster.join(settings, context);
        cluster.requireNoWriter(
                () -> log.tell("Kafka knows another writer; waiting to see whether it is still alive."));
        Writing writing = new Writing(new NamedSources(sources));
        context.addRoutes(
                new TopicIntake<>("kafka-results", cluster, Setting.KAFKA_RESULTS, MOST_CHUNKS, writing, log));
    }

    @Override
    public CrawlReport crawl(CrawlJob job) {
        String source = job.source();
        Replay replay = new Replay(offered.getOrDefault(source, List.of()));
        CrawlReport report = job.run(replay);
        if (replay.metOtherSetup()) {
            log.warn(source + ": a worker's result is of no use, since its cfood, identifiables, paths or version of"
                    + " Grazer differ, or it cannot tell the units without the model (see docs/how-to/scale-out.md)");
        }
        if (replay.taken() + replay.read() > 0) {
            log.tell(source + ": took " + Messages.count(replay.taken(), "unit") + " from workers, and read "
                    + replay.read() + " here");
        }
        return report;
    }

    private final class Writing implements TopicIntake.Handler<Arrival> {
        private final NamedSources sources;
        private final Assembly assembly = new Assembly(Assembly.MOST_BYTES);

        Writing(NamedSources sources) {
            this.sources = sources;
        }

        @Override
        public Arrival read(byte[] message) {
            Chunk chunk = Chunk.decode(message);
            SharedSource source = sources.named(chunk.source());
            List<Path> paths = chunk.paths().stream()
                    .map(path -> NamedSources.inside(source.root(), path))
                    .toList();
            return new Arrival(source, paths, assembly.add(chunk).map(ResultReader::decode));
        }

        @Override
        public void work(List<Arrival> arrivals) {
            arrivals.stream().collect(Collectors.groupingBy(Arrival::source)).forEach(this::write);
        }

        private void write(SharedSource source, List<Arrival> arrivals) {
            offered.put(
                    source.name(),
                    arrivals.stream().flatMap(it -> it.result().stream()).toList());
            try {
                source.write(
                        arrivals.stream().flatMap(it -> it.paths().stream()).collect(Collectors.toSet()));
            } finally {
                offered.remove(source.name());
            }
        }
    }
}
