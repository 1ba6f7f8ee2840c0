package dev.grazer.convert.hdf5;

import dev.grazer.Grazer;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The files of make_hdf5_files.py, and a cfood that lists what is in them. */
public final class Hdf5Files {
    private static final String LISTING = """
            root:
              type: Directory
              match: data
              records: {Seen: {lines: []}}
              subtree:
                file: {type: H5File, match: 'scan\\.h5', subtree: %s}
            """;
    private static final String LEAVES = """
            value: {type: TextElement, match_name: '(?P<n>.*)', match_value: '(?P<v>.*)', records: {Seen: {lines: '+$n=$v'}}},
            list: {type: ListElement, match: '(?P<n>.*)', records: {Seen: {lines: '+$n:'}}, subtree: {
              item: {type: TextElement, match_value: '(?P<v>.*)', records: {Seen: {lines: '+-$v'}}}}},
            array: {type: H5Ndarray, recordname: Array, match: '(?P<n>.*)', records: {Seen: {lines: '+[$n]'}}}
            """.replace('\n', ' ');

    private Hdf5Files() {}

    public static byte[] bytes(String name) throws IOException {
        try (InputStream file = new GZIPInputStream(Hdf5Files.class.getResourceAsStream(name + ".h5.gz"))) {
            return file.readAllBytes();
        }
    }

    /** A cfood for {@code data/scan.h5} that goes so many groups deep. */
    static String listing(int depth) {
        return LISTING.formatted(subtree(depth));
    }

    private static String subtree(int depth) {
        String group = "group: {type: H5Group, match: '(?P<n>.*)', records: {Seen: {lines: '+$n/'}}, subtree: %s}"
                .formatted(depth == 0 ? "{}" : subtree(depth - 1));
        String dataset =
                "set: {type: H5Dataset, match_name: '(?P<n>.*)', records: {Seen: {lines: +$n}}, subtree: {%s}}";
        return "{" + group + ", " + dataset.formatted(LEAVES) + ", " + LEAVES + "}";
    }

    /** What the listing has seen, in order. */
    static List<String> lines(Grazer.Result scan) throws IOException {
        List<String> lines = new ArrayList<>();
        Grazer.JSON.readTree(scan.values("lines").get(0)).forEach(line -> lines.add(line.asText()));
        return lines;
    }
}
