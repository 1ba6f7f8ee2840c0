package dev.grazer.service;

import dev.grazer.scan.replay.ScanResult;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.text.GrazerException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A source as a {@link ServiceRole} sees it. */
public final class SharedSource {
    private final LiveSource source;
    private final Requests requests;

    SharedSource(LiveSource source, Requests requests) {
        this.source = source;
        this.requests = requests;
    }

    public String name() {
        return source.name();
    }

    /** The data folder, absolute and normalised. */
    public Path root() {
        return source.folder().root();
    }

    /** Reads the units on the way to the paths and inside them, on this thread. */
    public ScanResult read(List<Path> paths) {
        return source.read(new Refresh(true, paths, true, file -> true));
    }

    /** Crawls the paths, and returns when that is written. */
    public void write(Collection<Path> paths) {
        List<Requests.Checked> wanted = paths.stream()
                .map(path -> new Requests.Checked(
                        new CrawlMessage(name(), root().relativize(path).toString(), false), source, path))
                .toList();
        for (Ticket ticket : requests.submit(wanted)) {
            String error = ticket.await().error();
            if (error != null) {
                throw new GrazerException(error);
            }
        }
    }
}
