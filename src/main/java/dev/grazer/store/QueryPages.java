package dev.grazer.store;

import dev.grazer.entity.Entity;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Walks through the result of a query page by page, as often as wanted, so that one of any size fits in memory. Use it
 * inside {@link Store#readTogether}.
 */
public final class QueryPages {
    private static final int PAGE_LENGTH = 1000;

    private final Function<QueryPage, QueryResult> source;
    private final QueryResult first;
    private final long length;

    /** Asks for the first page. Entities after the limit are counted and not read. */
    public QueryPages(Store store, String cql, long limit) {
        this(page -> store.query(cql, page), limit);
    }

    /** The same for any source of pages, such as a search or a sorted result. */
    public QueryPages(Function<QueryPage, QueryResult> source, long limit) {
        this.source = source;
        this.first = source.apply(QueryPage.first((int) Math.min(limit, PAGE_LENGTH)));
        this.length = Math.min(limit, first.total());
    }

    /** How many entities match. */
    public long total() {
        return first.total();
    }

    /** How many of them are within the limit. */
    public long length() {
        return length;
    }

    /** Hands over the entities of a {@code FIND} or {@code SELECT}. It fails if the pages do not fit together. */
    public void forEach(Consumer<Entity> action) {
        forEachPage(page -> page.forEach(action));
    }

    /** Like {@link #forEach}, a page at a time. */
    public void forEachPage(Consumer<List<Entity>> action) {
        long offset = 0;
        while (offset < length) {
            List<Entity> page = offset == 0 ? first.entities() : pageAt(offset);
            if (page.isEmpty()) {
                throw new StoreException("the store has counted " + total() + " results, but sent only " + offset);
            }
            action.accept(page.subList(0, (int) Math.min(page.size(), length - offset)));
            offset += page.size();
        }
    }

    private List<Entity> pageAt(long offset) {
        StopSignal.check();
        QueryResult page = source.apply(new QueryPage(offset, (int) Math.min(length - offset, PAGE_LENGTH)));
        if (!page.etag().equals(first.etag()) || page.total() != first.total()) {
            throw new StoreException("the store has changed while the result was being read; run the query again");
        }
        return page.entities();
    }
}
