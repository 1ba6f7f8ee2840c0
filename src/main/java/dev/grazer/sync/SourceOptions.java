package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.store.FileTransfer;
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
 * @param files how a server gets the contents of Files
 */
public record SourceOptions(@Nullable String name, boolean mirror, DeleteLimit maxDeletes, FileTransfer files) {
    public static final SourceOptions STANDARD =
            new SourceOptions(null, false, DeleteLimit.STANDARD, FileTransfer.NONE);
    private static final List<String> KEYS = List.of("mirror", "max-deletes", "register-files", "upload-files");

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
        boolean mirror = flag("mirror", settings, file);
        FileTransfer files;
        try {
            String folder = settings.getProperty("register-files", "").strip();
            files = FileTransfer.of(flag("upload-files", settings, file), folder.isEmpty() ? null : folder);
        } catch (InputException e) {
            throw e.orAt(file.location());
        }
        try {
            String limit = settings.getProperty("max-deletes");
            return new SourceOptions(
                    null, mirror, limit == null ? DeleteLimit.STANDARD : DeleteLimit.parse(limit), files);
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
                requireNonNullElse(newLimit, maxDeletes),
                files);
    }

    /** These options, with another way to send files if one is given. */
    public SourceOptions with(@Nullable FileTransfer newFiles) {
        return new SourceOptions(name, mirror, maxDeletes, requireNonNullElse(newFiles, files));
    }

    private static boolean flag(String key, Properties settings, UserFile file) {
        String text = settings.getProperty(key, "false").strip();
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new InputException(file.location(), key + " must be true or false, not " + quote(text));
        }
        return Boolean.parseBoolean(text);
    }
}
