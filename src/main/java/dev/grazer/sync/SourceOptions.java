package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.sync.mirror.DeleteLimit;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * How a crawl follows its source.
 *
 * @param name null to know the source by its folders
 * @param mirror whether to remove what the files no longer give
 */
public record SourceOptions(@Nullable String name, boolean mirror, DeleteLimit maxDeletes) {
    public static final SourceOptions STANDARD = new SourceOptions(null, false, DeleteLimit.STANDARD);

    private static final List<String> KEYS = List.of("mirror", "max-deletes");

    public static UserFile fileBeside(UserFile cfood) {
        return cfood.sibling("grazer.properties");
    }

    /** Those of the file beside a cfood, if there is one. */
    public static SourceOptions beside(UserFile cfood, Warnings warnings) {
        UserFile file = fileBeside(cfood);
        if (Files.notExists(file.path())) {
            return STANDARD;
        }
        Properties settings = new Properties();
        try {
            settings.load(new StringReader(TextFiles.read(file, warnings)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file.location(), "has a \\u without four digits; write a backslash as \\\\", e);
        }
        for (String key : settings.stringPropertyNames()) {
            if (!KEYS.contains(key)) {
                throw new InputException(
                        file.location(), "unknown setting " + quote(key) + Messages.didYouMean(key, KEYS));
            }
        }
        String mirror = settings.getProperty("mirror", "false").strip();
        if (!mirror.equalsIgnoreCase("true") && !mirror.equalsIgnoreCase("false")) {
            throw new InputException(file.location(), "mirror must be true or false, not " + quote(mirror));
        }
        try {
            String limit = settings.getProperty("max-deletes");
            return new SourceOptions(
                    null,
                    Boolean.parseBoolean(mirror),
                    limit == null ? DeleteLimit.STANDARD : DeleteLimit.parse(limit));
        } catch (InputException e) {
            throw new InputException(file.location(), "max-deletes " + e.problem(), e);
        }
    }

    /** These options, but for those that are given. */
    public SourceOptions with(@Nullable String newName, @Nullable Boolean newMirror, @Nullable DeleteLimit newLimit) {
        if (newName != null && newName.isBlank()) {
            throw new InputException("the name of a source must not be empty");
        }
        return new SourceOptions(
                newName != null ? newName : name,
                requireNonNullElse(newMirror, mirror),
                requireNonNullElse(newLimit, maxDeletes));
    }
}
