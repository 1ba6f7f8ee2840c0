package dev.grazer.store.browse;

import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import java.util.List;

/** The entities that a {@link StoreBrowser} has found, in their order. */
public interface Matches {
    /** Like {@link dev.grazer.store.Store#query}. */
    QueryResult page(QueryPage page);

    /** What it takes to get the {@link #facets}. */
    default Effort facetEffort() {
        return Effort.IMPOSSIBLE;
    }

    default Facets facets() {
        return new Facets(List.of(), 0, List.of());
    }

    enum Effort {
        SMALL,
        /** There are many results, or an index has much to catch up on. */
        LARGE,
        IMPOSSIBLE
    }
}
