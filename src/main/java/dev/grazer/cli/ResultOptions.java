package dev.grazer.cli;

import dev.grazer.store.browse.SortOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How the results of a query or a search are ordered and printed. */
final class ResultOptions {
    enum ResultFormat {
        TEXT,
        JSON,
        CSV
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print the result (default: text).")
    ResultFormat format = ResultFormat.TEXT;

    @Option(
            names = "--sort",
            paramLabel = "COLUMN",
            description = "Sort by this column; -COLUMN puts the greatest first.")
    @Nullable
    String sort;

    @Option(
            names = {"--descending", "--desc"},
            description = "With --sort: the greatest first.")
    boolean descending;

    @Option(names = "--limit", paramLabel = "N", description = "Print only the first N results.")
    long limit = Long.MAX_VALUE;

    void check() {
        if (limit < 0) {
            throw mistake("--limit must be 0 or more, not " + limit);
        }
        if (descending && sort == null) {
            throw mistake("--descending needs --sort");
        }
    }

    @Nullable
    SortOrder order() {
        if (sort == null) {
            return null;
        }
        SortOrder written = SortOrder.parse(sort);
        return new SortOrder(written.column(), written.descending() || descending);
    }

    ParameterException mistake(String problem) {
        return new ParameterException(command.commandLine(), problem);
    }
}
