package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stored data model, by name and by id. */
public final class DefinitionCache {
    private final Map<Long, Definition> byId = new LinkedHashMap<>();
    private final Map<String, List<Definition>> types = new HashMap<>();
    private final Map<String, List<Definition>> properties = new HashMap<>();
    private final Map<KindKey, Kind> kinds = new HashMap<>();

    private final List<Definition> byIndex = new ArrayList<>();

    private record KindKey(Role role, List<Definition> parents) {}

    public DefinitionCache(List<Entity> entities) {
        for (Entity entity : entities) {
            Definition definition = new Definition(entity, byIndex.size());
            byIndex.add(definition);
            byId.put(definition.id(), definition);
            (definition.isType() ? types : properties)
                    .computeIfAbsent(Names.fold(definition.name()), name -> new ArrayList<>())
                    .add(definition);
        }
        byId.values().forEach(definition -> definition.link(byId));
    }

    @Nullable
    public Definition withId(@Nullable Long id) {
        return byId.get(id);
    }

    Definition withIndex(int index) {
        return byIndex.get(index);
    }

    /** The RecordType with this name or id. */
    @Nullable
    public Definition type(Value nameOrId) {
        if (nameOrId instanceof IntegerValue id) {
            Definition found = id.fitsLong() ? byId.get(id.longValue()) : null;
            return found != null && found.isType() ? found : null;
        }
        return only(types, nameOrId.text());
    }

    /** The Property with this name, or else the RecordType. */
    @Nullable
    public Definition property(String name) {
        Definition property = only(properties, name);
        return property != null ? property : only(types, name);
    }

    /** Changes with anything in the model that a crawl goes by. */
    public long digest() {
        Digest digest = new Digest();
        for (Definition definition : byId.values()) {
            Entity entity = definition.entity();
            digest.add(definition.id()).add(definition.name()).add(entity.datatype() + " " + entity.unit());
            definition.parents().forEach(parent -> digest.add(parent.id()));
            definition.obligatory().forEach(property -> digest.add(-property.id()));
        }
        return digest.value();
    }

    List<Definition> types() {
        return byIndex.stream().filter(Definition::isType).toList();
    }

    public List<String> typeNames() {
        return types().stream().map(Definition::name).toList();
    }

    public List<String> propertyNames() {
        return byId.values().stream().map(Definition::name).toList();
    }

    /** The one instance for this role and these parents. */
    public Kind kind(Role role, List<Definition> parents) {
        return kinds.computeIfAbsent(
                new KindKey(role, parents),
                key -> new Kind(role, parents.stream().distinct().toList()));
    }

    public Kind kindOf(Entity stored) {
        return kind(
                stored.role(),
                stored.parents().stream()
                        .map(parent -> byId.get(parent.id()))
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** The first one's role, with the parents of both. */
    Kind union(Kind first, Kind second) {
        if (first.parents().containsAll(second.parents())) {
            return first;
        }
        return kind(
                first.role(),
                Stream.concat(first.parents().stream(), second.parents().stream())
                        .distinct()
                        .toList());
    }

    private static @Nullable Definition only(Map<String, List<Definition>> byName, String name) {
        List<Definition> found = byName.get(Names.fold(name));
        if (found != null && found.size() > 1) {
            throw new InputException("the data model defines " + quote(name) + " more than once, with the ids "
                    + ShownValues.list(found, definition -> Long.toString(definition.id())));
        }
        return found == null ? null : found.get(0);
    }
}
