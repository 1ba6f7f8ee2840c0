package dev.grazer.convert.generate;

import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlScalars;
import java.util.regex.Pattern;

/** Writes the user's text so that each language of a cfood reads it back unchanged. */
final class Quoting {
    private static final Pattern WORDS = Pattern.compile("\\p{L}(?:[\\p{L}\\p{N}_ .-]*[\\p{L}\\p{N}_])?");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");
    private static final Pattern SPECIAL_IN_PATTERNS = Pattern.compile("[\\\\.^*+?{}\\[\\]|()]");

    /** YAML looks no further than 1024 characters for the colon after a key. */
    private static final int LONGEST_SIMPLE_KEY = 1000;

    private Quoting() {}

    /** A YAML scalar on one line. */
    static String yaml(String text) {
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

    /** The key of an entry of a YAML block mapping, with its colon. It may take two lines. */
    static String key(String text) {
        String key = yaml(text);
        return key.length() <= LONGEST_SIMPLE_KEY ? key + ":" : "? " + key + "\n:";
    }

    /** A pattern that matches this text. It holds no dollar sign, which a macro would take for a parameter. */
    static String pattern(String text) {
        return SPECIAL_IN_PATTERNS.matcher(text).replaceAll("\\\\$0").replace("$", "\\x24");
    }

    /** A macro's argument that becomes a property's or parent's name. The call and the scan each halve dollar signs. */
    static String argument(String text) {
        return text.replace("$", "$$$$");
    }
}
