package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.cql.Query;
import dev.grazer.cql.Query.Head;
import dev.grazer.cql.Query.Kind;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.cql.QueryWarnings;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.table.CsvTable;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryPages;
import dev.grazer.store.Store;
import dev.grazer.text.Messages;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "query",
        description = "Finds, counts or tabulates entities with a query in LinkAhead's language, CQL.",
        footer = {
            "",
            "Examples:",
            "  grazer query \"FIND Sample WITH depth > 5 m\"",
            "  grazer query \"COUNT Experiment WITH date IN 2031\"",
            "  grazer query \"SELECT name, Site.name FROM Sample\" --format csv > samples.csv"
        })
final class QueryCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        CSV
    }

    private final Terminal terminal;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "CQL", description = "The query, in quotes.")
    String cql;

    @Mixin
    StoreOptions storeOptions;

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print the result (default: text).")
    Format format = Format.TEXT;

    @Option(names = "--limit", paramLabel = "N", description = "Print only the first N results.")
    long limit = Long.MAX_VALUE;

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (limit < 0) {
            throw new ParameterException(command.commandLine(), "--limit must be 0 or more, not " + limit);
        }
        try {
            Head head = Query.parseHead(cql);
            try (Store store = storeOptions.openToRead(terminal)) {
                store.readTogether(() -> answer(store, head));
            }
            return 0;
        } catch (QuerySyntaxException mistake) {
            terminal.error(String.valueOf(mistake.getMessage()));
            terminal.tell("  " + mistake.excerpt());
            terminal.tell("  " + mistake.caret());
            return Main.FAULT;
        }
    }

    private void answer(Store store, Head head) {
        long total = head.kind() == Kind.COUNT ? count(store) : list(store, head);
        if (total == 0) {
            explainEmptyResult(store);
        }
    }

    private long count(Store store) {
        long total = store.query(cql, QueryPage.first(0)).total();
        terminal.out()
                .print(
                        switch (format) {
                            case TEXT -> total + "\n";
                            case JSON -> "{\"count\": " + total + "}\n";
                            case CSV -> "count\r\n" + total + "\r\n";
                        });
        return total;
    }

    private long list(Store store, Head head) {
        QueryPages pages = new QueryPages(store, cql, limit);
        ResultTable table = table(store, head);
        if (format == Format.JSON) {
            new QueryJson(store, head.kind() == Kind.SELECT ? table.columns() : List.of()).print(pages, terminal.out());
        } else {
            printTable(table, pages);
        }
        if (pages.length() < pages.total()) {
            terminal.tell(pages.length() + " of " + Messages.count(pages.total(), "result"));
        } else if (format == Format.TEXT) {
            terminal.tell(Messages.count(pages.total(), "result"));
        }
        return pages.total();
    }

    private ResultTable table(Store store, Head head) {
        if (head.kind() != Kind.SELECT) {
            return ResultTable.ofWholeEntities();
        }
        List<Entity> definitions = store.definitions();
        new QueryWarnings(definitions, terminal).aboutColumns(head.columns());
        return ResultTable.of(head.columns(), new Subtypes(definitions));
    }

    private void printTable(ResultTable table, QueryPages pages) {
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(terminal.out(), UTF_8)));
        if (format == Format.CSV) {
            pages.forEach(table::include);
            CsvTable csv = new CsvTable(table, out);
            csv.writeHeader();
            pages.forEach(csv::writeRow);
        } else if (pages.length() > 0) {
            new QueryText(table, out).print(pages);
        }
        out.flush();
    }

    private void explainEmptyResult(Store store) {
        try {
            new QueryWarnings(store.definitions(), terminal)
                    .about(Query.parse(cql).subject());
        } catch (QuerySyntaxException knownOnlyToTheServer) {
            // The store has answered, so the query is valid.
        }
    }
}
