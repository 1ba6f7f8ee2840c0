package dev.grazer.web.shortcuts;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.StoreException;
import dev.grazer.store.UserStore;
import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;
import dev.grazer.wire.XmlCharacters;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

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
        shortcut.check();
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
        shortcut.check();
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

    private List<Entity> model() {
        return store.read(entities -> entities.findByName(List.of(UserStore.SHORTCUT_TYPE, DESCRIPTION, QUERY)));
    }

    private static Entity definition(List<Entity> model, Role role, String name) {
        return model.stream()
                .filter(entity -> entity.role() == role && name.equalsIgnoreCase(entity.name()))
                .findFirst()
                .orElseThrow(() -> new StoreException("the store has no data model for shortcuts; an administrator adds"
                        + " it with \"grazer model sync config/query_template_datamodel.yml\""));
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
