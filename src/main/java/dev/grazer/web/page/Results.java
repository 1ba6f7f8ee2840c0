package dev.grazer.web.page;

import dev.grazer.cql.Query;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.cql.QueryWarnings;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.table.Cell;
import dev.grazer.cql.table.ResultColumn;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a query: a number, or one page of a table.
 *
 * @param pager null for {@code COUNT}
 * @param hints what may be misspelled in the query
 */
record Results(
        String summary,
        List<Heading> headings,
        List<Row> rows,
        @Nullable Pager pager,
        String csv,
        List<String> hints) {
    private static final int ROWS_ON_A_PAGE = 50;
    private static final int ITEMS_IN_A_CELL = 4;
    private static final int LONGEST_ITEM = 120;
    private static final int LONGEST_UNBROKEN_CELL = 30;

    record Heading(String label, boolean isNumeric) {}

    record Row(PageLink entity, List<Entry> entries) {}

    /** What a cell shows, and how many values it has beyond those. */
    record Entry(List<PageLink> items, String more, boolean isNumeric, boolean isLong) {}

    static Results of(Store store, String cql, long page) {
        Query.Head head = Query.parseHead(cql);
        Set<String> hints = new LinkedHashSet<>();
        if (head.kind() == Query.Kind.COUNT) {
            long total = store.query(cql, QueryPage.first(0)).total();
            explainIfNone(total, store, cql, hints::add);
            return new Results("Count: " + Formats.number(total), List.of(), List.of(), null, "", sentences(hints));
        }
        FoundPage found = FoundPage.by(store, cql, page, ROWS_ON_A_PAGE, PageAddresses.query(cql) + "&page=");
        ResultTable table = tableFor(head, store, hints::add);
        found.entities().forEach(table::include);
        long total = found.pager().total();
        explainIfNone(total, store, cql, hints::add);
        List<ResultColumn> columns = table.columns().stream()
                .filter(column -> isWorthShowing(column, head, found.entities()))
                .toList();
        List<Heading> headings = columns.stream()
                .map(column -> new Heading(column.title(), holdsNumbers(column, found.entities())))
                .toList();
        return new Results(
                total == 0 ? "No results" : Formats.count(total, "result"),
                headings,
                rows(store, found.entities(), columns, headings),
                found.pager(),
                total == 0 ? "" : PageAddresses.csv(cql),
                sentences(hints));
    }

    static ResultTable tableFor(Query.Head head, Store store, Warnings hints) {
        if (head.kind() != Query.Kind.SELECT) {
            return ResultTable.ofWholeEntities();
        }
        List<Entity> definitions = store.definitions();
        new QueryWarnings(definitions, hints).aboutColumns(head.columns());
        return ResultTable.of(head.columns(), new Subtypes(definitions));
    }

    boolean hasRows() {
        return !rows.isEmpty();
    }

    /** Each row starts with its id in any case. */
    private static boolean isWorthShowing(ResultColumn column, Query.Head head, List<Entity> entities) {
        return !column.title().equalsIgnoreCase("id")
                && (head.kind() == Query.Kind.SELECT
                        || values(column, entities).findAny().isPresent());
    }

    private static boolean holdsNumbers(ResultColumn column, List<Entity> entities) {
        return values(column, entities)
                .allMatch(item -> !item.isReference()
                        && (item.value() instanceof IntegerValue || item.value() instanceof FloatValue));
    }

    private static Stream<Cell.Item> values(ResultColumn column, List<Entity> entities) {
        return entities.stream()
                .flatMap(entity -> column.cell(entity).items().stream().limit(ITEMS_IN_A_CELL));
    }

    private static List<Row> rows(
            Store store, List<Entity> entities, List<ResultColumn> columns, List<Heading> headings) {
        ReferenceTargets targets =
                new ReferenceTargets(store, columns.stream().flatMap(column -> values(column, entities)));
        return entities.stream()
                .map(entity -> new Row(
                        new PageLink(String.valueOf(entity.id()), PageAddresses.record(entity)),
                        IntStream.range(0, columns.size())
                                .mapToObj(i -> entry(columns.get(i).cell(entity), headings.get(i), targets))
                                .toList()))
                .toList();
    }

    private static Entry entry(Cell cell, Heading heading, ReferenceTargets targets) {
        List<Cell.Item> all = cell.items();
        List<PageLink> items = all.stream()
                .limit(ITEMS_IN_A_CELL)
                .map(targets::show)
                .map(link -> new PageLink(Formats.shorten(link.text(), LONGEST_ITEM), link.address()))
                .toList();
        int more = all.size() - items.size();
        boolean isLong = items.stream().mapToInt(item -> item.text().length()).sum() > LONGEST_UNBROKEN_CELL;
        return new Entry(items, more == 0 ? "" : Formats.number(more), heading.isNumeric(), isLong);
    }

    private static void explainIfNone(long total, Store store, String cql, Warnings hints) {
        try {
            if (total == 0) {
                new QueryWarnings(store.definitions(), hints)
                        .about(Query.parse(cql).subject());
            }
        } catch (QuerySyntaxException knownOnlyToTheServer) {
            // A server has answered it, so there is nothing to point out.
        }
    }

    private static List<String> sentences(Set<String> hints) {
        return hints.stream().map(Formats::sentence).toList();
    }
}
