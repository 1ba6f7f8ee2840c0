package dev.grazer.convert.archive;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** What one packed file may unpack to. A file that was itself unpacked draws on the outermost archive's allowance. */
public final class ArchiveLimits {
    static final Limit ENTRIES = new Limit("archive-entries", 100_000);

    private static final Limit BYTES = new Limit("archive-bytes", 16L << 30);
    private static final Limit RATIO = new Limit("archive-ratio", 200);
    private static final Limit DEPTH = new Limit("archive-depth", 10);

    /** Small files count as this large, since even a high ratio makes little of them. */
    private static final long LEAST_PACKED_SIZE = 1 << 20;

    private static final Map<Path, ArchiveLimits> BY_UNPACKED_FOLDER = new ConcurrentHashMap<>();

    private final SourceLocation file;
    private final int depth;
    private final Allowance allowance;

    private ArchiveLimits(SourceLocation file, int depth, Allowance allowance) {
        this.file = file;
        this.depth = depth;
        this.allowance = allowance;
    }

    public static ArchiveLimits of(UserFile file) {
        for (Path above = file.path().getParent(); above != null; above = above.getParent()) {
            ArchiveLimits outer = BY_UNPACKED_FOLDER.get(above);
            if (outer != null) {
                return outer.inner(file.location());
            }
        }
        try {
            return new ArchiveLimits(file.location(), 1, new Allowance(Files.size(file.path())));
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    /** The unpacked content of a file such as a .gz. Reading past the limits is an {@link InputException}. */
    public InputStream bound(InputStream unpacked) {
        return new WatchedStream(unpacked) {
            @Override
            void passed(byte[] bytes, int start, int count) {
                spendBytes(count);
            }
        };
    }

    /** Until {@link #release}, packed files in this folder share these limits. */
    void govern(Path folder) {
        BY_UNPACKED_FOLDER.put(folder, this);
    }

    static void release(Path folder) {
        BY_UNPACKED_FOLDER.remove(folder);
    }

    void spendBytes(long count) {
        if (count > allowance.mostBytes || allowance.bytes.addAndGet(count) > allowance.mostBytes) {
            throw BYTES.exceeded("bytes when unpacked").orAt(file);
        }
        if ((allowance.bytes.get() - 1) / allowance.packedSize >= allowance.highestRatio) {
            throw RATIO.exceeded("times its own size when unpacked").orAt(file);
        }
    }

    /** Counts one file or folder that is made on disk. */
    void spendEntry() {
        if (allowance.entriesLeft.decrementAndGet() < 0) {
            throw ENTRIES.exceeded("files and folders when unpacked").orAt(file);
        }
    }

    private ArchiveLimits inner(SourceLocation member) {
        if (depth >= DEPTH.value()) {
            throw DEPTH.exceeded("archives inside one another").orAt(member);
        }
        return new ArchiveLimits(member, depth + 1, allowance);
    }

    private static final class Allowance {
        final long mostBytes = BYTES.value();
        final long highestRatio = RATIO.value();
        final long packedSize;
        final AtomicLong bytes = new AtomicLong();
        final AtomicLong entriesLeft = new AtomicLong(ENTRIES.value());

        Allowance(long packedSize) {
            this.packedSize = Math.max(packedSize, LEAST_PACKED_SIZE);
        }
    }
}
