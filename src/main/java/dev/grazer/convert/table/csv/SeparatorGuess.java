package dev.grazer.convert.table.csv;

import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.convert.table.row.Rows;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the separator of a file that does not state it. A guess never overrules a reading with commas that works. */
final class SeparatorGuess {
    private static final String COMMA = ",";
    private static final String TAB = "\t";
    private static final List<String> CANDIDATES = List.of(TAB, ";");

    /** Too common inside cells to be taken unasked, but worth a hint. */
    private static final String BAR = "|";

    @FunctionalInterface
    interface Opener {
        Rows open(Separator separator) throws IOException;
    }

    private final Opener file;
    private final HeaderRule rule;
    private final Warnings warnings;

    private SeparatorGuess(Opener file, HeaderRule rule, Warnings warnings) {
        this.file = file;
        this.rule = rule;
        this.warnings = warnings;
    }

    /** The test says whether a character is anywhere in the file. Most files have no candidate, and need no trial. */
    static Separator of(Opener file, Predicate<String> occurs, HeaderRule rule, Warnings warnings) throws IOException {
        return Separator.of(new SeparatorGuess(file, rule, warnings).find(occurs));
    }

    private String find(Predicate<String> occurs) throws IOException {
        List<SeparatorTrial> passedOver = new ArrayList<>();
        for (String candidate : Stream.concat(CANDIDATES.stream(), Stream.of(BAR))
                .filter(occurs)
                .toList()) {
            SeparatorTrial trial = new SeparatorTrial(file, candidate, rule);
            if (trial.fits() && CANDIDATES.contains(candidate)) {
                return choose(trial);
            }
            passedOver.add(trial);
        }
        if (!passedOver.isEmpty()) {
            SeparatorTrial commas = new SeparatorTrial(file, COMMA, rule);
            passedOver.stream()
                    .filter(trial -> isLikelier(trial, commas))
                    .findFirst()
                    .ifPresent(this::hint);
        }
        return COMMA;
    }

    private String choose(SeparatorTrial guess) throws IOException {
        SeparatorTrial plain = new SeparatorTrial(file, COMMA, rule.plain());
        boolean plainStands = stands(plain, guess);
        SeparatorTrial chosen = plainStands ? plain : guess;
        boolean otherFits = plainStands ? !guess.separatesNothing() : guess.headerHasComma() && plain.isReadable();
        if (otherFits) {
            warnings.warn("is split at " + Messages.quote(chosen.separator()) + ", but "
                    + Messages.quote((plainStands ? guess : plain).separator()) + " would also fit; sep settles it");
        }
        return chosen.separator();
    }

    private boolean stands(SeparatorTrial plain, SeparatorTrial guess) {
        int lead = rule.wanted().foundIn(plain.header()) - rule.wanted().foundIn(guess.header());
        if (lead != 0) {
            return lead > 0;
        }
        // A number may have a tab after it, so such a tab does no harm where it is.
        boolean tabOnlyEndsLines = guess.separator().equals(TAB) && guess.separatesNothing();
        return plain.isRegular() && (plain.header().size() >= 2 || tabOnlyEndsLines);
    }

    /** Whether a footer, a preamble or a stray line may be all that keeps the candidate from being taken. */
    private static boolean isLikelier(SeparatorTrial trial, SeparatorTrial commas) {
        if (trial.header().size() >= 2 && !trial.headerHasComma()) {
            return true;
        }
        return trial.splitsMost() && !(commas.header().size() >= 2 && commas.isRegular());
    }

    private void hint(SeparatorTrial trial) {
        String candidate = Messages.quote(trial.separator());
        String obstacle = trial.misfit()
                .filter(row -> trial.header().size() >= 2)
                .map(row -> " (line " + row.line() + " does not fit it)")
                .orElse("");
        String sign =
                trial.header().size() >= 2 && !trial.headerHasComma() ? "its header has only " : "most lines have ";
        warnings.warn("is split at commas, although " + sign + candidate + obstacle
                + "; if that is the separator, set sep: " + candidate);
    }
}
