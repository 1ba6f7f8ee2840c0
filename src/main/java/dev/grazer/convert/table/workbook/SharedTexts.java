package dev.grazer.convert.table.workbook;

import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The texts that the cells of a workbook refer to by number. They are joined in blocks, to take little room. */
final class SharedTexts {

    static final String EXPECTED = "the number of a stored text";

    private static final int TEXTS_PER_BLOCK = 16;
    private static final int LONGEST_IN_BLOCK = 1000;

    /** What a text costs even if it is empty, in characters. */
    private static final int OVERHEAD = 4;

    private final MemoryBudget budget;
    private final BitSet raiseDigits = new BitSet();
    private final List<String> blocks = new ArrayList<>();
    private final Map<Integer, String> longTexts = new HashMap<>();
    private final StringBuilder block = new StringBuilder();
    private int[] ends = new int[256];
    private int count;

    SharedTexts(MemoryBudget budget) {
        this.budget = budget;
    }

    /** The text for a cell of the sheet's current row; a fault if there is no such text. */
    Value cell(long index, SheetBuilder sheet, long column) {
        if (index < 0 || index >= count) {
            return sheet.require(null, column, Long.toString(index), EXPECTED);
        }
        String text = get((int) index);
        if (raiseDigits.get((int) index)) {
            sheet.doubts().superscript(column, text);
        }
        return Value.of(text);
    }

    private String get(int at) {
        int start = at % TEXTS_PER_BLOCK == 0 ? 0 : ends[at - 1];
        if (start == ends[at]) {
            return longTexts.getOrDefault(at, "");
        }
        int blockNumber = at / TEXTS_PER_BLOCK;
        return blockNumber < blocks.size()
                ? blocks.get(blockNumber).substring(start, ends[at])
                : block.substring(start, ends[at]);
    }

    void add(String text, boolean raisesDigits) {
        budget.spend((long) text.length() + OVERHEAD);
        raiseDigits.set(count, raisesDigits);

        if (count == ends.length) {
            ends = Arrays.copyOf(ends, count + count / 2);
        }
        if (text.length() > LONGEST_IN_BLOCK) {
            longTexts.put(count, text);
        } else {
            block.append(text);
        }
        ends[count++] = block.length();
        if (count % TEXTS_PER_BLOCK == 0) {
            blocks.add(block.toString());
            block.setLength(0);
        }
    }
}
