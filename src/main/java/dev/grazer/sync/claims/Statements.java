package dev.grazer.sync.claims;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.store.ledger.IdentifyingTable;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.plan.Content;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.Digest;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes statements of what was scanned and of what is stored, in a form in which the two can be compared. */
public final class Statements {
    private static final Statement.Topic NAME = new Statement.Topic(Statement.Aspect.NAME, 0);
    private static final Statement.Topic DESCRIPTION = new Statement.Topic(Statement.Aspect.DESCRIPTION, 0);
    private static final Statement.Topic PATH = new Statement.Topic(Statement.Aspect.PATH, 0);
    private static final List<Datatype> PLAIN_DATATYPES =
            List.of(Datatype.TEXT, Datatype.INTEGER, Datatype.DOUBLE, Datatype.BOOLEAN, Datatype.DATETIME);

    private Statements() {}

    public static Statement of(Content content, Collection<Definition> parents) {
        List<Statement.Item> items = new ArrayList<>(content.properties().size() + 2);
        addAttributes(content.name(), content.description(), content.path(), items);
        parents.forEach(parent -> items.add(parent(parent.id())));
        content.properties().forEach((property, facts) -> {
            Fact first = facts.get(0);
            long digest = facts.size() == 1
                    ? digest(first.key())
                    : digest(facts.stream().map(Fact::key));
            items.add(new Statement.Item(value(property.id()), digest, first.value() instanceof ListValue));
            if (first.unit() != null) {
                items.add(text(unit(property.id()), first.unit()));
            }
        });
        return new Statement(items);
    }

    /** A property that the entity has under a name of its own is left out, since no crawl writes one. */
    public static Statement of(Entity stored, DefinitionCache model) {
        List<Statement.Item> items = new ArrayList<>();
        addAttributes(stored.name(), stored.description(), stored.path(), items);
        stored.parents().forEach(parent -> items.add(parent(requireNonNull(parent.id()))));
        uses(stored, model).forEach((id, uses) -> {
            Property first = uses.get(0);
            long digest = digest(uses.stream().map(use -> ValueKeys.of(datatypeOf(use), use.value())));
            items.add(new Statement.Item(value(id), digest, first.value() instanceof ListValue));
            if (first.unit() != null) {
                items.add(text(unit(id), first.unit()));
            }
        });
        return new Statement(items);
    }

    /** Whether a crawl that says this would leave the stored entity as it is. */
    public static boolean isHeld(Statement said, Statement stored) {
        Map<Statement.Topic, List<Statement.Item>> held = stored.byTopic();
        return said.items().stream().allMatch(item -> {
            List<Statement.Item> there = held.get(item.topic());
            boolean isValue = item.topic().aspect() == Statement.Aspect.VALUE;
            return there == null
                    ? item.digest() == 0 && !isValue
                    : there.get(0).digest() == item.digest() || (isValue && item.digest() == 0);
        });
    }

    /** Whether one of the items gave the stored one, be it under a datatype that the property no longer has. */
    public static boolean gave(List<Statement.Item> said, Statement.Item stored, Entity entity) {
        Set<Long> digests = said.stream().map(Statement.Item::digest).collect(Collectors.toSet());
        if (digests.contains(stored.digest()) || stored.topic().aspect() != Statement.Aspect.VALUE) {
            return digests.contains(stored.digest());
        }
        List<Property> uses = entity.properties().stream()
                .filter(use -> Objects.equals(use.id(), stored.topic().id()))
                .toList();
        return PLAIN_DATATYPES.stream()
                .anyMatch(datatype -> digests.contains(digest(uses.stream()
                        .map(use -> ValueKeys.of(
                                datatype,
                                ListValues.map(
                                        use.value(),
                                        item -> Conversions.toElement(item, datatype)
                                                .orElse(item)))))));
    }

    /** Whether the item is part of what identifies an entity with these identifying properties. */
    public static boolean identifies(Statement.Topic topic, List<Long> identifying) {
        return switch (topic.aspect()) {
            case PARENT, PATH -> true;
            case NAME -> identifying.contains(IdentifyingTable.NAME);
            case DESCRIPTION -> false;
            case VALUE, UNIT, SHAPE -> identifying.contains(topic.id());
        };
    }

    /** Whether the item is a unit that the property has from its definition, and so says nothing. */
    public static boolean isUsualUnit(Statement.Item item, DefinitionCache model) {
        Definition property = item.topic().aspect() == Statement.Aspect.UNIT
                ? model.withId(item.topic().id())
                : null;
        String usual = property == null ? null : property.entity().unit();
        return usual != null && text(item.topic(), usual).equals(item);
    }

    /** Whether this is a use of a property under the name of its definition. */
    public static boolean isPlainUse(Property use, DefinitionCache model) {
        Definition definition = model.withId(use.id());
        return definition != null && definition.isPlainUse(use);
    }

    public static Statement.Topic value(long property) {
        return new Statement.Topic(Statement.Aspect.VALUE, property);
    }

    public static Statement.Topic unit(long property) {
        return new Statement.Topic(Statement.Aspect.UNIT, property);
    }

    private static Map<Long, List<Property>> uses(Entity stored, DefinitionCache model) {
        return stored.properties().stream()
                .filter(use -> isPlainUse(use, model))
                .collect(Collectors.groupingBy(
                        use -> requireNonNull(use.id()), LinkedHashMap::new, Collectors.toList()));
    }

    private static Datatype datatypeOf(Property use) {
        return requireNonNullElse(use.datatype(), Datatype.TEXT);
    }

    private static void addAttributes(
            @Nullable String name, @Nullable String description, @Nullable String path, List<Statement.Item> items) {
        if (name != null) {
            items.add(text(NAME, name));
        }
        if (description != null) {
            items.add(text(DESCRIPTION, description));
        }
        if (path != null) {
            items.add(text(PATH, path));
        }
    }

    private static Statement.Item parent(long id) {
        return new Statement.Item(new Statement.Topic(Statement.Aspect.PARENT, id), 1, false);
    }

    private static Statement.Item text(Statement.Topic topic, String text) {
        return new Statement.Item(
                topic, text.isEmpty() ? 0 : new Digest().add(text).value(), false);
    }

    /** The order of a multi-property's values does not count. */
    private static long digest(Stream<Value> keys) {
        return keys.mapToLong(Statements::digest).distinct().sum();
    }

    private static long digest(Value key) {
        if (key.equals(ValueKeys.NO_VALUE)) {
            return 0;
        }
        Digest digest = new Digest();
        for (Value element : ValueKeys.elements(key)) {
            // A reference to an entity that is yet to be inserted equals no stored one.
            digest.add(element instanceof Merged entity ? Value.of(~entity.firstRow()) : element);
        }
        return digest.value();
    }
}
