package dev.grazer.service.watch;

import dev.grazer.element.Directories;
import dev.grazer.text.Warnings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.file.FileEndpoint;
import org.apache.camel.component.file.GenericFile;

/**
 * The route that watches one folder. Camel's file consumer walks it, and its filter compares each entry with the last
 * sighting. The filter accepts no file, so none is ever opened, locked or moved, and each poll ends in the one empty
 * message that reports the changes.
 */
public final class Watcher extends RouteBuilder implements AutoCloseable {
    /** A crawl follows the links that lead out of the folder, so the polls must too. */
    private static final String READ_ONLY = "?noop=true&idempotent=false&autoCreate=false&jailStartingDirectory=false"
            + "&readLock=none&readLockMarkerFile=false&readLockDeleteOrphanLockFiles=false"
            + "&recursive=true&includeHiddenFiles=true&includeHiddenDirs=true&sendEmptyMessageWhenIdle=true";

    private final String name;
    private final Path root;
    private final Sightings sightings;
    private final Consumer<Path> listener;
    private final PacedPolls polls;
    private final FolderEvents events;
    private final Set<Path> changes = new HashSet<>();
    private long pollStart;

    /**
     * How to watch.
     *
     * @param pause the shortest time between two polls
     * @param events whether to listen to the file system too
     */
    public record Options(Duration pause, boolean events) {}

    /** The listener hears of each path that is new, changed or gone, and first of the root. */
    public Watcher(
            String name, Path root, Sightings sightings, Consumer<Path> listener, Options options, Warnings warnings) {
        this.name = name;
        this.root = root;
        this.sightings = sightings;
        this.listener = listener;
        this.polls = new PacedPolls("grazer-polls-" + name, options.pause(), this::startPoll);
        this.events = new FolderEvents(root, sightings, listener, polls::hurry, warnings);
        if (options.events()) {
            events.start("grazer-events-" + name);
        }
    }

    @Override
    public void configure() {
        getContext().getRegistry().bind("polls-" + name, polls);
        // The folder is set apart from the address, where a ? or a ${ in its name would have a meaning.
        FileEndpoint folder = endpoint("file:" + name + READ_ONLY + "&scheduler=#polls-" + name, FileEndpoint.class);
        folder.setFile(root.toFile());
        folder.setFilter(this::look);

        from(folder)
                .routeId("watch-" + name)
                .routeDescription("Watches " + name)
                .process(exchange -> endPoll());
    }

    private void startPoll() {
        boolean isFirst = pollStart == 0;
        pollStart = System.nanoTime();
        if (sightings.note(root) || isFirst) {
            changes.add(root);
            events.listenTo(root);
        }
    }

    /** Returns whether the consumer is to go into the entry. */
    private boolean look(GenericFile<File> entry) {
        Path path = entry.getFile().toPath();
        boolean isEntered = entry.isDirectory() && !Directories.leadsBack(path);
        if (sightings.note(path)) {
            changes.add(path);
            if (isEntered) {
                events.listenTo(path);
            }
        }
        return isEntered && polls.isRunAllowed();
    }

    private void endPoll() {
        if (polls.isRunAllowed()) {
            changes.addAll(sightings.noteUnseenSince(pollStart));
            changes.stream().filter(path -> !changes.contains(path.getParent())).forEach(listener);
            changes.clear();
        }
    }

    @Override
    public void close() throws IOException {
        events.close();
    }
}
