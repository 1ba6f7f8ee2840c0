package dev.grazer.service.kafka;

import static dev.grazer.text.Messages.quote;

import dev.grazer.service.SharedSource;
import dev.grazer.text.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** All that a message can name. */
record NamedSources(List<SharedSource> all) {
    private static final int LONGEST_PATH = 4096;

    SharedSource named(String name) {
        return all.stream()
                .filter(source -> source.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown source " + quote(name) + "; the sources are: "
                        + all.stream().map(SharedSource::name).collect(Collectors.joining(", "))));
    }

    /** The path may be gone. It is never opened: it only chooses among the units that a scan from the root meets. */
    static Path inside(Path root, String relative) {
        try {
            Path path = Path.of(relative);
            Path resolved = root.resolve(path).normalize();
            if (path.isAbsolute() || !resolved.startsWith(root) || relative.length() > LONGEST_PATH) {
                throw new InputException("the path " + quote(relative) + " is not one inside the source's data folder");
            }
            return resolved;
        } catch (InvalidPathException e) {
            throw new InputException(null, "the path " + quote(relative) + " has a character that no path can have", e);
        }
    }
}
