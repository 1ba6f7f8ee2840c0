package dev.grazer.sync.skip;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.store.ledger.SourceRow;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data folders of a source. The ledger names a file by its key, which stays when the source is moved: its path from
 * the data folder, such as {@code /run1/a.json}. With several folders, the keys of the second start with 1, and so on.
 */
public final class SourceFolders {
    private final List<UserFile> folders;
    private final List<String> shown;
    private final List<String> absolute;

    public SourceFolders(List<UserFile> folders) {
        this.folders = folders;
        shown = folders.stream().map(folder -> base(folder.shown())).toList();
        absolute = folders.stream()
                .map(folder -> base(slashed(folder.path().toAbsolutePath().toString())))
                .toList();
    }

    public static SourceFolders of(SourceRow source) {
        return new SourceFolders(source.folders().stream()
                .map(folder -> UserFile.of(Path.of(folder)))
                .toList());
    }

    /** The key and those of the folders above it. */
    public static Stream<String> upwards(String key) {
        return Stream.iterate(
                key, Objects::nonNull, step -> step.contains("/") ? step.substring(0, step.lastIndexOf('/')) : null);
    }

    public List<UserFile> all() {
        return folders;
    }

    /** As the ledger keeps them. */
    public List<String> normalised() {
        return folders.stream()
                .map(folder -> folder.path().toAbsolutePath().normalize().toString())
                .toList();
    }

    /** For a path as a scan shows it. One outside the folders counts as the first folder. */
    public String key(String shownPath) {
        return requireNonNullElse(key(shown, shownPath), "");
    }

    /** Null if the path lies outside the folders. */
    public @Nullable String keyOfAbsolute(String path) {
        return key(absolute, slashed(path));
    }

    public String shown(String key) {
        return key.contains("/") ? path(shown, key) : folders.get(index(key)).shown();
    }

    public String absolute(String key) {
        return path(absolute, key);
    }

    /** Whether a program handed its records over, so that it has no folder, and one file stands for that and the cfood. */
    public static boolean isHandedOver(SourceRow source) {
        return source.folders().equals(List.of(source.cfood()));
    }

    /** Whether a folder has no entry, as one has where a share is not mounted. */
    public static boolean isEmpty(Path folder) {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            return !entries.iterator().hasNext();
        } catch (IOException e) {
            throw InputException.unreadable(folder.toString(), e);
        }
    }

    private static @Nullable String key(List<String> bases, String path) {
        for (int index = 0; index < bases.size(); index++) {
            String base = bases.get(index);
            if (path.startsWith(base) && (path.length() == base.length() || path.charAt(base.length()) == '/')) {
                return (index == 0 ? "" : Integer.toString(index)) + base(path.substring(base.length()));
            }
        }
        return null;
    }

    private String path(List<String> bases, String key) {
        return bases.get(index(key)) + (key.contains("/") ? key.substring(key.indexOf('/')) : "");
    }

    /** A named source may have had more folders than it has now. */
    private int index(String key) {
        String number = key.contains("/") ? key.substring(0, key.indexOf('/')) : key;
        return number.isEmpty() ? 0 : Math.min(Integer.parseInt(number), folders.size() - 1);
    }

    private static String base(String folder) {
        return folder.endsWith("/") ? folder.replaceFirst("/+$", "") : folder;
    }

    private static String slashed(String path) {
        return path.replace(File.separatorChar, '/');
    }
}
