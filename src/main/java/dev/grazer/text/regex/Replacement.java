package dev.grazer.text.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** A pattern together with what replaces its matches, as in Python's {@code re.sub}. Threads may share it. */
public final class Replacement {
    private final MatchCursor.Patterns patterns;
    private final List<Insertion> insertions = new ArrayList<>();
    private final String ending;

    /** A group, and the plain text before it. */
    private record Insertion(String before, int group) {}

    Replacement(MatchCursor.Patterns patterns, GroupTable groups, String template) {
        this.patterns = patterns;
        Cursor cursor = new Cursor("replacement", template);
        StringBuilder plain = new StringBuilder();
        while (!cursor.atEnd()) {
            if (!cursor.skip("\\")) {
                plain.appendCodePoint(cursor.next());
                continue;
            }
            OptionalInt group = group(cursor, groups);
            if (group.isPresent()) {
                insertions.add(new Insertion(plain.toString(), group.getAsInt()));
                plain.setLength(0);
            } else {
                plain.append(escape(cursor));
            }
        }
        this.ending = plain.toString();
    }

    /** The text with its first matches replaced, at most the given number of them. */
    public String apply(String text, long most) {
        MatchCursor search = new MatchCursor(patterns, text);
        StringBuilder result = new StringBuilder();
        for (long count = 0; count < most && search.next(); count++) {
            result.append(search.skipped());
            for (Insertion insertion : insertions) {
                result.append(insertion.before()).append(search.group(insertion.group()));
            }
            result.append(ending);
        }
        return result.append(search.rest()).toString();
    }

    private static OptionalInt group(Cursor cursor, GroupTable groups) {
        int start = cursor.position() - 1;
        OptionalInt group = cursor.skip("g<")
                ? OptionalInt.of(groups.namedOrNumbered(cursor.nameUpTo('>'), cursor, start))
                : Escapes.groupNumber(cursor);
        if (group.orElse(0) > groups.count()) {
            throw cursor.fault("the pattern has no group " + group.getAsInt(), start);
        }
        return group;
    }

    private static String escape(Cursor cursor) {
        int start = cursor.position() - 1;
        if (cursor.seesOneOf(Cursor.DIGITS + "\\")) {
            return Character.toString(Escapes.character(cursor));
        }
        int written = cursor.escaped();
        int meant = Escapes.simple(cursor, written, start);
        return meant == written ? cursor.since(start) : Character.toString(meant);
    }
}
