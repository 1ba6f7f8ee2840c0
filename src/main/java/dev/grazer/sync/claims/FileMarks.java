package dev.grazer.sync.claims;

import dev.grazer.scan.Fingerprint;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.skip.UnitFiles;
import dev.grazer.text.Digest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Digests by which the files and folders of one unit are known again after a move. */
public final class FileMarks {
    private final SourceFolders folders;
    private final Map<String, Fingerprint> byKey = new HashMap<>();

    /** For each folder, the looks of the files in it. */
    private final Map<String, Long> contents = new HashMap<>();

    public FileMarks(UnitFiles files, SourceFolders folders) {
        this.folders = folders;
        for (Fingerprint print : files.fingerprints()) {
            String key = folders.keyOfAbsolute(print.path());
            if (key != null
                    && print.wasThere()
                    && byKey.put(key, print) == null
                    && print.extent() == Fingerprint.Extent.FILE
                    && key.contains("/")) {
                contents.merge(key.substring(0, key.lastIndexOf('/')), print.look(), Long::sum);
            }
        }
    }

    /** For the only entity of these parents that the node makes of the file with this key. */
    public StaleEntry.Place placeOf(String file, String node, String kind) {
        Fingerprint print = byKey.get(file);
        if (print == null) {
            return StaleEntry.Place.of(file);
        }
        long maker = new Digest().add(node).add(kind).value();
        return new StaleEntry.Place(
                file,
                print.inode() == 0
                        ? 0
                        : new Digest().add(maker).add(print.inode()).value(),
                new Digest()
                        .add(maker)
                        .add(print.look())
                        .add(contents.getOrDefault(file, 0L))
                        .value());
    }

    /** The fingerprint of the file, or of the archive that it lies in. A folder's name is all that it gives itself. */
    public @Nullable Fingerprint fingerprintOf(String shownFile) {
        return SourceFolders.upwards(folders.key(shownFile))
                .map(byKey::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(print -> print.extent() == Fingerprint.Extent.FILE || print.extent() == Fingerprint.Extent.TREE
                        ? print
                        : Fingerprint.take(Path.of(print.path()), Fingerprint.Extent.PLACE))
                .orElse(null);
    }
}
