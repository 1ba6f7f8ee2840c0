package dev.grazer.sync.typed;

import dev.grazer.entity.Origin;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Messages name a file as the user did, but what is stored must hold from any working directory. */
public final class AbsolutePaths implements UnaryOperator<String> {
    private final Path workingDirectory;

    /** The values of a record, and the records of a table, come from one file. Threads that race only lose time. */
    private Map.Entry<String, String> last = Map.entry("\0", "");

    public AbsolutePaths(Path workingDirectory) {
        this.workingDirectory = workingDirectory;
    }

    @Override
    public String apply(String file) {
        Map.Entry<String, String> known = last;
        if (!known.getKey().equals(file)) {
            known = Map.entry(file, resolve(file));
            last = known;
        }
        return known.getValue();
    }

    /** The origin as it is stored. */
    public Origin locate(Origin origin) {
        return new Origin(apply(origin.file()), origin.node());
    }

    private String resolve(String file) {
        try {
            return workingDirectory.resolve(file).normalize().toString();
        } catch (InvalidPathException nameInsideAnArchive) {
            return file.startsWith("/") ? file : workingDirectory + "/" + file;
        }
    }
}
