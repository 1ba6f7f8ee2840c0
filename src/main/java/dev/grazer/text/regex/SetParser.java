package dev.grazer.text.regex;

import dev.grazer.text.regex.CharacterSet.Category;
import dev.grazer.text.regex.CharacterSet.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Reads one class in brackets. Python knows neither nested classes nor intersections. */
final class SetParser {
    private final Cursor cursor;
    private final PatternFlags flags;
    private final int start;
    private final List<Range> ranges = new ArrayList<>();
    private final List<Category> categories = new ArrayList<>();

    /** The cursor stands after the opening bracket. */
    SetParser(Cursor cursor, PatternFlags flags) {
        this.cursor = cursor;
        this.flags = flags;
        this.start = cursor.position() - 1;
    }

    CharacterSet parse() {
        boolean negated = cursor.skip("^");
        do {
            member();
        } while (!cursor.skip("]"));
        return new CharacterSet(negated, flags.folding().widen(ranges), categories);
    }

    private void member() {
        int memberStart = cursor.position();
        OptionalInt first = characterOrCategory();
        if (cursor.sees("-]") || !cursor.skip("-")) {
            first.ifPresent(character -> ranges.add(Range.of(character)));
            return;
        }
        OptionalInt last = characterOrCategory();
        if (first.isEmpty() || last.isEmpty() || last.getAsInt() < first.getAsInt()) {
            throw cursor.fault(cursor.since(memberStart) + " is no range; a plain minus is \\-", memberStart);
        }
        ranges.add(new Range(first.getAsInt(), last.getAsInt()));
    }

    /** The next character. If a category comes next, it is added, and the result is empty. */
    private OptionalInt characterOrCategory() {
        if (cursor.atEnd()) {
            throw cursor.fault("the [ is never closed; a plain one is \\[", start);
        }
        if (!cursor.skip("\\")) {
            return OptionalInt.of(cursor.next());
        }
        if (cursor.seesOneOf(Category.LETTERS)) {
            categories.add(new Category((char) cursor.next(), flags.ascii()));
            return OptionalInt.empty();
        }
        return OptionalInt.of(Escapes.character(cursor));
    }
}
