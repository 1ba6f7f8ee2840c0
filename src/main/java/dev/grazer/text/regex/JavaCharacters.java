package dev.grazer.text.regex;

import dev.grazer.text.regex.CharacterSet.Category;
import dev.grazer.text.regex.CharacterSet.Range;
import dev.grazer.text.regex.Node.Anchor;

/**
 * Writes single characters and anchors in the syntax of {@code java.util.regex}.
 *
 * @param asciiText whether the result need only be right for texts that are all ASCII, which makes it faster
 */
record JavaCharacters(boolean asciiText) {
    private static final String WORD = "\\p{L}\\p{N}_";
    private static final String SPACE_IN_ASCII = "\\t\\n\\x0B\\f\\r\\x1C\\x1D\\x1E\\x1F\\x20";
    private static final String SPACE =
            SPACE_IN_ASCII + "\\x85\\xA0\\u1680\\u2000-\\u200A\\u2028\\u2029\\u202F\\u205F\\u3000";

    static String literal(int character) {
        return character < 0x80 && Character.isLetterOrDigit(character)
                ? Character.toString(character)
                : "\\x{" + Integer.toHexString(character) + "}";
    }

    String set(CharacterSet set) {
        return set.equals(CharacterSet.NOT_LINE_FEED) ? "." : inBrackets(set);
    }

    String inBrackets(CharacterSet set) {
        StringBuilder members = new StringBuilder(set.negated() ? "[^" : "[");
        set.ranges().forEach(range -> members.append(range(range)));
        set.categories().forEach(category -> members.append(category(category)));
        return members.append(']').toString();
    }

    String anchor(Anchor anchor) {
        return switch (anchor) {
            case START -> "\\A";
            case END -> "\\z";
            case END_OR_LAST_LINE_FEED -> "$";
            // Java's own start of a line does not match at the end of the text.
            case LINE_START -> "(?<!.)";
            case LINE_END -> "(?!.)";
            case WORD_EDGE, ASCII_WORD_EDGE -> wordEdge(anchor == Anchor.ASCII_WORD_EDGE);
            // Python finds no place in the empty text that is not the edge of a word.
            case NO_WORD_EDGE, NO_ASCII_WORD_EDGE -> "(?!\\A\\z|" + wordEdge(anchor == Anchor.NO_ASCII_WORD_EDGE) + ")";
        };
    }

    private String wordEdge(boolean asciiOnly) {
        return asciiText ? "\\b" : "(?:(?<=W)(?!W)|(?<!W)(?=W))".replace("W", category(new Category('w', asciiOnly)));
    }

    /** Java tests the single ASCII members of a class with one look-up, but ranges one after the other. */
    private static String range(Range range) {
        if (range.first() < range.last() && range.last() >= 0x80) {
            return literal(range.first()) + "-" + literal(range.last());
        }
        StringBuilder members = new StringBuilder();
        for (int character = range.first(); character <= range.last(); character++) {
            members.append(literal(character));
        }
        return members.toString();
    }

    private String category(Category category) {
        char kind = Character.toLowerCase(category.letter());
        if (category.asciiOnly() || (asciiText && kind != 's')) {
            return "\\" + category.letter();
        }
        String members = switch (kind) {
            case 'd' -> "\\p{Nd}";
            case 'w' -> WORD;
            default -> asciiText ? SPACE_IN_ASCII : SPACE;
        };
        return (kind == category.letter() ? "[" : "[^") + members + "]";
    }
}
