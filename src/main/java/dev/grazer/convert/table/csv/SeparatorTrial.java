package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.HeadedRows;
import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one separator splits the start of a file. */
final class SeparatorTrial {
    private static final int SAMPLE_RECORDS = 100;

    private final String separator;
    private final Row header;
    private final int titleLines;
    private final List<Row> sample = new ArrayList<>();
    private boolean failed;

    SeparatorTrial(SeparatorGuess.Opener file, String separator, HeaderRule rule) throws IOException {
        this.separator = separator;
        try (Rows source = file.open(Separator.of(separator))) {
            HeadedRows rows = new HeadedRows(() -> nextUnlessFault(source), rule);
            header =
                    Objects.requireNonNullElse(rule.position().isPresent() ? rows.header() : rows.next(), Row.empty(0));
            titleLines = rows.titleLines();
            int wanted = SAMPLE_RECORDS - (rule.position().orElse(0) % SAMPLE_RECORDS + titleLines + 1);
            for (Row row = rows.next(); row != null && sample.size() < wanted; row = rows.next()) {
                sample.add(row);
            }
        }
    }

    /** A fault may come of the wrong separator. If it does not, it comes again when the table is read. */
    private @Nullable Row nextUnlessFault(Rows source) throws IOException {
        try {
            return failed ? null : source.next();
        } catch (InputException e) {
            failed = true;
            return null;
        }
    }

    String separator() {
        return separator;
    }

    /** The first record if the table has no header, and an empty row if it has no record. */
    Row header() {
        return header;
    }

    boolean headerHasComma() {
        return IntStream.range(0, header.size())
                .anyMatch(position -> header.cell(position).text().contains(","));
    }

    /** Whether this gives a header of several fields, and every record fits it. */
    boolean fits() {
        return header.size() >= 2 && !(titleLines > 0 && headerHasComma()) && misfit().isEmpty();
    }

    Optional<Row> misfit() {
        return sample.stream()
                .filter(row -> row.size() < 2 || row.filledSize() > header.size())
                .findFirst();
    }

    /** Whether the file could be read so, if need be with short records. */
    boolean isReadable() {
        return !failed && sample.stream().allMatch(row -> row.filledSize() <= header.size());
    }

    /** Whether every record has the header's columns. */
    boolean isRegular() {
        return isReadable() && sample.stream().allMatch(row -> row.size() >= header.size());
    }

    /** Whether the separator only ends lines. */
    boolean separatesNothing() {
        return records().allMatch(row -> row.filledSize() <= 1);
    }

    /** Whether most records have the same several fields, whatever stands above and below them. */
    boolean splitsMost() {
        Map<Integer, Long> bySize = records()
                .filter(row -> row.size() >= 2)
                .collect(Collectors.groupingBy(Row::size, Collectors.counting()));
        return bySize.values().stream().anyMatch(count -> count >= 2 && 2 * count > sample.size());
    }

    private Stream<Row> records() {
        return Stream.concat(Stream.of(header), sample.stream());
    }
}
