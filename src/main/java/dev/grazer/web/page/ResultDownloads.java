package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.cql.Query;
import dev.grazer.cql.table.CsvTable;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.store.QueryPages;
import dev.grazer.store.StoreException;
import dev.grazer.store.UserStore;
import dev.grazer.store.export.CrateExport;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.web.http.ResponseBody;
import java.io.IOException;
import java.io.PrintWriter;

/** Sends the whole of a result, page by page, so that its size does not matter. */
final class ResultDownloads {
    /** Without it, Excel takes UTF-8 for the machine's own encoding. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private ResultDownloads() {}

    static void sendCsv(PageRequest visit) {
        UserStore user = visit.store();
        SearchState state = SearchState.of(visit.parameters());
        Query.Head head = headOf(state);
        user.read(store -> {
                    QueryPages pages = new QueryPages(state.findIn(store)::page, Long.MAX_VALUE);
                    ResultTable table = ResultTable.of(head, store::definitions, Warnings.IGNORE);
                    pages.forEach(table::include);
                    ResponseBody body = visit.download("results.csv", "text/csv; charset=UTF-8");
                    PrintWriter out = new PrintWriter(body, false, UTF_8);
                    CsvTable csv = new CsvTable(table, out.append(BYTE_ORDER_MARK));
                    csv.writeHeader();
                    pages.forEach(csv::writeRow);
                    out.flush();
                    return body;
                })
                .finish();
    }

    static void sendCrate(PageRequest visit) {
        UserStore user = visit.store();
        SearchState state = SearchState.of(visit.parameters());
        headOf(state);
        String asked =
                state.isQuery() ? state.cql() : state.words().text() + (state.isNarrowed() ? " in " + state.cql() : "");
        user.read(store -> {
                    QueryPages pages = new QueryPages(state.findIn(store)::page, Long.MAX_VALUE);
                    ResponseBody body = visit.download("results.zip", "application/zip");
                    try {
                        new CrateExport(store, visit.folder().contents(store)).write(pages, asked, body);
                    } catch (IOException e) {
                        throw new StoreException("a file cannot be read: " + InputException.reason(e), e);
                    }
                    return body;
                })
                .finish();
    }

    private static Query.Head headOf(SearchState state) {
        if (state.get(SearchState.TYPED).isEmpty()) {
            throw new InputException("there is no query and no word to search for");
        }
        Query.Head head = Query.parseHead(state.cql());
        if (head.kind() == Query.Kind.COUNT) {
            throw new InputException("a COUNT query has no table; use FIND or SELECT");
        }
        return head;
    }
}
