package dev.grazer.web.page;

import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import java.util.List;
import java.util.function.Function;

/** One page of the entities that a query finds. */
record FoundPage(List<Entity> entities, Pager pager) {
    /** A page past the end gives the last one. The address is as {@link Pager} takes it. */
    static FoundPage of(Function<QueryPage, QueryResult> pages, long page, int length, String address) {
        QueryPage wanted = Pager.part(page, length);
        QueryResult result = pages.apply(wanted);
        Pager pager = Pager.of(address, page, length, result.total());
        return new FoundPage((pager.part().equals(wanted) ? result : pages.apply(pager.part())).entities(), pager);
    }
}
