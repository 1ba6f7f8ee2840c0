package dev.grazer.web.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The links to the entities on one page. All that a page calls an entity comes from here, in one batch. */
final class EntityLinks {
    private final Map<Long, String> labels;

    private EntityLinks(Store store, List<Entity> entities) {
        labels = new HashMap<>(new EntityLabels(store).of(entities));
        // A whole path would crowd a table.
        entities.forEach(entity -> labels.computeIfPresent(
                entity.id(),
                (id, label) -> label.equals(entity.path()) && !label.endsWith("/")
                        ? label.substring(label.lastIndexOf('/') + 1)
                        : label));
    }

    /** Takes whole entities. */
    static EntityLinks to(Store store, List<Entity> entities) {
        return new EntityLinks(store, entities);
    }

    static EntityLinks toTargets(Store store, Stream<Cell.Item> shown) {
        return to(
                store,
                store.retrieve(shown.flatMap(item -> item.target().stream()).collect(toSet())));
    }

    /** Takes one of the entities that this was made for. */
    PageLink of(Entity entity) {
        return new PageLink(requireNonNull(labels.get(entity.id())), PageAddresses.record(entity));
    }

    /** A value as text, or as a link if it refers to an entity that the user can see. */
    PageLink show(Cell.Item item) {
        return item.target()
                .flatMap(id ->
                        Optional.ofNullable(labels.get(id)).map(label -> new PageLink(label, PageAddresses.record(id))))
                .orElseGet(() -> PageLink.plain(item.text()));
    }
}
