package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNull;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Selector;
import dev.grazer.cql.Subtypes;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.Limit;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Cuts the entities of one page down to the columns of a {@code SELECT}. */
final class QuerySelection {
    /** Lists of references that lead in a circle multiply with each dot of a column. */
    static final Limit FOLLOWED = new Limit("query-followed-references", 1_000_000);

    private final Documents documents;
    private final History history;
    private final Subtypes subtypes;
    private final IdSet visible;
    private final Map<String, Set<Long>> propertiesByName = new HashMap<>();
    private final Map<Value, Optional<Entity>> targets = new HashMap<>();
    private long allowance = FOLLOWED.value();

    /** A reference to an entity that is not visible is not followed, and stays an id. */
    QuerySelection(Database database, Documents documents, Subtypes subtypes, IdSet visible) {
        this.documents = documents;
        this.history = new History(database, documents);
        this.subtypes = subtypes;
        this.visible = visible;
    }

    Entity cut(Entity whole, List<Selector> columns) {
        Entity part = new Entity(whole.role()).setId(whole.id());
        for (Selector column : columns) {
            if (!column.followsReference()) {
                OwnColumn.named(column.first()).ifPresent(own -> copy(own, whole, part));
            }
        }
        for (Property property : whole.properties()) {
            List<Selector> selecting = columns.stream()
                    .filter(column -> propertiesByName
                                    .computeIfAbsent(column.first(), subtypes::of)
                                    .contains(property.id())
                            || column.first().equalsIgnoreCase(property.name()))
                    .toList();
            List<Selector> beyond = selecting.stream()
                    .filter(Selector::followsReference)
                    .map(Selector::rest)
                    .toList();
            if (!beyond.isEmpty() && requireNonNull(property.datatype()).isReference()) {
                part.properties()
                        .add(property.withValue(ListValues.map(property.value(), item -> follow(item, beyond))));
            } else if (selecting.size() > beyond.size()) {
                part.properties().add(property);
            }
        }
        return part;
    }

    private void copy(OwnColumn own, Entity whole, Entity part) {
        if (own == OwnColumn.VERSION && whole.version() == null) {
            history.addHeads(List.of(whole));
        }
        own.copy(whole, part);
    }

    private Value follow(Value reference, List<Selector> columns) {
        if (--allowance < 0) {
            throw FOLLOWED.exceeded("references to follow for one page of a query's result");
        }
        Optional<Entity> target = targets.computeIfAbsent(reference, this::read);
        return target.isPresent() ? cut(target.get(), columns) : reference;
    }

    private Optional<Entity> read(Value reference) {
        if (reference instanceof VersionReference pinned && visible.contains(pinned.id())) {
            return history.find(pinned);
        }
        return reference instanceof IntegerValue id && visible.contains(id.longValue())
                ? documents.withIds(List.of(id.longValue())).stream()
                        .findFirst()
                        .map(documents::show)
                : Optional.empty();
    }
}
