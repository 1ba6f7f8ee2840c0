package dev.grazer.convert.hdf5;

import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** One HDF5 file and those that it links to. A detector may link to thousands, so only the latest few stay open. */
final class OpenFiles implements Closeable {
    private static final int MOST_OPEN = 16;

    private final Map<Path, FileChannel> channels = new LinkedHashMap<>(MOST_OPEN, 1, true);
    private final RecentCache<Path, Hdf5File> files = new RecentCache<>(MOST_OPEN);
    private final Warnings warnings;
    private final Consumer<Path> dependencies;

    OpenFiles(Warnings warnings, Consumer<Path> dependencies) {
        this.warnings = warnings;
        this.dependencies = dependencies;
    }

    /** Whether a link leads to a file. Either way, the result now depends on that file. */
    boolean exists(Path linked) {
        dependencies.accept(linked);
        return Files.isRegularFile(linked);
    }

    Hdf5File open(UserFile file) {
        return files.get(file.path(), () -> Hdf5File.open(file, this));
    }

    Warnings warnings() {
        return warnings;
    }

    /** A channel that is open until the next call. */
    FileChannel channel(Path file) throws IOException {
        FileChannel channel = channels.get(file);
        if (channel == null) {
            if (channels.size() == MOST_OPEN) {
                closeEldest();
            }
            channel = FileChannel.open(file);
            channels.put(file, channel);
        }
        return channel;
    }

    private void closeEldest() throws IOException {
        Iterator<FileChannel> byAge = channels.values().iterator();
        FileChannel eldest = byAge.next();
        byAge.remove();
        eldest.close();
    }

    @Override
    public void close() throws IOException {
        while (!channels.isEmpty()) {
            closeEldest();
        }
    }
}
