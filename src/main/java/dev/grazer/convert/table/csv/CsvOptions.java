package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.column.DecimalMark;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What a cfood says about its CSV files. What it leaves out is guessed. */
public record CsvOptions(
        @Nullable Separator separator,
        @Nullable Charset encoding,
        @Nullable DecimalMark decimal) {
    public static final CsvOptions GUESS_ALL = new CsvOptions(null, null, null);
}
