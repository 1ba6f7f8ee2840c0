package dev.grazer.web.shortcuts;

import static java.util.Objects.requireNonNull;

import dev.grazer.cql.Query;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.StoreException;
import dev.grazer.store.UserStore;
import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;
import dev.grazer.wire.XmlCharacters;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The private shortcuts of one user. What cannot be done throws a {@link GrazerException} with the reason. */
public record OwnShortcuts(UserStore store) {
    private static final String DESCRIPTION = "templateDescription";
    private static final String QUERY = "Query";

    /** By the ids of their Records. */
    public SortedMap<Long, Shortcut> list() {
        SortedMap<Long, Shortcut> shortcuts = new TreeMap<>();
        for (Entity record : store.ownShortcuts()) {
            shortcuts.put(record.id(), new Shortcut(text(record, DESCRIPTION), text(record, QUERY)));
        }
        return shortcuts;
    }

    public void create(Shortcut shortcut) {
        check(shortcut);
        List<Entity> model = model();
        Entity type = definition(model, Role.RECORD_TYPE, UserStore.SHORTCUT_TYPE);
        Entity record = new Entity(Role.RECORD);
        record.parents().add(Parent.of(requireNonNull(type.id()), type.text()));
        store.insert(filled(record, shortcut, model));
    }

    public void update(long id, Shortcut shortcut) {
        Entity record = store.ownShortcuts().stream()
                .filter(own -> Objects.equals(own.id(), id))
                .findFirst()
                .orElseThrow(OwnShortcuts::unknown);
        check(shortcut);
        store.update(filled(record, shortcut, model()));
    }

    /** Deletes all or none, and returns what they were. */
    public SortedMap<Long, Shortcut> delete(Set<Long> ids) {
        SortedMap<Long, Shortcut> doomed = list();
        doomed.keySet().retainAll(ids);
        if (doomed.size() < ids.size()) {
            throw unknown();
        }
        if (!ids.isEmpty()) {
            store.delete(ids);
        }
        return doomed;
    }

    /** The same for an id that no entity has and for one of somebody else's. */
    public static InputException unknown() {
        return new InputException("you have no such shortcut");
    }

    /** The query must be valid with a number or with a text in its placeholders. */
    private void check(Shortcut shortcut) {
        shortcut.check();
        List<String> mistakes = Stream.of("2000", "text")
                .map(shortcut::fillAllWith)
                .map(this::mistakeIn)
                .flatMap(Optional::stream)
                .toList();
        if (mistakes.size() == 2) {
            throw new InputException("the query cannot be read: " + mistakes.get(0));
        }
    }

    private Optional<String> mistakeIn(String query) {
        try {
            Query.parse(query);
            return Optional.empty();
        } catch (QuerySyntaxException mistake) {
            return isKnownToTheStore(query) ? Optional.empty() : Optional.of(mistake.problem());
        }
    }

    /** A server may know filters that Grazer does not. */
    private boolean isKnownToTheStore(String query) {
        try {
            store.read(entities -> entities.query(query, QueryPage.first(0)));
            return true;
        } catch (InputException refused) {
            return false;
        }
    }

    /** The first user who saves a shortcut adds what the store lacks of their data model. */
    private List<Entity> model() {
        synchronized (OwnShortcuts.class) {
            for (String name : List.of(QUERY, DESCRIPTION)) {
                if (find(storedModel(), Role.PROPERTY, name).isEmpty()) {
                    store.insert(new Entity(Role.PROPERTY).setName(name).setDatatype(Datatype.TEXT));
                }
            }
            List<Entity> model = storedModel();
            if (find(model, Role.RECORD_TYPE, UserStore.SHORTCUT_TYPE).isPresent()) {
                return model;
            }
            Entity type = new Entity(Role.RECORD_TYPE).setName(UserStore.SHORTCUT_TYPE);
            for (String name : List.of(QUERY, DESCRIPTION)) {
                type.properties()
                        .add(Property.named(name)
                                .withId(definition(model, Role.PROPERTY, name).id())
                                .withImportance(Importance.OBLIGATORY));
            }
            store.insert(type);
            return storedModel();
        }
    }

    private List<Entity> storedModel() {
        return store.read(entities -> entities.findByName(List.of(UserStore.SHORTCUT_TYPE, DESCRIPTION, QUERY)));
    }

    private static Optional<Entity> find(List<Entity> model, Role role, String name) {
        return model.stream()
                .filter(entity -> entity.role() == role && name.equalsIgnoreCase(entity.name()))
                .findFirst();
    }

    private static Entity definition(List<Entity> model, Role role, String name) {
        return find(model, role, name)
                .orElseThrow(() -> new StoreException("the " + role.label() + " " + name
                        + ", which shortcuts need, has been added but cannot be found"));
    }

    private static Entity filled(Entity record, Shortcut shortcut, List<Entity> model) {
        set(record.properties(), definition(model, Role.PROPERTY, QUERY), shortcut.query());
        set(record.properties(), definition(model, Role.PROPERTY, DESCRIPTION), shortcut.description());
        XmlCharacters.problem(record).ifPresent(problem -> {
            throw new InputException(problem);
        });
        return record;
    }

    private static void set(List<Property> properties, Entity definition, String text) {
        for (int i = 0; i < properties.size(); i++) {
            if (definition.text().equalsIgnoreCase(properties.get(i).name())) {
                properties.set(i, properties.get(i).withValue(Value.of(text)).withOrigins(List.of()));
                return;
            }
        }
        properties.add(Property.named(definition.text()).withId(definition.id()).withValue(Value.of(text)));
    }

    private static String text(Entity record, String name) {
        return record.properties().stream()
                .filter(property -> name.equalsIgnoreCase(property.name()))
                .findFirst()
                .filter(property -> !property.value().isNull())
                .map(property -> property.value().text())
                .orElse("");
    }
}
