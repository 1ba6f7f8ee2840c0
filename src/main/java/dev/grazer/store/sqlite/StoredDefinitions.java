package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.StoreException;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One state of the data model: what each RecordType and Property means where it is used. It never changes. */
final class StoredDefinitions {
    private final Map<Long, Definition> byId = new HashMap<>();
    private final Map<String, List<Definition>> byName = new HashMap<>();

    /**
     * A RecordType or Property.
     *
     * @param datatype as it is stored; a RecordType is a reference to itself
     */
    record Definition(
            long id,
            Role role,
            String name,
            Datatype datatype,
            @Nullable String unit,
            @Nullable String description) {
        static Definition of(long id, Role role, @Nullable String name, Meaning meaning) {
            Datatype datatype =
                    role == Role.PROPERTY && meaning.datatype() != null ? meaning.datatype() : referenceTo(id, false);
            return new Definition(
                    id, role, Objects.requireNonNullElse(name, ""), datatype, meaning.unit(), meaning.description());
        }

        boolean isCalled(String other) {
            return name.equals(other) || Names.fold(name).equals(Names.fold(other));
        }
    }

    StoredDefinitions(Collection<Definition> definitions) {
        definitions.forEach(definition -> byId.put(definition.id(), definition));
        for (Definition definition : byId.values()) {
            byName.computeIfAbsent(Names.fold(definition.name()), name -> new ArrayList<>())
                    .add(definition);
        }
    }

    /** A datatype as it is stored. */
    static Datatype referenceTo(long id, boolean isList) {
        return new Datatype(Long.toString(id), isList);
    }

    /** These definitions, with some added or replaced. */
    StoredDefinitions with(List<Definition> changed) {
        if (changed.isEmpty()) {
            return this;
        }
        List<Definition> all = new ArrayList<>(byId.values());
        all.addAll(changed);
        return new StoredDefinitions(all);
    }

    @Nullable
    Definition find(long id) {
        return byId.get(id);
    }

    /** The definition that a stored document refers to. */
    Definition get(long id) {
        Definition definition = byId.get(id);
        if (definition == null) {
            throw new StoreException("the store is damaged: the RecordType or Property " + id + " is missing");
        }
        return definition;
    }

    /** Those with this name, in any letter case. */
    List<Definition> named(String name) {
        return byName.getOrDefault(Names.fold(name), List.of());
    }

    /** The datatype of a use, as it is stored. */
    Datatype datatypeOf(Use use) {
        Datatype own = use.overrides().datatype();
        return own != null ? own : get(use.property()).datatype();
    }

    /** A stored datatype with the name in place of the id. */
    Datatype show(Datatype stored) {
        return stored.namesEntity()
                ? new Datatype(get(Long.parseLong(stored.element())).name(), stored.isList())
                : stored;
    }

    /** A use with all that it takes from its definition. */
    Property show(Use use) {
        Definition definition = get(use.property());
        Meaning own = use.overrides();
        Datatype datatype = own.datatype() != null ? own.datatype() : definition.datatype();
        return new Property(
                definition.id(),
                use.name() != null ? use.name() : definition.name(),
                own.description() != null ? own.description() : definition.description(),
                show(datatype),
                own.unit() != null ? own.unit() : definition.unit(),
                VersionPins.show(use.value(), datatype),
                use.importance(),
                use.origins());
    }
}
