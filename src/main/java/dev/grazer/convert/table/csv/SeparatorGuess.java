package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.HeadedRows;
import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the separator of a file that does not state it. */
final class SeparatorGuess {

    private static final List<String> CANDIDATES = List.of("\t", ";");

    /** Too common inside cells to be taken unasked, but worth a hint. */
    private static final String BAR = "|";

    private static final int SAMPLE_RECORDS = 100;

    @FunctionalInterface
    interface Opener {
        Rows open(Separator separator) throws IOException;
    }

    /**
     * How a candidate splits the start of the file.
     *
     * @param headerHasComma whether the comma would split the header too
     * @param misfit the first record that does not fit the header
     */
    private record Trial(
            String candidate,
            boolean headerHasComma,
            @Nullable Row misfit) {}

    private SeparatorGuess() {}

    static Separator of(Opener file, HeaderRule rule, Warnings warnings) throws IOException {
        List<Trial> failed = new ArrayList<>();
        for (String candidate : CANDIDATES) {
            Optional<Trial> trial = trial(file, candidate, rule);
            if (trial.isPresent() && trial.get().misfit() == null) {
                return Separator.of(candidate);
            }
            trial.ifPresent(failed::add);
        }
        trial(file, BAR, rule).ifPresent(failed::add);
        failed.stream().filter(trial -> !trial.headerHasComma()).findFirst().ifPresent(trial -> hint(trial, warnings));
        return Separator.of(",");
    }

    private static void hint(Trial trial, Warnings warnings) {
        String candidate = Messages.quote(trial.candidate());
        String obstacle =
                trial.misfit() == null ? "" : " (line " + trial.misfit().line() + " does not fit it)";
        warnings.warn("is split at commas, although its header has only " + candidate + obstacle
                + "; if that is the separator, set sep: " + candidate);
    }

    /** Empty if the candidate gives no header of several fields. */
    private static Optional<Trial> trial(Opener file, String candidate, HeaderRule rule) throws IOException {
        try (Rows source = file.open(Separator.of(candidate))) {
            HeadedRows rows = new HeadedRows(untilFault(source), rule);
            Row header = rule.position().isPresent() ? rows.header() : rows.next();
            if (header == null || header.size() < 2) {
                return Optional.empty();
            }
            boolean hasComma = IntStream.range(0, header.size())
                    .anyMatch(position -> header.cell(position).text().contains(","));
            if (hasComma && rows.titleLines() > 0) {
                return Optional.empty();
            }
            int sampled = rule.position().orElse(0) % SAMPLE_RECORDS + rows.titleLines() + 1;
            return Optional.of(new Trial(candidate, hasComma, misfit(rows, header.size(), SAMPLE_RECORDS - sampled)));
        }
    }

    private static @Nullable Row misfit(Rows rows, int width, int count) throws IOException {
        for (int tried = 0; tried < count; tried++) {
            Row row = rows.next();
            if (row == null || row.size() < 2 || row.filledSize() > width) {
                return row;
            }
        }
        return null;
    }

    /** A fault may come of the wrong separator. If it does not, it comes again when the table is read. */
    private static Rows untilFault(Rows source) {
        return new Rows() {
            private boolean failed;

            @Override
            public @Nullable Row next() throws IOException {
                try {
                    return failed ? null : source.next();
                } catch (InputException e) {
                    failed = true;
                    return null;
                }
            }
        };
    }
}
