package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.Document.Head;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.store.sqlite.StoredDefinitions.Definition;
import dev.grazer.store.sqlite.TargetIds.Mention;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns the entities of one write into documents, or throws a {@link Refusal}. It writes nothing. */
final class DocumentBatch {
    private final List<Entity> entities;
    private final TargetIds links;
    private final StoredValues values;
    private final StoredDefinitions stored;
    private final StoredDefinitions definitions;

    DocumentBatch(List<Entity> entities, TargetIds links, StoredDefinitions stored) {
        this.entities = entities;
        this.links = links;
        this.stored = stored;
        this.values = new StoredValues(links);
        // The names come first, since a datatype may name a RecordType of this batch.
        StoredDefinitions names = stored.with(definitions(entity -> Meaning.NONE));
        this.definitions = stored.with(definitions(entity -> meaning(entity, names)));
    }

    /** The data model once the batch is written. */
    StoredDefinitions definitions() {
        return definitions;
    }

    List<Document> documents() {
        List<Document> documents = entities.stream().map(this::document).toList();
        links.requireTargets();
        return documents;
    }

    private List<Definition> definitions(Function<Entity, Meaning> meaning) {
        return entities.stream()
                .filter(entity -> Document.isDefinition(entity.role()))
                .map(entity -> Definition.of(links.idOf(entity), entity.role(), entity.name(), meaning.apply(entity)))
                .toList();
    }

    private Document document(Entity entity) {
        Head head = head(entity);
        Value value = values.of(entity.value(), head.meaning().datatype(), new Mention(entity, "default value", null));
        List<Long> parents = new ArrayList<>();
        for (Parent parent : entity.parents()) {
            Long id = idOf(parent.id(), parent.name(), new Mention(entity, "parent", parent.name()));
            if (!parents.contains(id)) {
                parents.add(id);
            }
        }
        List<Use> uses = new ArrayList<>(entity.properties().size());
        for (Property property : entity.properties()) {
            uses.add(use(entity, property));
        }
        return new Document(links.idOf(entity), entity.role(), head, value, parents, uses);
    }

    private Head head(Entity entity) {
        String name = set(entity.name());
        if (name == null && Document.isDefinition(entity.role())) {
            throw new Refusal(entity, "it has no name");
        }
        if (entity.role() == Role.PROPERTY && entity.datatype() == null) {
            throw new Refusal(entity, "it has no datatype");
        }
        Meaning meaning = meaning(entity, definitions);
        if (entity.role() != Role.FILE) {
            return new Head(name, meaning, null, null, null, entity.origin());
        }
        if (set(entity.path()) == null) {
            throw new Refusal(entity, "it has no path");
        }
        return new Head(name, meaning, entity.path(), entity.size(), entity.checksum(), entity.origin());
    }

    private Use use(Entity entity, Property property) {
        Mention byName = new Mention(entity, "property", property.name());
        long id = idOf(property.id(), property.name(), byName);
        Definition definition = definitions.find(id);
        if (definition == null) {
            throw byName.refuse("has the id " + property.id() + ", which no Property or RecordType has");
        }
        Mention mention = new Mention(entity, "property", definition.name(), property.origins());
        Datatype datatype = datatype(property, definition, mention);
        Meaning overrides = new Meaning(
                override(datatype, definition.datatype()),
                override(set(property.unit()), definition.unit()),
                override(set(property.description()), definition.description()));
        Value value = values.of(property.value(), datatype, mention);
        return new Use(id, ownName(property, definition), value, overrides, property.importance(), property.origins());
    }

    /** A definition that this batch renames is still known by its old name to the rest of the batch. */
    private @Nullable String ownName(Property property, Definition definition) {
        String name = set(property.name());
        if (name == null || definition.isCalled(name)) {
            return null;
        }
        Definition before = stored.find(definition.id());
        return before != null && before.isCalled(name) ? null : name;
    }

    private Datatype datatype(Property property, Definition definition, Mention mention) {
        Datatype given = property.datatype();
        Datatype datatype = definition.datatype();
        if (given != null) {
            // The definition's own type needs no search, even if another has the same name.
            datatype = given.element().equals(definitions.show(datatype).element())
                    ? new Datatype(datatype.element(), given.isList())
                    : stored(given, definitions, mention);
        }
        return property.value() instanceof ListValue list && !list.items().isEmpty() ? datatype.asList() : datatype;
    }

    private long idOf(@Nullable Long id, @Nullable String name, Mention mention) {
        if (id != null) {
            return links.toId(id, mention);
        }
        List<Definition> named = name == null ? List.of() : definitions.named(name);
        if (named.size() != 1) {
            throw mention.refuse("has no id, and no single RecordType or Property has that name");
        }
        return named.get(0).id();
    }

    private static Meaning meaning(Entity entity, StoredDefinitions names) {
        Datatype datatype = entity.datatype();
        return new Meaning(
                datatype == null ? null : stored(datatype, names, new Mention(entity, "definition", null)),
                set(entity.unit()),
                set(entity.description()));
    }

    private static Datatype stored(Datatype datatype, StoredDefinitions names, Mention mention) {
        if (!datatype.namesEntity()) {
            return datatype;
        }
        List<Definition> named = prefer(names.named(datatype.element()), it -> it.role() == Role.RECORD_TYPE);
        named = prefer(named, it -> it.name().equals(datatype.element()));
        if (named.size() != 1) {
            throw mention.refuse("has the datatype " + Messages.quote(datatype.element()) + ", and "
                    + (named.isEmpty() ? "no RecordType has" : "several RecordTypes have") + " that name");
        }
        return StoredDefinitions.referenceTo(named.get(0).id(), datatype.isList());
    }

    private static List<Definition> prefer(List<Definition> definitions, Predicate<Definition> better) {
        List<Definition> preferred = definitions.stream().filter(better).toList();
        return preferred.isEmpty() ? definitions : preferred;
    }

    private static <T> @Nullable T override(@Nullable T own, @Nullable T defined) {
        return own == null || own.equals(defined) ? null : own;
    }

    private static @Nullable String set(@Nullable String text) {
        return text == null || text.isEmpty() ? null : text;
    }
}
