package dev.grazer.store;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a server gets the contents of new Files. Without any, a real one refuses them.
 *
 * @param registerIn the data folder as the server sees it, if the server is to link to the files there
 * @param folders the data folders, as absolute paths; no file outside them is ever sent
 * @param removedPrefix what the paths that the cfood gave have lost; the added prefix likewise
 */
public record FileTransfer(
        boolean uploads, @Nullable String registerIn, List<String> folders, String removedPrefix, String addedPrefix) {
    public static final FileTransfer NONE = of(false, null);

    public FileTransfer {
        if (registerIn != null && uploads) {
            throw new InputException("files can be registered or uploaded, but not both");
        }
        if (registerIn != null && (!registerIn.startsWith("/") || !registerIn.equals(registerIn.strip()))) {
            throw new InputException("register-files needs the data folder as an absolute path on the server, such as"
                    + " /mnt/data, not " + Messages.quote(registerIn));
        }
        if (registerIn != null && folders.size() > 1) {
            throw new InputException(
                    "register-files names one folder on the server, and there are " + folders.size() + " data folders");
        }
        folders = List.copyOf(folders);
    }

    /** The choice alone, before it is known where the files lie. */
    public static FileTransfer of(boolean uploads, @Nullable String registerIn) {
        return new FileTransfer(uploads, registerIn, List.of(), "", "");
    }

    /** What a dry run says of new Files whose contents would not be sent. */
    public static String warning(long files, String firstPath) {
        return Messages.count(files, "new File") + " would be inserted without content, such as "
                + Messages.quote(firstPath)
                + "; a LinkAhead server refuses that, so give it the files with --register-files or --upload-files";
    }

    public FileTransfer from(List<String> dataFolders, String removed, String added) {
        return new FileTransfer(uploads, registerIn, dataFolders, removed, added);
    }

    public boolean sendsFiles() {
        return uploads || registerIn != null;
    }

    /** The local file that the path of a File names. Failing that, the one that it was made from, if the names agree. */
    public Optional<Path> locate(Entity file) {
        String path = relative(requireNonNull(file.path()));
        String added = relative(addedPrefix);
        List<Path> candidates = new ArrayList<>();
        try {
            String given = relative(removedPrefix
                    + (added.isEmpty() ? "/" : "")
                    + path.substring(path.startsWith(added) ? added.length() : 0));
            for (String folder : folders) {
                // $NODE starts with the name of the data folder, and ${NODE.path} further up.
                for (Path base = Path.of(folder).getParent(); base != null; base = base.getParent()) {
                    candidates.add(base.resolve(given).normalize());
                }
                candidates.add(Path.of(folder).resolve(given).normalize());
            }
            Origin origin = file.origin();
            if (origin != null && origin.file().endsWith("/" + path.substring(path.lastIndexOf('/') + 1))) {
                candidates.add(Path.of(origin.file()).normalize());
            }
        } catch (InvalidPathException noLocalName) {
            return Optional.empty();
        }
        return candidates.stream()
                .filter(local -> folders.stream().anyMatch(local::startsWith) && Files.isRegularFile(local))
                .findFirst();
    }

    private static String relative(String path) {
        return path.replaceFirst("^/+", "");
    }
}
