package dev.grazer.convert.table.row;

import java.util.OptionalInt;
import java.util.function.LongPredicate;

/**
 * Where a table starts.
 *
 * @param skipped whether {@code skiprows} drops the record at a position
 * @param position the header's place among the records that are left and not blank; empty if there is no header
 * @param placed whether the cfood counts records itself, by {@code skiprows} or {@code header}
 * @param skipsTitles whether title lines above the header are looked for
 */
public record HeaderRule(
        LongPredicate skipped, OptionalInt position, boolean placed, boolean skipsTitles, WantedColumns wanted) {
    public static final HeaderRule STANDARD =
            new HeaderRule(position -> false, OptionalInt.of(0), false, true, WantedColumns.UNKNOWN);

    /** This rule without its guess. */
    public HeaderRule plain() {
        return new HeaderRule(skipped, position, placed, false, wanted);
    }
}
