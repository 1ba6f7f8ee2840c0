package dev.grazer.sync.check;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Mistakes;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Collects all that a check finds, and never ends it. */
final class Findings implements Mistakes {
    private final Set<Finding> found = new LinkedHashSet<>();

    @Override
    public void refuse(InputException mistake) {
        // What is only a warning while nothing uses it is not listed twice.
        found.remove(new Finding(mistake.where(), false, mistake.problem()));
        found.add(new Finding(mistake.where(), true, mistake.problem()));
    }

    @Override
    public void defer(InputException mistake) {
        refuse(mistake);
    }

    @Override
    public void warn(String message) {
        found.add(new Finding(null, false, message));
    }

    @Override
    public void warn(SourceLocation where, String message) {
        if (!found.contains(new Finding(where, true, message))) {
            found.add(new Finding(where, false, message));
        }
    }

    void mistake(CfoodNode node, SourceLocation where, String problem) {
        refuse(node.locate(new InputException(where, problem)));
    }

    /** Runs a step. If it fails, that is a mistake and there is no result. */
    <T> Optional<T> attempt(Supplier<T> step) {
        return attempt(UnaryOperator.identity(), step);
    }

    <T> Optional<T> attempt(UnaryOperator<InputException> locate, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            refuse(locate.apply(e));
            return Optional.empty();
        }
    }

    /** By file and line. */
    List<Finding> sorted() {
        Comparator<SourceLocation> order = Comparator.comparing(SourceLocation::file)
                .thenComparingInt(SourceLocation::line)
                .thenComparingInt(SourceLocation::column);
        return found.stream()
                .sorted(Comparator.comparing(Finding::where, Comparator.nullsLast(order)))
                .toList();
    }
}
