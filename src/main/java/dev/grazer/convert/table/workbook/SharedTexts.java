package dev.grazer.convert.table.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The texts that the cells of an .xlsx workbook refer to by number. They are joined in blocks, to take little room. */
final class SharedTexts {

    private static final int TEXTS_PER_BLOCK = 16;
    private static final int LONGEST_IN_BLOCK = 1000;

    /** What a text costs even if it is empty, in characters. */
    private static final int OVERHEAD = 4;

    private final List<String> blocks = new ArrayList<>();
    private final Map<Integer, String> longTexts = new HashMap<>();
    private final StringBuilder block = new StringBuilder();
    private int[] ends = new int[256];
    private int count;

    void read(Tags part, SheetBuilder sheet, MemoryBudget budget) {
        while (part.nextChild("si")) {
            String text = XlsxText.read(part, sheet);
            budget.spend((long) text.length() + OVERHEAD);
            add(text);
        }
        part.finish();
        blocks.add(block.toString());
    }

    /** Null if there is no such text. */
    @Nullable
    String get(long index) {
        if (index < 0 || index >= count) {
            return null;
        }
        int at = (int) index;
        int start = at % TEXTS_PER_BLOCK == 0 ? 0 : ends[at - 1];
        return start == ends[at]
                ? longTexts.getOrDefault(at, "")
                : blocks.get(at / TEXTS_PER_BLOCK).substring(start, ends[at]);
    }

    private void add(String text) {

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
