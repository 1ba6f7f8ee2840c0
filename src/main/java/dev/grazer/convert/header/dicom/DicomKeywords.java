package dev.grazer.convert.header.dicom;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.grazer.text.value.MappingValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;

/** The keyword and the value representation of each standard tag. The table comes from make_dicom_keywords.py. */
final class DicomKeywords {
    /** The representation of a tag that is US or SS, as the pixels are. */
    static final String AS_PIXELS = "XS";

    record Definition(MappingValue.Key key, String representation) {}

    private static final int TAG_DIGITS = 8;
    private static final int KEYWORD_COLUMN = 12;
    private static final Map<Integer, Definition> TABLE = load();

    private DicomKeywords() {}

    private static Map<Integer, Definition> load() {
        Map<Integer, Definition> table = new HashMap<>(8192);
        try (InputStream file = requireNonNull(DicomKeywords.class.getResourceAsStream("keywords.txt"))) {
            new String(file.readAllBytes(), US_ASCII)
                    .lines()
                    .skip(1)
                    .forEach(line -> table.put(
                            HexFormat.fromHexDigits(line, 0, TAG_DIGITS),
                            new Definition(
                                    MappingValue.Key.of(line.substring(KEYWORD_COLUMN)),
                                    line.substring(TAG_DIGITS + 1, KEYWORD_COLUMN - 1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return table;
    }

    /** A private or unknown tag is named by its eight hexadecimal digits, and so is one of a later overlay or curve. */
    static Definition of(int tag) {
        Definition known = TABLE.get(tag);
        if (known != null) {
            return known;
        }
        int group = tag >>> 16;
        int element = tag & 0xFFFF;
        Definition repeated =
                (group & 0xFF01) == 0x6000 || (group & 0xFF01) == 0x5000 ? TABLE.get(tag & 0xFF00FFFF) : null;
        boolean namesCreator = group % 2 == 1 && element >= 0x10 && element <= 0xFF;
        return new Definition(
                MappingValue.Key.of(HexFormat.of().withUpperCase().toHexDigits(tag)),
                repeated != null ? repeated.representation() : element == 0 ? "UL" : namesCreator ? "LO" : "UN");
    }
}
