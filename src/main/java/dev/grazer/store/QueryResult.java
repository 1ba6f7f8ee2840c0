package dev.grazer.store;

import dev.grazer.entity.Entity;
import java.util.List;

/**
 * One page of the answer to a query.
 *
 * @param total how many entities match, on all pages together
 * @param entities those of this page, in the order of their ids; none for {@code COUNT}. For {@code SELECT} each has
 *     its role, its id and the selected attributes and properties. Where a column follows a reference, the value is an
 *     {@link Entity} that is cut down in the same way.
 * @param etag changes with each write, so pages fit together only if it is the same; empty if a server sends none
 */
public record QueryResult(long total, List<Entity> entities, String etag) {
    public QueryResult {
        entities = List.copyOf(entities);
    }
}
