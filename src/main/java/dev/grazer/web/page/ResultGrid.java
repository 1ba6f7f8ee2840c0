package dev.grazer.web.page;

import static java.util.stream.Collectors.toSet;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.table.Cell;
import dev.grazer.cql.table.ResultColumn;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.SortOrder;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One page of a result, as a table. */
record ResultGrid(List<Heading> headings, List<Row> rows) {
    private static final int ITEMS_IN_A_CELL = 4;
    private static final int LONGEST_ITEM = 120;
    private static final int LONGEST_UNBROKEN_CELL = 30;

    /**
     * The head of a column.
     *
     * @param link leads to the result sorted by the column, if it can be sorted
     * @param sorted "ascending" or "descending" if it is sorted so now, else empty
     */
    record Heading(PageLink link, boolean isNumeric, String sorted) {}

    /** The label is missing from the rows of a {@code SELECT}. */
    record Row(
            PageLink id, @Nullable PageLink label, @Nullable StaleMark mark, List<Entry> entries) {}

    /** What a cell shows, and how many values it has beyond those. */
    record Entry(List<PageLink> items, String more, boolean isNumeric, boolean isLong) {}

    /** The entities of the page, and the state to sort from, which is null if the result cannot be sorted. */
    record Shown(
            List<Entity> entities,
            Map<Long, StaleMark> marks,
            @Nullable SearchState state) {}

    static ResultGrid of(Store store, ResultTable table, boolean isWhole, Shown shown) {
        List<Entity> entities = shown.entities();
        entities.forEach(table::include);
        List<ResultColumn> columns = table.columns().stream()
                .filter(column -> !column.title().equalsIgnoreCase("id"))
                .filter(column -> !isWhole
                        || (!isOwn(column, OwnColumn.NAME)
                                && values(column, entities).findAny().isPresent()))
                .toList();
        return of(store, columns, isWhole, shown);
    }

    /** For matches of several types, where a column for each property would be mostly empty. */
    static ResultGrid ofMatches(Store store, SearchWords words, Shown shown) {
        return of(store, List.of(new TypeColumn("type"), new MatchColumn(words)), true, shown);
    }

    private record TypeColumn(String title) implements ResultColumn {
        @Override
        public Cell cell(Entity entity) {
            return new Cell(List.of(Property.named(title).withValue(Value.of(EntityLabels.typeOf(entity)))));
        }
    }

    private static ResultGrid of(Store store, List<ResultColumn> columns, boolean isWhole, Shown shown) {
        List<Entity> entities = shown.entities();
        SearchState state = shown.state();
        List<Heading> headings = new ArrayList<>(List.of(heading("id", "id", false, state)));
        if (isWhole) {
            headings.add(heading(SortOrder.LABEL, SortOrder.LABEL, false, state));
        }
        Set<ResultColumn> numeric = columns.stream()
                .filter(column -> holdsNumbers(column, entities))
                .collect(toSet());
        columns.forEach(column -> headings.add(heading(
                column.title(),
                column instanceof TypeColumn || isOwn(column, OwnColumn.PARENT) ? "parent" : column.title(),
                numeric.contains(column),
                column instanceof MatchColumn ? null : state)));
        EntityLinks targets =
                EntityLinks.toTargets(store, columns.stream().flatMap(column -> values(column, entities)));
        EntityLinks labels = EntityLinks.to(store, isWhole ? entities : List.of());
        return new ResultGrid(
                headings,
                entities.stream()
                        .map(entity -> new Row(
                                new PageLink(String.valueOf(entity.id()), PageAddresses.record(entity)),
                                isWhole ? shortened(labels.of(entity)) : null,
                                shown.marks().get(entity.id()),
                                columns.stream()
                                        .map(column -> entry(column.cell(entity), numeric.contains(column), targets))
                                        .toList()))
                        .toList());
    }

    private static boolean isOwn(ResultColumn column, OwnColumn attribute) {
        return column instanceof ResultColumn.Own own && own.attribute() == attribute;
    }

    private static Heading heading(String title, String column, boolean isNumeric, @Nullable SearchState state) {
        if (state == null) {
            return new Heading(PageLink.plain(title), isNumeric, "");
        }
        SortOrder now = state.order();
        String sorted =
                now == null || !now.column().equals(column) ? "" : now.descending() ? "descending" : "ascending";
        SortOrder next = new SortOrder(column, sorted.equals("ascending"));
        return new Heading(
                new PageLink(title, state.set(SearchState.SORT, next.text()).address()), isNumeric, sorted);
    }

    private static boolean holdsNumbers(ResultColumn column, List<Entity> entities) {
        return values(column, entities).findAny().isPresent()
                && values(column, entities)
                        .allMatch(item -> !item.isReference()
                                && (item.value() instanceof IntegerValue || item.value() instanceof FloatValue));
    }

    private static Stream<Cell.Item> values(ResultColumn column, List<Entity> entities) {
        return entities.stream()
                .flatMap(entity -> column.cell(entity).items().stream().limit(ITEMS_IN_A_CELL));
    }

    private static Entry entry(Cell cell, boolean isNumeric, EntityLinks targets) {
        List<Cell.Item> all = cell.items();
        List<PageLink> items = all.stream()
                .limit(ITEMS_IN_A_CELL)
                .map(targets::show)
                .map(ResultGrid::shortened)
                .toList();
        int more = all.size() - items.size();
        boolean isLong = items.stream().mapToInt(item -> item.text().length()).sum() > LONGEST_UNBROKEN_CELL;
        return new Entry(items, more == 0 ? "" : Formats.number(more), isNumeric, isLong);
    }

    private static PageLink shortened(PageLink link) {
        return new PageLink(Formats.shorten(link.text(), LONGEST_ITEM), link.address());
    }
}
