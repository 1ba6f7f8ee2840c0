package dev.grazer.convert.table.workbook;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads an Excel workbook's numbers as their cells' styles say. */
final class CellStyles {

    private static final long MILLISECONDS_A_DAY = 86_400_000;
    private static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
    private static final int LAST_YEAR = 9999;
    private static final double BEYOND_ANY_YEAR = 1e7;

    /** Excel takes 1900 for a leap year, so the days before this one are off by one. */
    private static final int FALSE_LEAP_DAY = 60;

    private final SheetBuilder sheet;
    private final Warnings warnings;
    private final MemoryBudget budget;
    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private NumberFormat[] resolved = {};
    private boolean from1904;
    private boolean warned;

    CellStyles(SheetBuilder sheet, MemoryBudget budget, Warnings warnings) {
        this.budget = budget;
        this.sheet = sheet;
        this.warnings = warnings;
    }

    void countFrom1904(boolean chosen) {
        from1904 = chosen;
    }

    void defineFormat(int id, String code) {
        formats.put(id, NumberFormat.of(code));
        budget.spendEntry();
    }

    void addStyle(int format) {
        formatOfStyle.add(format);
        budget.spendEntry();
    }

    /** The number itself, or the date, time or duration that it stands for. */
    Value apply(int style, Value number, long column) {
        NumberFormat format = formatOf(style);
        if (format == NumberFormat.NUMBER || Row.isMissing(number)) {
            return number;
        }
        double days = number instanceof FloatValue real ? real.value() : ((IntegerValue) number).doubleValue();
        Value value = Math.abs(days) < BEYOND_ANY_YEAR ? temporal(format, days) : Row.MISSING;
        if (Row.isMissing(value) && !warned) {
            warned = true;
            warnings.warn("the cell " + sheet.cellName(column) + " is formatted as a date, but " + number.text()
                    + " is none; such cells count as missing");
        }
        return value;
    }

    /** Strict Open XML may write a time of day as a date-time on the day that the count of days starts from. */
    Value applyToWritten(int style, Value temporal) {
        NumberFormat format = formatOf(style);
        if (format == NumberFormat.NUMBER
                || format == NumberFormat.DATE
                || !(temporal instanceof DateTimeValue written)) {
            return temporal;
        }
        long day = ChronoUnit.DAYS.between(
                from1904 ? EPOCH_1904 : EPOCH_1900, written.time().toLocalDate());
        boolean firstDay = day == 0 || (day == 1 && !from1904);
        return firstDay
                ? temporal(format, written.time().toLocalTime().toNanoOfDay() / 1e6 / MILLISECONDS_A_DAY)
                : temporal;
    }

    /** Formats and styles may be defined in any order, so they are joined only when a cell needs them. */
    private NumberFormat formatOf(int style) {
        if (resolved.length < formatOfStyle.size()) {
            resolved = formatOfStyle.stream()
                    .map(id -> formats.getOrDefault(id, NumberFormat.builtIn(id)))
                    .toArray(NumberFormat[]::new);
        }
        return style < resolved.length ? resolved[style] : NumberFormat.NUMBER;
    }

    private Value temporal(NumberFormat format, double days) {
        long wholeDays = (long) Math.floor(days);
        long milliseconds = wholeDays * MILLISECONDS_A_DAY + Math.round((days - Math.floor(days)) * MILLISECONDS_A_DAY);
        boolean withinOneDay = milliseconds < MILLISECONDS_A_DAY;
        return switch (format) {
            case DURATION -> CellValues.clock(toSeconds(milliseconds));
            case DURATION_WITH_FRACTION -> CellValues.clock(milliseconds);
            case TIME -> withinOneDay ? CellValues.clock(toSeconds(milliseconds)) : date(milliseconds);
            case TIME_WITH_FRACTION -> withinOneDay ? CellValues.clock(milliseconds) : date(milliseconds);
            case DATE, NUMBER ->
                withinOneDay && days >= 0 && !from1904 ? CellValues.clock(milliseconds) : date(milliseconds);
        };
    }

    private static long toSeconds(long milliseconds) {
        return Math.round(milliseconds / 1000.0) * 1000;
    }

    private Value date(long milliseconds) {
        boolean early = !from1904 && milliseconds > 0 && milliseconds < FALSE_LEAP_DAY * MILLISECONDS_A_DAY;
        LocalDateTime time = (from1904 ? EPOCH_1904 : EPOCH_1900)
                .plusDays(early ? 1 : 0)
                .atStartOfDay()
                .plus(milliseconds, ChronoUnit.MILLIS);
        return time.getYear() < 1 || time.getYear() > LAST_YEAR ? Row.MISSING : new DateTimeValue(time, null);
    }
}
