package dev.grazer.text;

import java.util.Comparator;
import java.util.Locale;

/** How names are ordered and compared. */
public final class Names {
    /** Python's order of texts. {@link String#compareTo} differs beyond U+FFFF. */
    public static final Comparator<String> BY_CODE_POINT = Names::compareCodePoints;

    private Names() {}

    /** The form in which names that differ only in letter case are equal. */
    public static String fold(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static int compareCodePoints(String a, String b) {
        int shared = Math.min(a.length(), b.length());
        for (int i = 0; i < shared; i++) {
            if (a.charAt(i) != b.charAt(i)) {
                return Integer.compare(a.codePointAt(i), b.codePointAt(i));
            }
        }
        return Integer.compare(a.length(), b.length());
    }
}
