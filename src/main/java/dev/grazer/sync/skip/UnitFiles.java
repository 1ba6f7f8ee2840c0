package dev.grazer.sync.skip;

import dev.grazer.scan.Fingerprint;
import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files and folders that one unit has met. In its bytes, paths go on from the unit's own.
 *
 * @param unmatched the absolute paths of the entries that no node matched
 */
public record UnitFiles(List<Fingerprint> fingerprints, List<String> unmatched) {
    private static final List<Fingerprint.Extent> EXTENTS = List.of(Fingerprint.Extent.values());
    private static final int UNMATCHED = -1;

    public static UnitFiles read(byte[] bytes, String unitPath) {
        UnitFiles files = new UnitFiles(new ArrayList<>(), new ArrayList<>(0));
        for (ByteReader in = new ByteReader(bytes); in.hasMore(); ) {
            int kind = in.small();
            String path = in.path(unitPath);
            if (kind == UNMATCHED) {
                files.unmatched.add(path);
            } else {
                files.fingerprints.add(new Fingerprint(path, EXTENTS.get(kind), in.bits(), in.bits(), in.bits()));
            }
        }
        return files;
    }

    public ByteWriter write(String unitPath) {
        ByteWriter out = new ByteWriter();
        for (Fingerprint print : fingerprints) {
            out.number(EXTENTS.indexOf(print.extent())).path(print.path(), unitPath);
            out.bits(print.digest()).bits(print.inode()).bits(print.look());
        }
        unmatched.forEach(path -> out.number(UNMATCHED).path(path, unitPath));
        return out;
    }

    public boolean hold() {
        return fingerprints.stream().allMatch(Fingerprint::holds);
    }

    Stream<String> paths(Fingerprint.Extent extent) {
        return fingerprints.stream().filter(print -> print.extent() == extent).map(Fingerprint::path);
    }

    boolean hasRead(String path) {
        return fingerprints.stream()
                .anyMatch(print -> print.wasThere() && print.path().equals(path));
    }
}
