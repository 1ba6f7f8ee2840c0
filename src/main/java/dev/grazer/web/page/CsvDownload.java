package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.cql.Query;
import dev.grazer.cql.table.CsvTable;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.store.QueryPages;
import dev.grazer.store.Store;
import dev.grazer.store.UserStore;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.web.http.ResponseBody;
import java.io.PrintWriter;

/** Sends the whole result of a query as CSV, page by page, so that its size does not matter. */
final class CsvDownload {
    /** Without it, Excel takes UTF-8 for the machine's own encoding. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private CsvDownload() {}

    static void send(PageRequest visit) {
        UserStore user = visit.store();
        String cql = visit.parameters().text("query");
        Query.Head head = Query.parseHead(cql);
        if (head.kind() == Query.Kind.COUNT) {
            throw new InputException("a COUNT query has no table; use FIND or SELECT");
        }
        user.read(store -> send(store, head, new QueryPages(store, cql, Long.MAX_VALUE), visit))
                .finish();
    }

    private static ResponseBody send(Store store, Query.Head head, QueryPages pages, PageRequest visit) {
        ResultTable table = Results.tableFor(head, store, Warnings.IGNORE);
        pages.forEach(table::include);
        ResponseBody body = visit.download("results.csv", "text/csv; charset=UTF-8");
        PrintWriter out = new PrintWriter(body, false, UTF_8);
        CsvTable csv = new CsvTable(table, out.append(BYTE_ORDER_MARK));
        csv.writeHeader();
        pages.forEach(csv::writeRow);
        out.flush();
        return body;
    }
}
