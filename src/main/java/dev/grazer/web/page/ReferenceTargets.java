package dev.grazer.web.page;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Entity;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.Store;
import dev.grazer.text.value.IntegerValue;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The entities that the values on one page refer to, fetched in one batch. */
final class ReferenceTargets {
    private final Map<Long, Entity> byId;

    ReferenceTargets(Store store, Stream<Cell.Item> shown) {
        Set<Long> ids = shown.flatMap(item -> idOf(item).stream()).collect(toSet());
        this.byId = store.retrieve(ids).stream().collect(toMap(Entity::id, Function.identity()));
    }

    /** A value as text, or as a link if it refers to an entity that the user can see. */
    PageLink show(Cell.Item item) {
        return idOf(item).map(byId::get).map(PageLink::to).orElseGet(() -> PageLink.plain(item.text()));
    }

    static Optional<Long> idOf(Cell.Item item) {
        if (item.value() instanceof VersionReference pinned) {
            return Optional.of(pinned.id());
        }
        return item.isReference() && item.value() instanceof IntegerValue id && id.fitsLong()
                ? Optional.of(id.longValue())
                : Optional.empty();
    }
}
