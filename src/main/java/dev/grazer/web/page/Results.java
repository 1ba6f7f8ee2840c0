package dev.grazer.web.page;

import dev.grazer.cql.Query;
import dev.grazer.cql.table.ResultTable;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.web.page.SearchState.Narrowing;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a search or a query: a number, or one page of a table with its filters.
 *
 * @param equivalent the query that the typed one and the filters make together; null if there is no filter
 * @param filters each leads to the result without it
 * @param pager null for {@code COUNT}
 */
record Results(
        String summary,
        List<Hint> hints,
        List<PageLink> filters,
        @Nullable Equivalent equivalent,
        @Nullable ResultGrid grid,
        @Nullable Pager pager,
        List<PageLink> downloads,
        @Nullable FacetPanel facets) {
    private static final int ROWS_ON_A_PAGE = 50;

    /** What may be amiss, and perhaps a link to what was meant. */
    record Hint(String advice, @Nullable PageLink remedy) {}

    /** The words are empty unless the result is also limited to their matches, which no query can say. */
    record Equivalent(PageLink query, String words) {}

    static Results of(Store store, ServedFolder folder, SearchState state, long page, boolean insistsOnFacets) {
        String cql = state.cql();
        Query.Head head = Query.parseHead(cql);
        Set<Hint> hints = new LinkedHashSet<>();
        if (head.kind() == Query.Kind.COUNT) {
            long total = store.query(cql, QueryPage.first(0)).total();
            hints.addAll(SearchHints.about(state, total, store));
            return new Results(
                    "Count: " + Formats.number(total),
                    List.copyOf(hints),
                    filters(state, store),
                    equivalent(state),
                    null,
                    null,
                    List.of(),
                    null);
        }
        Matches matches = state.findIn(store);
        FoundPage found = FoundPage.of(matches::page, page, ROWS_ON_A_PAGE, state.address() + "&page=");
        long total = found.pager().total();
        ResultTable table =
                ResultTable.of(head, store::definitions, hint -> hints.add(new Hint(Formats.sentence(hint), null)));
        hints.addAll(SearchHints.about(state, total, store));
        if (total == 0) {
            return new Results(
                    "No results",
                    List.copyOf(hints),
                    filters(state, store),
                    equivalent(state),
                    null,
                    null,
                    List.of(),
                    null);
        }
        SearchState toSort = total <= StoreBrowser.of(store).mostSorted() ? state : null;
        ResultGrid.Shown shown = new ResultGrid.Shown(found.entities(), folder.marks(store, found.entities()), toSort);
        boolean isMixed = !state.isQuery()
                && found.entities().stream()
                                .map(EntityLabels::typeOf)
                                .distinct()
                                .count()
                        > 1;
        return new Results(
                Formats.count(total, "result"),
                List.copyOf(hints),
                filters(state, store),
                equivalent(state),
                isMixed
                        ? ResultGrid.ofMatches(store, state.words(), shown)
                        : ResultGrid.of(store, table, head.kind() == Query.Kind.FIND, shown),
                found.pager(),
                List.of(
                        new PageLink("Download CSV", state.address(PageAddresses.CSV)),
                        new PageLink("RO-Crate", state.address(PageAddresses.CRATE))),
                facets(matches, total, state, store, insistsOnFacets));
    }

    boolean hasFilters() {
        return !filters.isEmpty();
    }

    private static @Nullable FacetPanel facets(
            Matches matches, long total, SearchState state, Store store, boolean insists) {
        Matches.Effort effort = total < 2 ? Matches.Effort.IMPOSSIBLE : matches.facetEffort();
        if (effort == Matches.Effort.IMPOSSIBLE) {
            return null;
        }
        return effort == Matches.Effort.SMALL || insists
                ? FacetPanel.of(matches.facets(), total, state, store)
                : FacetPanel.later(state);
    }

    private static @Nullable Equivalent equivalent(SearchState state) {
        return state.isNarrowed()
                ? new Equivalent(
                        new PageLink(
                                state.cql(),
                                SearchState.typing(state.cql())
                                        .plus(SearchState.SORT, state.get(SearchState.SORT))
                                        .address()),
                        state.words().text())
                : null;
    }

    private static List<PageLink> filters(SearchState state, Store store) {
        List<PageLink> filters = new ArrayList<>();
        if (!state.get(SearchState.FILES).isEmpty()) {
            filters.add(new PageLink("Files", state.without(SearchState.FILES).address()));
        }
        if (!state.get(SearchState.TYPE).isEmpty()) {
            filters.add(new PageLink(
                    state.get(SearchState.TYPE), state.without(SearchState.TYPE).address()));
        }
        for (SearchState.Condition condition : state.conditions()) {
            String value = condition.field().value();
            if (condition.kind() == Narrowing.REFERS_TO) {
                long id = FormFields.toNumber(value);
                value = new EntityLabels(store).ofIds(List.of(id)).getOrDefault(id, value);
            }
            filters.add(new PageLink(
                    String.join(
                                    " ",
                                    condition.property(),
                                    condition.operator(),
                                    Formats.shortenLabel(value, 60),
                                    condition.unit())
                            .strip(),
                    state.without(condition.field()).address()));
        }
        return filters;
    }
}
