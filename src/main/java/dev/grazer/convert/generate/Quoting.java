package dev.grazer.convert.generate;

import java.util.regex.Pattern;

/** Writes the user's text so that patterns and macros read it back unchanged. */
public final class Quoting {
    private static final Pattern SPECIAL_IN_PATTERNS = Pattern.compile("[\\\\.^*+?{}\\[\\]|()]");

    private Quoting() {}

    /** A pattern that matches this text. It holds no dollar sign, which a macro would take for a parameter. */
    public static String pattern(String text) {
        return SPECIAL_IN_PATTERNS.matcher(text).replaceAll("\\\\$0").replace("$", "\\x24");
    }

    /** A macro's argument that becomes a property's or parent's name. The call and the scan each halve dollar signs. */
    static String argument(String text) {
        return text.replace("$", "$$$$");
    }
}
