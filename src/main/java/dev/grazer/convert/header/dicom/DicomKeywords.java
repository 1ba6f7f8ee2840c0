package dev.grazer.convert.header.dicom;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import dev.grazer.text.value.MappingValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The keyword and the value representation of each standard tag. The table comes from make_dicom_keywords.py. */
final class DicomKeywords {
    /** The representation of a tag that is US or SS, as the pixels are. */
    static final String AS_PIXELS = "XS";

    record DicomTag(MappingValue.Key key, String representation) {}

    private static final int TAG_DIGITS = 8;
    private static final int KEYWORD_COLUMN = 12;
    private static final int MOST_REMEMBERED = 50_000;

    /** Sorted by tag, and searched as it is: a file needs only a few of its lines. */
    private static final List<String> TABLE = load();

    private static final Map<Long, DicomTag> SEEN = new ConcurrentHashMap<>();

    private DicomKeywords() {}

    private static List<String> load() {
        try (InputStream file = requireNonNull(DicomKeywords.class.getResourceAsStream("keywords.txt"))) {
            return new String(file.readAllBytes(), US_ASCII).lines().skip(1).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A private or unknown tag is named by its eight hexadecimal digits, and so is one of a later overlay or curve. */
    static DicomTag of(int tag) {
        // Group and element would cancel each other in the hash of an integer.
        Long key = (tag >>> 16) * 0x10FFFL + (tag & 0xFFFF);
        DicomTag known = SEEN.get(key);
        if (known == null) {
            known = define(tag);
            if (SEEN.size() < MOST_REMEMBERED) {
                SEEN.put(key, known);
            }
        }
        return known;
    }

    private static DicomTag define(int tag) {
        String line = line(tag);
        if (line != null) {
            return new DicomTag(MappingValue.Key.of(line.substring(KEYWORD_COLUMN)), representation(line));
        }
        int group = tag >>> 16;
        int element = tag & 0xFFFF;
        String repeated = (group & 0xFF01) == 0x6000 || (group & 0xFF01) == 0x5000 ? line(tag & 0xFF00FFFF) : null;
        boolean namesCreator = group % 2 == 1 && element >= 0x10 && element <= 0xFF;
        return new DicomTag(
                MappingValue.Key.of(digits(tag)),
                repeated != null ? representation(repeated) : element == 0 ? "UL" : namesCreator ? "LO" : "UN");
    }

    private static @Nullable String line(int tag) {
        int next = -Collections.binarySearch(TABLE, digits(tag)) - 1;
        return next < TABLE.size() && TABLE.get(next).startsWith(digits(tag)) ? TABLE.get(next) : null;
    }

    private static String representation(String line) {
        return line.substring(TAG_DIGITS + 1, KEYWORD_COLUMN - 1).intern();
    }

    private static String digits(int tag) {
        return HexFormat.of().withUpperCase().toHexDigits(tag);
    }
}
