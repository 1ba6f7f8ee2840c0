package dev.grazer.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "query",
        description = "Finds, counts or tabulates entities with a query in LinkAhead's language, CQL.",
        footer = {
            "",
            "Examples:",
            "  grazer query \"FIND Sample WITH depth > 5 m\"",
            "  grazer query \"FIND Sample\" --sort depth --descending --limit 10",
            "  grazer query \"COUNT Experiment WITH date IN 2031\"",
            "  grazer query \"SELECT name, Site.name FROM Sample\" --format csv > samples.csv"
        })
final class QueryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CQL", description = "The query, in quotes.")
    String cql;

    @Mixin
    StoreOptions storeOptions;

    @Mixin
    ResultOptions options;

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return new ResultPrinter(storeOptions, options, terminal).printQuery(cql);
    }
}
