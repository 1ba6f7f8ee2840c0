package dev.grazer.text.yaml;

import dev.grazer.text.value.Value;
import java.util.regex.Pattern;

/** Writes the user's text so that YAML reads it back unchanged. */
public final class YamlQuoting {
    private static final Pattern WORDS = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N}_ ./-]*[\\p{L}\\p{N}_])?");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");

    /** YAML looks no further than 1024 characters for the colon after a key. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private YamlQuoting() {}

    /** A scalar on one line. */
    public static String scalar(String text) {
        if (WORDS.matcher(text).matches() && YamlScalars.plain(text).equals(Value.of(text))) {
            return text;
        }
        if (!UNPRINTABLE.matcher(text).find()) {
            return "'" + text.replace("'", "''") + "'";
        }
        String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"'
                + UNPRINTABLE
                        .matcher(escaped)
                        .replaceAll(found -> "\\" + escape(found.group().codePointAt(0)))
                + '"';
    }

    private static String escape(int character) {
        return switch (character) {
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            default -> (Character.isBmpCodePoint(character) ? "\\u%04x" : "\\U%08x").formatted(character);
        };
    }

    /** The key of an entry of a block mapping, with its colon. It may take two lines. */
    public static String key(String text) {
        String key = scalar(text);
        return key.length() <= LONGEST_SIMPLE_KEY ? key + ":" : "? " + key + "\n:";
    }
}
