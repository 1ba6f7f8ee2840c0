package dev.grazer.text.regex;

import dev.grazer.text.regex.CharacterSet.Range;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which letters count as the same. Java's own flag for that misses some, such as a lone ß and the Kelvin sign. */
enum CaseFolding {
    NONE,
    ASCII,
    UNICODE;

    /** The ranges, and the other cases of all letters in them. */
    List<Range> widen(List<Range> ranges) {
        if (this == NONE) {
            return ranges;
        }
        BitSet members = new BitSet();
        ranges.forEach(range -> members.set(range.first(), range.last() + 1));
        for (int[] family : this == ASCII ? AsciiLetters.FAMILIES : UnicodeLetters.FAMILIES) {
            if (holdsAny(ranges, family)) {
                for (int letter : family) {
                    members.set(letter);
                }
            }
        }
        List<Range> widened = new ArrayList<>();
        for (int first = members.nextSetBit(0); first >= 0; ) {
            int end = members.nextClearBit(first);
            widened.add(new Range(first, end - 1));
            first = members.nextSetBit(end);
        }
        return widened;
    }

    private static boolean holdsAny(List<Range> ranges, int[] letters) {
        for (Range range : ranges) {
            for (int letter : letters) {
                if (range.holds(letter)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The sets of letters that differ only in case. */
    private static List<int[]> families(int lastCharacter) {
        Map<Integer, List<Integer>> byFolded = new HashMap<>();
        for (int character = 0; character <= lastCharacter; character++) {
            int folded = Character.toLowerCase(Character.toUpperCase(character));
            if (folded != character) {
                byFolded.computeIfAbsent(folded, first -> new ArrayList<>(List.of(first)))
                        .add(character);
            }
        }
        return byFolded.values().stream()
                .map(family -> family.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    // Classes of their own, so that the tables are only built for a pattern that needs them.
    private static final class AsciiLetters {
        static final List<int[]> FAMILIES = families('z');
    }

    private static final class UnicodeLetters {
        private static final int LAST_PLANE_WITH_CASE = 0x1FFFF;
        static final List<int[]> FAMILIES = families(LAST_PLANE_WITH_CASE);
    }
}
