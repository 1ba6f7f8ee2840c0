package dev.grazer.text.regex;

import java.util.List;

/** One character out of several: a class in brackets, a dot, an escape such as {@code \d}, or a letter in any case. */
record CharacterSet(boolean negated, List<Range> ranges, List<Category> categories) implements Node {
    static final CharacterSet ANY = of(List.of(new Range(0, Character.MAX_CODE_POINT)));
    static final CharacterSet NOT_LINE_FEED = new CharacterSet(true, List.of(Range.of('\n')), List.of());

    record Range(int first, int last) {
        static Range of(int character) {
            return new Range(character, character);
        }

        boolean holds(int character) {
            return first <= character && character <= last;
        }
    }

    /** The characters of an escape, by its letter: d, s or w, or the capital for all others. */
    record Category(char letter, boolean asciiOnly) {
        static final String LETTERS = "dDsSwW";
    }

    static CharacterSet of(List<Range> ranges) {
        return new CharacterSet(false, ranges, List.of());
    }

    static CharacterSet of(Category category) {
        return new CharacterSet(false, List.of(), List.of(category));
    }

    @Override
    public Width width() {
        return Width.ONE;
    }
}
