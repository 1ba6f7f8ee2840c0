package dev.grazer.convert.basic;

import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual Markdown header, whose lines are all {@code key: some words}. For a file that small, setting up a
 * YAML parser takes longer than reading it from the disk.
 */
final class PlainHeader {
    private static final String SEPARATOR = ": ";

    /** Well below the 1024 characters that YAML allows a key. */
    private static final int LONGEST_LINE = 1000;

    private PlainHeader() {}

    /** The entries, all of them text; null if anything in the lines could mean more to YAML. */
    static @Nullable MappingValue read(List<String> lines) {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (String line : lines) {
            int separator = line.indexOf(SEPARATOR);
            if (separator < 0 || line.length() > LONGEST_LINE) {
                return null;
            }
            String key = line.substring(0, separator);
            String text = line.substring(separator + SEPARATOR.length());
            if (!isPlain(key) || !isPlain(text) || entries.put(key, Value.of(text)) != null) {
                return null;
            }
        }
        return entries.isEmpty() ? null : MappingValue.of(entries);
    }

    private static boolean isPlain(String text) {
        if (text.isEmpty() || !Character.isLetterOrDigit(text.charAt(0)) || text.endsWith(" ")) {
            return false;
        }
        for (int i = 1; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean isPrintableAscii = next >= ' ' && next <= '~';
            if (isPrintableAscii ? next == ':' || next == '#' : !Character.isLetterOrDigit(next)) {
                return false;
            }
        }
        return true;
    }
}
