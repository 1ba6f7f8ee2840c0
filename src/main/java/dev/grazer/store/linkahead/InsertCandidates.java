package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fetches stored entities among which are all that equal a sent one: by path, by name, or by type and a value. */
final class InsertCandidates {
    private final ServerLookups reading;
    private final List<String> paths = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Clue, List<Value>> values = new LinkedHashMap<>();
    private final Set<Long> types = new LinkedHashSet<>();

    private record Clue(long type, Entity property) {}

    private InsertCandidates(ServerLookups reading) {
        this.reading = reading;
    }

    static List<Entity> of(List<Entity> sent, ServerLookups reading) {
        InsertCandidates lookalikes = new InsertCandidates(reading);
        sent.forEach(lookalikes::add);
        return lookalikes.fetch();
    }

    private void add(Entity entity) {
        String name = entity.name();
        if (entity.path() != null) {
            paths.add(entity.path());
        } else if (name != null && !name.isBlank()) {
            names.add(name);
        } else if (!entity.parents().isEmpty()) {
            Parent parent = entity.parents().get(0);
            definition(parent.id(), parent.name()).ifPresent(type -> addRecord(entity, requireNonNull(type.id())));
        }
    }

    private void addRecord(Entity record, long type) {
        for (Property property : record.properties()) {
            Optional<Value> plain = ListValues.items(property.value()).stream()
                    .filter(item -> !item.isNull()
                            && property.datatype() != null
                            && !property.datatype().isReference())
                    .findFirst();
            Optional<Entity> definition = plain.flatMap(item -> definition(property.id(), property.name()));
            if (definition.isPresent()) {
                values.computeIfAbsent(new Clue(type, definition.get()), absent -> new ArrayList<>())
                        .add(plain.orElseThrow());
                return;
            }
        }
        types.add(type);
    }

    private List<Entity> fetch() {
        List<Entity> found = new ArrayList<>(reading.files(paths));
        found.addAll(reading.named(names));
        values.forEach((clue, wanted) -> found.addAll(reading.records(clue.type(), clue.property(), wanted)));
        types.forEach(type -> found.addAll(reading.queries().all("FIND " + Cql.records(type))));
        return found;
    }

    /** One that came with the batch has another id by now. */
    private Optional<Entity> definition(@Nullable Long id, @Nullable String name) {
        boolean isStored = id != null && id > 0;
        return reading.definitions().stream()
                .filter(definition -> isStored
                        ? requireNonNull(definition.id()).equals(id)
                        : definition.text().equalsIgnoreCase(name))
                .findFirst();
    }
}
