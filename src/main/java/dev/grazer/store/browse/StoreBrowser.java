package dev.grazer.store.browse;

import dev.grazer.store.Store;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds entities by words and in any order. Use it, and what it returns, inside one {@link Store#readTogether}. */
public interface StoreBrowser {
    /** A store with indexes of its own for this. */
    interface Provider {
        StoreBrowser browser();
    }

    /** The store's own, or else one that does what queries allow. */
    static StoreBrowser of(Store store) {
        return store instanceof Provider provider ? provider.browser() : new QueryBrowser(store);
    }

    /**
     * The results of a query that have all of the words. Without an order the best matches of the words come first, and
     * without words the lowest ids.
     */
    Matches find(String cql, SearchWords words, @Nullable SortOrder order);

    /** How many results can be sorted. */
    long mostSorted();

    /** The ids of the properties that identify the records of a type, by the type's id. */
    default Map<Long, List<Long>> identifying() {
        return Map.of();
    }

    /** Brings the indexes up to date, so that the next search need not. */
    default void prepare() {}
}
