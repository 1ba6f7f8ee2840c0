package dev.grazer.service;

import dev.grazer.scan.replay.Replay;
import dev.grazer.sync.CrawlReport;
import java.util.List;
import org.apache.camel.CamelContext;

/** Which part of the work a service does. Unless a method is overridden, it does all. */
public interface ServiceRole {
    ServiceRole ALONE = new ServiceRole() {};

    /** Whether it watches the sources' folders. */
    default boolean watches() {
        return true;
    }

    /** Whether it writes to the target, and so takes requests and keeps the schedule. */
    default boolean writes() {
        return true;
    }

    /** With more paths than this, a crawl takes the folders around them. */
    default int mostPaths() {
        // A crawl compares every unit with every path.
        return 16;
    }

    /** Adds the role's own routes. Nothing has been written yet. */
    default void join(CamelContext context, List<SharedSource> sources) throws Exception {}

    /** Does what is due for a source, in that source's route. */
    default CrawlReport crawl(CrawlJob job) {
        return job.run(new Replay(List.of()));
    }
}
