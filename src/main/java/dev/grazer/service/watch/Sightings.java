package dev.grazer.service.watch;

import dev.grazer.element.Directories;
import dev.grazer.scan.FileTimes;
import dev.grazer.text.Digest;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * How each file of a folder looked when it was last seen, and since when. All times are those of this process's own
 * stopwatch, so neither a file's dates nor the clock of a file server can mislead. Paths are absolute and normalised.
 */
public final class Sightings {
    private static final long MISSING = 0;

    /** A deletion must come to rest too, before the file is forgotten. */
    private static final int SETTLE_TIMES_UNTIL_FORGOTTEN = 10;

    private final long settle;
    private final Map<Path, Sighting> sightings = new ConcurrentHashMap<>();

    private record Sighting(long state, long first, long last) {}

    /** A file has settled once it has looked the same for this long. */
    public Sightings(Duration settle) {
        this.settle = settle.toNanos();
    }

    /** Looks at the file again, and returns how much longer it must stay as it is; zero if it has settled. */
    public Duration timeToSettle(Path path) {
        Sighting now = look(path);
        return Duration.ofNanos(Math.max(0, settle - (now.last() - now.first())));
    }

    /** Looks at a file, or at a folder and all in it. The listener hears of each folder before it is listed. */
    public void noteAllIn(Path path, Consumer<Path> folders) {
        look(path);
        if (Files.isDirectory(path) && !Directories.leadsBack(path)) {
            folders.accept(path);
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                entries.forEach(entry -> noteAllIn(entry, folders));
            } catch (IOException | DirectoryIteratorException unreadable) {
                // The crawl of the folder says what is wrong with it.
            }
        }
    }

    /** Looks at a file or folder, and returns whether it is new or has changed. */
    boolean note(Path path) {
        Sighting now = look(path);
        return now.first() == now.last();
    }

    /** Looks at all that nobody has looked at since then, mostly because it is gone, and returns what has changed. */
    List<Path> noteUnseenSince(long nanoTime) {
        List<Path> changed = new ArrayList<>();
        sightings.forEach((path, before) -> {
            if (before.last() - nanoTime >= 0) {
                return;
            }
            if (note(path)) {
                changed.add(path);
            } else if (before.state() == MISSING && nanoTime - before.first() > SETTLE_TIMES_UNTIL_FORGOTTEN * settle) {
                sightings.remove(path);
            }
        });
        return changed;
    }

    private Sighting look(Path path) {
        long state = state(path);
        return sightings.compute(path, (same, before) -> {
            long now = System.nanoTime();
            return new Sighting(state, before != null && before.state() == state ? before.first() : now, now);
        });
    }

    /** A folder changes only by being replaced. What happens in it shows in its entries. */
    private static long state(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            Digest digest = new Digest().add(Objects.hashCode(attributes.fileKey()));
            if (!attributes.isDirectory()) {
                FileTimes times = FileTimes.of(path);
                digest.add(times.size());
                for (Instant time : List.of(times.modified(), times.changed())) {
                    digest.add(time.getEpochSecond()).add(time.getNano());
                }
            }
            return digest.value();
        } catch (IOException e) {
            return MISSING;
        }
    }
}
