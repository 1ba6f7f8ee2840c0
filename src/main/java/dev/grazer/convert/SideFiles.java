package dev.grazer.convert;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.element.FileElement;
import dev.grazer.element.PathElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that macOS and office programs leave beside others. They share a data file's ending, but not its format. */
public final class SideFiles {
    private static final String APPLE_DOUBLE = "\0\5\26\7";

    /** It holds the name of whoever has the document open, in a few hundred bytes at most. */
    private static final int LONGEST_LOCK_FILE = 400;

    private static final Pattern OFFICE_LOCK = Pattern.compile("(?is)~\\$.*\\.(xl|doc|dot|ppt|od)\\w*");

    private SideFiles() {}

    /** For a converter that would read the element: false, with the reason, if it is such a file. */
    public static boolean admit(PathElement element, Match match) {
        return !(element instanceof FileElement file && isSideFile(file))
                || match.reject("macOS or an office program left it here, and it holds no data");
    }

    private static boolean isSideFile(FileElement file) {
        String name = file.name();
        if (name.startsWith("._")) {
            return startOf(file).filter(start -> start.startsWith(APPLE_DOUBLE)).isPresent();
        }
        if (name.startsWith("~$") && OFFICE_LOCK.matcher(name).matches()) {
            // While the document is open, Windows lets nobody read its lock file.
            return startOf(file).orElse("").length() <= LONGEST_LOCK_FILE;
        }
        return name.equals(".DS_Store") || (name.startsWith(".~lock.") && name.endsWith("#"));
    }

    private static Optional<String> startOf(FileElement file) {
        try (InputStream in = Files.newInputStream(file.file().path())) {
            return Optional.of(new String(in.readNBytes(LONGEST_LOCK_FILE + 1), ISO_8859_1));
        } catch (IOException leftToTheConverter) {
            return Optional.empty();
        }
    }
}
