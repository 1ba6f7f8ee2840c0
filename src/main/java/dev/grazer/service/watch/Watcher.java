package dev.grazer.service.watch;

import static java.util.Objects.requireNonNull;

import dev.grazer.element.Directories;
import dev.grazer.scan.routes.Engine;
import dev.grazer.text.Warnings;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Route;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.file.FileEndpoint;
import org.apache.camel.component.file.GenericFile;
import org.apache.camel.support.DefaultConsumer;
import org.apache.camel.support.DefaultPollingConsumerPollStrategy;
import org.apache.camel.support.RoutePolicySupport;
import org.apache.camel.support.service.ServiceHelper;
import org.apache.camel.util.ObjectHelper;

/**
 * The route that watches one folder. Camel's file consumer walks it, and its filter compares each entry with the last
 * sighting. The filter accepts no file, so none is ever opened, locked or moved, and each poll ends in one message with
 * the paths that have changed. The file system's events send such messages too. While the route is stopped, neither does.
 */
public final class Watcher extends RouteBuilder {
    /** A crawl follows the links that lead out of the folder, so the polls must too. */
    private static final String READ_ONLY = "?noop=true&idempotent=false&autoCreate=false&jailStartingDirectory=false"
            + "&readLock=none&readLockMarkerFile=false&readLockDeleteOrphanLockFiles=false"
            + "&recursive=true&includeHiddenFiles=true&includeHiddenDirs=true&sendEmptyMessageWhenIdle=true";

    /** A poll may take hours, but not so long from one entry to the next. */
    private static final Duration LONGEST_STANDSTILL = Duration.ofMinutes(5);

    private final String name;
    private final Path root;
    private final Sightings sightings;
    private final Endpoint destination;
    private final boolean wantsEvents;
    private final PacedPolls polls;
    private final FolderEvents events;
    private final Set<Path> changes = new HashSet<>();
    private final Warnings warnings;
    private long pollStart;
    private volatile boolean hasLostTrack = true;

    /** Whether this poll reports the root, and listens to every folder anew. */
    private boolean isAfresh;

    /**
     * How to watch.
     *
     * @param pause the shortest time between two polls
     * @param events whether to listen to the file system too
     */
    public record Options(Duration pause, boolean events) {}

    /** The destination gets lists of the paths that are new, changed or gone, and first of all the root. */
    public Watcher(
            String name, Path root, Sightings sightings, Endpoint destination, Options options, Warnings warnings) {
        this.name = name;
        this.root = root;
        this.sightings = sightings;
        this.destination = destination;
        this.warnings = warnings;
        this.wantsEvents = options.events();
        this.polls = new PacedPolls(
                "grazer-polls-" + name, options.pause(), LONGEST_STANDSTILL, this::startPoll, this::recover);
        this.events = new FolderEvents(root, sightings, this::sendEvent, polls::hurry, this::recover, warnings);
    }

    /** False if its polls have ended or are stuck, although the route is started. */
    public boolean isAlive() {
        return polls.isAlive();
    }

    @Override
    public void configure() {
        getContext().getRegistry().bind("polls-" + name, polls);
        // The folder is set apart from the address, where a ? or a ${ in its name would have a meaning.
        FileEndpoint folder = endpoint("file:" + name + READ_ONLY + "&scheduler=#polls-" + name, FileEndpoint.class);
        folder.setFile(root.toFile());
        folder.setFilter(this::look);

        onException(Throwable.class)
                .handled(true)
                .process(exchange ->
                        recover(requireNonNull(exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Throwable.class))));
        from(folder)
                .routeId("watch-" + name)
                .routeDescription("Watches " + name)
                .routePolicy(new EventsWithRoute())
                .process(Engine.step(exchange -> {
                    if (!(exchange.getIn().getBody() instanceof List)) {
                        exchange.getIn().setBody(endPoll());
                    }
                }))
                .to(destination);
        folder.setPollStrategy(new DefaultPollingConsumerPollStrategy() {
            @Override
            public boolean rollback(
                    org.apache.camel.Consumer consumer, Endpoint endpoint, int tries, Exception failure) {
                recover(failure);
                return false;
            }
        });
    }

    private final class EventsWithRoute extends RoutePolicySupport {
        private volatile boolean hasBeenStopped;

        /** The first poll may be under way already, and has then reported the whole folder. */
        @Override
        public void onStart(Route route) {
            if (hasBeenStopped) {
                hasLostTrack = true;
            }
        }

        @Override
        public void onResume(Route route) {
            hasLostTrack = true;
        }

        @Override
        public void onStop(Route route) {
            hasBeenStopped = true;
            events.stop();
        }

        @Override
        public void onSuspend(Route route) {
            events.stop();
        }
    }

    private void sendEvent(Path path) {
        Route route = getContext().getRoute("watch-" + name);
        if (route != null && ServiceHelper.isStarted(route.getConsumer())) {
            Exchange exchange = route.getEndpoint().createExchange();
            exchange.getIn().setBody(List.of(path));
            ((DefaultConsumer) route.getConsumer()).getAsyncProcessor().process(exchange, done -> {});
        }
    }

    /** A change may have been seen and not passed on, so the next poll reports the whole folder. */
    private void recover(Throwable failure) {
        hasLostTrack = true;
        polls.hurry();
        warnings.warn(root + ": a look at the folder has failed, and is repeated: "
                + ObjectHelper.createExceptionIterator(failure).next());
    }

    private void startPoll() {
        isAfresh = hasLostTrack;
        hasLostTrack = false;
        pollStart = System.nanoTime();
        if (wantsEvents && isAfresh) {
            events.start("grazer-events-" + name);
        }
        if (sightings.note(root) || isAfresh) {
            changes.add(root);
            events.listenTo(root);
        }
    }

    /** Returns whether the consumer is to go into the entry. */
    private boolean look(GenericFile<File> entry) {
        polls.noteProgress();
        Path path = entry.getFile().toPath();
        boolean isEntered = entry.isDirectory() && !Directories.leadsBack(path);
        boolean isChanged = sightings.note(path);
        if (isChanged) {
            changes.add(path);
        }
        if (isEntered && (isChanged || isAfresh)) {
            events.listenTo(path);
        }
        return isEntered && polls.isRunAllowed();
    }

    private List<Path> endPoll() {
        if (!polls.isRunAllowed()) {
            return List.of();
        }
        changes.addAll(sightings.noteUnseenSince(pollStart));
        List<Path> outermost = changes.stream()
                .filter(path -> !changes.contains(path.getParent()))
                .toList();
        changes.clear();
        return outermost;
    }
}
