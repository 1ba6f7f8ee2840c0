package dev.grazer.text.regex;

import dev.grazer.text.Messages;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The groups of a pattern, and the rules for referring to them. Only the parser changes it. */
final class GroupTable {
    private static final int OUTSIDE_LOOK_BEHIND = Integer.MAX_VALUE;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<Integer, Width> closed = new HashMap<>();
    private final Map<Integer, Integer> conditionPositions = new TreeMap<>();
    private int count;
    private int countBeforeLookBehind = OUTSIDE_LOOK_BEHIND;
    private int lookBehindDepth;

    int count() {
        return count;
    }

    /** The named groups' numbers, in the order written. */
    Map<String, Integer> numbers() {
        return Collections.unmodifiableMap(numbers);
    }

    /** Whether some {@code (?(n)...)} asks for this group. */
    boolean isCondition(int number) {
        return conditionPositions.containsKey(number);
    }

    int open() {
        return ++count;
    }

    /** Opens a group whose name comes next. */
    int openNamed(Cursor cursor) {
        int start = cursor.position();
        String name = cursor.nameUpTo('>');
        if (!isIdentifier(name)) {
            throw cursor.fault(
                    Messages.quote(name) + " cannot name a group; use letters, digits and _, and no digit first",
                    start);
        }
        if (numbers.putIfAbsent(name, open()) != null) {
            throw cursor.fault("two groups are named " + Messages.quote(name), start);
        }
        return count;
    }

    void close(int number, Width width) {
        closed.put(number, width);
    }

    void enterLookBehind() {
        lookBehindDepth++;
        countBeforeLookBehind = Math.min(countBeforeLookBehind, count);
    }

    void leaveLookBehind() {
        if (--lookBehindDepth == 0) {
            countBeforeLookBehind = OUTSIDE_LOOK_BEHIND;
        }
    }

    int named(String name, Cursor cursor, int at) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw cursor.fault(
                    "no group is named " + Messages.quote(name) + Messages.didYouMean(name, numbers.keySet()), at);
        }
        return number;
    }

    /** The number that is written, whether or not there is such a group, or that of the group with this name. */
    int namedOrNumbered(String written, Cursor cursor, int at) {
        return written.matches("[0-9]+")
                ? new BigInteger(written)
                        .min(BigInteger.valueOf(Integer.MAX_VALUE))
                        .intValue()
                : named(written, cursor, at);
    }

    /** The width of a group that a back-reference here may refer to. */
    Width referTo(int number, Cursor cursor, int at) {
        Width width = closed.get(number);
        if (width == null) {
            throw cursor.fault("no group " + number + " ends before this reference to it", at);
        }
        if (number > countBeforeLookBehind) {
            throw cursor.fault("a look-behind cannot refer to a group inside itself", at);
        }
        return width;
    }

    /** Reads the group of a condition, which may also be a later one. */
    int condition(Cursor cursor) {
        int start = cursor.position();
        int number = namedOrNumbered(cursor.nameUpTo(')'), cursor, start);
        if (lookBehindDepth > 0) {
            referTo(number, cursor, start);
        }
        conditionPositions.putIfAbsent(number, start);
        return number;
    }

    /** To be called when all groups are known. */
    void checkConditions(Cursor cursor) {
        conditionPositions.forEach((number, position) -> {
            if (number == 0 || number > count) {
                throw cursor.fault("there is no group " + number, position);
            }
        });
    }

    private static boolean isIdentifier(String name) {
        return (name.startsWith("_") || Character.isUnicodeIdentifierStart(name.codePointAt(0)))
                && name.codePoints()
                        .allMatch(c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }
}
