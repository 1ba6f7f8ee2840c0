package dev.grazer.element;

import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists folders. */
public final class Directories {
    private static final Comparator<PathElement> BY_NAME = Comparator.comparing(Element::name, Names.BY_CODE_POINT);
    private static final char UNDECODABLE = 0xFFFD;

    private Directories() {}

    /** A receiver of warnings that wants to know more of the links that a listing leaves out. */
    public interface LinkListener extends Warnings {
        /** Takes a link whose target is missing or cannot be looked at. */
        default void unreachable(UserFile link, IOException cause) {
            warn(link.location(), "skipped: the link is broken (" + InputException.reason(cause) + ")");
        }
    }

    /** The files and folders in a folder, with links followed, in an order that no file system changes. */
    public static List<PathElement> list(DirectoryElement folder, Warnings warnings) {
        List<PathElement> entries = new ArrayList<>();
        try (DirectoryStream<Path> paths =
                Files.newDirectoryStream(folder.file().path())) {
            for (Path path : paths) {
                PathElement entry = entry(folder, folder.file().child(path), warnings);
                if (entry != null) {
                    entries.add(entry);
                }
            }
        } catch (IOException e) {
            throw InputException.unreadable(folder.file().shown(), e);
        } catch (DirectoryIteratorException e) {
            throw InputException.unreadable(folder.file().shown(), Objects.requireNonNull(e.getCause()));
        }
        entries.sort(BY_NAME);
        return entries;
    }

    private static @Nullable PathElement entry(DirectoryElement folder, UserFile file, Warnings warnings) {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file.path(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
        if (attributes.isSymbolicLink()) {
            attributes = linkTarget(file, warnings);
        }
        if (attributes == null || attributes.isOther()) {
            return null;
        }
        String name = file.shown().substring(file.shown().lastIndexOf('/') + 1);
        if (name.indexOf(UNDECODABLE) >= 0) {
            warnings.warn(file.location(), "the name is not valid UTF-8; patterns see U+FFFD for each bad byte");
        }
        return attributes.isDirectory()
                ? new DirectoryElement(name, file, folder.temporary())
                : new FileElement(name, file, folder.temporary());
    }

    private static @Nullable BasicFileAttributes linkTarget(UserFile link, Warnings warnings) {
        try {
            BasicFileAttributes target = Files.readAttributes(link.path(), BasicFileAttributes.class);
            if (target.isDirectory() && leadsBack(link.path())) {
                warnings.warn(link.location(), "skipped: the link leads back to a folder above it");
                return null;
            }
            return target;
        } catch (IOException e) {
            LinkListener listener = warnings instanceof LinkListener wanting ? wanting : warnings::warn;
            listener.unreachable(link, e);
            return null;
        }
    }

    /**
     * Whether this is a link to a folder that it lies in, which no walk would come back from. The way here may itself
     * lead through links, so every folder on it counts.
     */
    public static boolean leadsBack(Path entry) {
        if (!Files.isSymbolicLink(entry)) {
            return false;
        }
        try {
            Path target = entry.toRealPath();
            for (Path above = entry.getParent(); above != null && !above.endsWith(".."); above = above.getParent()) {
                if (above.toRealPath().startsWith(target)) {
                    return true;
                }
            }
            return false;
        } catch (IOException goneMeanwhile) {
            return false;
        }
    }
}
