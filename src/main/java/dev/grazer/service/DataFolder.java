package dev.grazer.service;

import static dev.grazer.text.Messages.quote;

import dev.grazer.store.StoreException;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The folder of a source. It may be on a share that goes away, and leaves an empty folder where it was mounted. */
final class DataFolder {
    private final UserFile folder;
    private final Path root;
    private final Path hasHeldData;

    DataFolder(UserFile folder, Target target) {
        this.folder = folder;
        this.root = folder.path().toAbsolutePath().normalize();
        this.hasHeldData = target.ownFile(root.toString(), ".filled");
    }

    /** For a folder that the service writes to. */
    void requireOutside(UserFile written) {
        if (written.path().toAbsolutePath().normalize().startsWith(root)) {
            throw new InputException(
                    written.location(),
                    "lies in the data folder " + folder.shown() + ", where nothing may be written; choose another");
        }
    }

    UserFile file() {
        return folder;
    }

    /** Absolute and normalised, as all paths of work are. */
    Path root() {
        return root;
    }

    /** Whether there is anything to crawl. It is a fault if the folder cannot be listed, or has lost all it held. */
    boolean holdsData() {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(root)) {
            if (entries.iterator().hasNext()) {
                noteThatItHoldsData();
                return true;
            }
        } catch (IOException e) {
            throw InputException.unreadable(folder.shown(), e);
        }
        if (Files.exists(hasHeldData)) {
            throw new InputException(folder.location(), "is empty, but held data before; is its share mounted?");
        }
        return false;
    }

    private void noteThatItHoldsData() {
        try {
            if (!Files.exists(hasHeldData)) {
                Files.writeString(hasHeldData, root + "\n");
            }
        } catch (IOException e) {
            throw new StoreException(hasHeldData + ": cannot be written: " + InputException.reason(e), e);
        }
    }

    /** The file or folder that a message names. It must exist, and lie inside this folder with its links followed. */
    Path resolve(String relative) {
        String named = "the path " + quote(relative);
        try {
            Path path = Path.of(relative);
            if (path.getRoot() != null) {
                throw new InputException(named + " is absolute; give it from the source's data folder");
            }
            for (Path name : path) {
                if (name.toString().equals("..")) {
                    throw new InputException(named + " has \"..\"; give it from the source's data folder");
                }
            }
            Path inside = root.resolve(path).normalize();
            requireInside(inside, named);
            return inside;
        } catch (InvalidPathException e) {
            throw new InputException(null, named + " has a character that no path can have", e);
        } catch (IOException e) {
            throw new InputException(null, named + " cannot be found: " + InputException.reason(e), e);
        }
    }

    /** Step by step from the top, so that the answer does not tell what exists behind a link. */
    private void requireInside(Path path, String named) throws IOException {
        for (int depth = root.getNameCount(); depth < path.getNameCount(); depth++) {
            Path step = root.resolve(path.subpath(root.getNameCount(), depth + 1));
            if (!step.toRealPath().startsWith(root.toRealPath())) {
                throw new InputException(named + " leads out of the source's data folder through a link");
            }
        }
    }

    /** What the log calls a path in the folder. */
    String show(Path path) {
        return Path.of(folder.shown()).resolve(root.relativize(path)).toString();
    }
}
