package dev.grazer.scan;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * What a file system tells of a file without reading it.
 *
 * @param changed the change time, which a program cannot set back as it can the modification time; where the system
 *     has none, the creation time
 * @param inode 0 where the system has none
 * @param created the modification time where the system does not tell
 */
public record FileTimes(long size, Instant modified, Instant changed, long inode, Instant created) {
    private static final boolean HAS_CHANGE_TIME =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
    private static final Duration FINE_TICK = Duration.ofMillis(12);
    private static final Duration COARSE_TICK = Duration.ofSeconds(2);

    public static FileTimes of(Path file) throws IOException {
        if (!HAS_CHANGE_TIME) {
            BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileTimes(
                    basic.size(),
                    basic.lastModifiedTime().toInstant(),
                    basic.creationTime().toInstant(),
                    0,
                    basic.creationTime().toInstant());
        }
        Map<String, ?> unix = Files.readAttributes(file, "unix:size,lastModifiedTime,ctime,ino,creationTime");
        return new FileTimes(
                (Long) Objects.requireNonNull(unix.get("size")),
                ((FileTime) Objects.requireNonNull(unix.get("lastModifiedTime"))).toInstant(),
                ((FileTime) Objects.requireNonNull(unix.get("ctime"))).toInstant(),
                (Long) Objects.requireNonNull(unix.get("ino")),
                ((FileTime) Objects.requireNonNull(unix.get("creationTime"))).toInstant());
    }

    /** A file system's clock moves in ticks, and two writes in one tick leave the same times. */
    void awaitNextTick() {
        Instant latest = HAS_CHANGE_TIME ? changed : modified;
        Duration tick = latest.equals(Instant.ofEpochSecond(latest.getEpochSecond())) ? COARSE_TICK : FINE_TICK;
        Instant safe = latest.plus(tick);
        // A time in the future comes from another machine's clock, by which this one cannot wait.
        for (Instant now = Instant.now();
                now.isBefore(safe)
                        && !now.isBefore(latest)
                        && !Thread.currentThread().isInterrupted();
                now = Instant.now()) {
            LockSupport.parkNanos(Duration.between(now, safe).toNanos());
        }
    }
}
