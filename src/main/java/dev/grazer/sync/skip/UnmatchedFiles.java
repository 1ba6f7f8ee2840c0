package dev.grazer.sync.skip;

import dev.grazer.scan.Fingerprint;
import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteRows;
import dev.grazer.spill.ByteWriter;
import dev.grazer.spill.LongMap;
import dev.grazer.spill.Scratch;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.text.Digest;
import java.util.Objects;
import java.util.function.Consumer;

/** The files and folders that no node matched, in the folders that a source's units have listed. */
public final class UnmatchedFiles {
    private UnmatchedFiles() {}

    /** Hands over each as a scan would show it, and returns their number. */
    public static long forEach(Ledger ledger, long source, SourceFolders folders, Consumer<String> action) {
        try (Scratch scratch = new Scratch()) {
            // Two nodes may list one folder, and it is enough that the subtree of one matches an entry.
            LongMap counts = new LongMap(scratch);

            ByteRows misses = new ByteRows(scratch);
            ledger.units()
                    .forEachPage(
                            source,
                            rows -> rows.forEach(row -> {
                                UnitFiles files = UnitFiles.read(row.files(), folders.absolute(row.path()));
                                files.paths(Fingerprint.Extent.LISTING)
                                        .forEach(folder -> count(counts, folders.keyOfAbsolute(folder) + "/"));
                                files.unmatched().stream()
                                        .map(folders::keyOfAbsolute)
                                        .filter(Objects::nonNull)
                                        .forEach(key -> misses.add(new ByteWriter().text(key)));
                            }));
            long found = 0;
            for (int row = 0; row < misses.size(); row++) {
                String key = new ByteReader(misses.get(row)).text();
                long listings = counts.get(new Digest()
                        .add(key.substring(0, key.lastIndexOf('/') + 1))
                        .value());
                if (count(counts, key) == listings) {
                    action.accept(folders.shown(key));
                    found++;
                }
            }
            return found;
        }
    }

    /** How often the path has now been counted. */
    private static long count(LongMap counts, String path) {
        long key = new Digest().add(path).value();
        return counts.put(key, counts.get(key) + 1) + 1;
    }
}
