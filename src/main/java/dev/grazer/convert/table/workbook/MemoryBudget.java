package dev.grazer.convert.table.workbook;

import dev.grazer.text.Limit;
import java.util.Arrays;

/** Bounds what must be in memory while a sheet is streamed: the workbook's shared texts, styles and list of sheets. */
final class MemoryBudget {
    private static final Limit CHARACTERS = new Limit("workbook-characters", 50_000_000);

    /** About what a small object in a collection takes, in characters. */
    private static final int ENTRY = 100;

    private long left = CHARACTERS.value();

    void spend(long characters) {
        left -= characters;
        if (left < 0) {
            throw CHARACTERS.exceeded("characters in the workbook's distinct texts, styles and sheet names");
        }
    }

    void spendEntry(String... texts) {
        spend(ENTRY + Arrays.stream(texts).mapToLong(String::length).sum());
    }
}
