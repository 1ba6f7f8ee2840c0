package dev.grazer.text.regex;

/**
 * The flags in force.
 *
 * @param letters those that are on, in any order and perhaps repeated
 */
record PatternFlags(String letters) {
    static final String KNOWN = "aimsux";

    boolean ascii() {
        return has('a');
    }

    boolean multiline() {
        return has('m');
    }

    boolean dotMatchesLineFeed() {
        return has('s');
    }

    boolean verbose() {
        return has('x');
    }

    CaseFolding folding() {
        if (!has('i')) {
            return CaseFolding.NONE;
        }
        return ascii() ? CaseFolding.ASCII : CaseFolding.UNICODE;
    }

    /** These flags and more, for the whole pattern. */
    PatternFlags with(String more, Cursor cursor, int start) {
        PatternFlags joined = new PatternFlags(letters + more);
        if (joined.ascii() && joined.has('u')) {
            throw cursor.fault("the flags a and u exclude each other", start);
        }
        return joined;
    }

    /** Reads {@code i-s:}, the head of a group with flags of its own, and returns those. */
    PatternFlags scoped(Cursor cursor, int start) {
        String on = cursor.take(KNOWN, Integer.MAX_VALUE);
        boolean minus = cursor.skip("-");
        String off = minus ? cursor.take("imsx", Integer.MAX_VALUE) : "";
        if (!minus && cursor.sees(")")) {
            throw cursor.fault("flags must stand at the very start, or enclose their part as in (?i:...)", start);
        }
        if ((minus && off.isEmpty()) || !cursor.skip(":")) {
            throw cursor.fault("expected flags (a, i, m, s, u, x, or after a minus i, m, s, x) and a colon", start);
        }
        if (on.chars().anyMatch(flag -> off.indexOf(flag) >= 0)) {
            throw cursor.fault("a flag is turned both on and off", start);
        }
        String dropped = on.contains("a") || on.contains("u") ? off + "au" : off;
        String kept = dropped.isEmpty() ? letters : letters.replaceAll("[" + dropped + "]", "");
        return new PatternFlags(kept).with(on, cursor, start);
    }

    private boolean has(char letter) {
        return letters.indexOf(letter) >= 0;
    }
}
