package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.cli.ResultOptions.ResultFormat;
import dev.grazer.cql.OrderClause;
import dev.grazer.cql.Query;
import dev.grazer.cql.Query.Head;
import dev.grazer.cql.Query.Kind;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.cql.QueryWarnings;
import dev.grazer.cql.table.CsvTable;
import dev.grazer.cql.table.ResultColumn;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryPages;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.text.Messages;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Asks a store and prints its answer. The methods return the exit code. */
record ResultPrinter(StoreOptions storeOptions, ResultOptions options, Terminal terminal) {
    ResultPrinter {
        options.check();
    }

    int printQuery(String cql) {
        OrderClause.in(cql).ifPresent(clause -> terminal.warn(clause.problem() + "; use " + optionsFor(clause)));
        try {
            Head head = Query.parseHead(cql);
            read(store -> {
                long total = head.kind() == Kind.COUNT ? count(store, cql) : list(store, cql, head);
                if (total == 0) {
                    explainEmptyResult(store, cql);
                }
            });
            return 0;
        } catch (QuerySyntaxException mistake) {
            terminal.error(String.valueOf(mistake.getMessage()));
            terminal.tell("  " + mistake.excerpt());
            terminal.tell("  " + mistake.caret());
            return Main.FAULT;
        }
    }

    int printSearch(SearchWords words) {
        if (words.isEmpty()) {
            throw options.mistake("there is no word to search for");
        }
        read(store -> {
            QueryPages pages = find(store, SearchWords.SEARCHED, words);
            if (options.format == ResultFormat.TEXT) {
                printLabels(store, pages);
            } else {
                print(store, pages, ResultTable.ofWholeEntities(), List.of());
            }
            tellTotal(pages);
        });
        return 0;
    }

    private void read(Consumer<Store> work) {
        try (Store store = storeOptions.openToRead(terminal)) {
            store.readTogether(() -> work.accept(store));
        }
    }

    private long count(Store store, String cql) {
        long total = store.query(cql, QueryPage.first(0)).total();
        terminal.out()
                .print(
                        switch (options.format) {
                            case TEXT -> total + "\n";
                            case JSON -> "{\"count\": " + total + "}\n";
                            case CSV -> "count\r\n" + total + "\r\n";
                        });
        return total;
    }

    private long list(Store store, String cql, Head head) {
        QueryPages pages = find(store, cql, SearchWords.NONE);
        ResultTable table = ResultTable.of(head, store::definitions, terminal);
        print(store, pages, table, head.kind() == Kind.SELECT ? table.columns() : List.of());
        tellTotal(pages);
        return pages.total();
    }

    private QueryPages find(Store store, String cql, SearchWords words) {
        return new QueryPages(StoreBrowser.of(store).find(cql, words, options.order())::page, options.limit);
    }

    private void print(Store store, QueryPages pages, ResultTable table, List<ResultColumn> selected) {
        if (options.format == ResultFormat.JSON) {
            new QueryJson(store, selected).print(pages, terminal.out());
            return;
        }
        PrintWriter out = writer();
        if (options.format == ResultFormat.CSV) {
            pages.forEach(table::include);
            CsvTable csv = new CsvTable(table, out);
            csv.writeHeader();
            pages.forEach(csv::writeRow);
        } else if (pages.length() > 0) {
            new QueryText(table, out).print(pages);
        }
        out.flush();
    }

    /** Matches are of many types, so a column for each property would be of no use. */
    private void printLabels(Store store, QueryPages pages) {
        PrintWriter out = writer();
        EntityLabels labels = new EntityLabels(store);
        pages.forEachPage(page -> {
            Map<Long, String> texts = labels.of(page);
            int width = page.stream()
                    .mapToInt(entity -> EntityLabels.typeOf(entity).length())
                    .max()
                    .orElse(1);
            page.forEach(entity -> out.print(Messages.oneLine(("#%-6s %-" + width + "s  %s")
                            .formatted(entity.id(), EntityLabels.typeOf(entity), texts.get(entity.id())))
                    + "\n"));
        });
        out.flush();
    }

    private void tellTotal(QueryPages pages) {
        if (pages.length() < pages.total()) {
            terminal.tell(pages.length() + " of " + Messages.count(pages.total(), "result"));
        } else if (options.format == ResultFormat.TEXT) {
            terminal.tell(Messages.count(pages.total(), "result"));
        }
    }

    private PrintWriter writer() {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(terminal.out(), UTF_8)));
    }

    private static String optionsFor(OrderClause clause) {
        String sort = clause.column().isEmpty() ? "" : "--sort " + Messages.quote(clause.column());
        return (sort
                        + (clause.descending() ? " --descending" : "")
                        + (clause.limit().isEmpty() ? "" : " --limit " + clause.limit()))
                .strip();
    }

    private void explainEmptyResult(Store store, String cql) {
        try {
            new QueryWarnings(store.definitions(), terminal)
                    .about(Query.parse(cql).subject());
        } catch (QuerySyntaxException knownOnlyToTheServer) {
            // The store has answered, so the query is valid.
        }
    }
}
