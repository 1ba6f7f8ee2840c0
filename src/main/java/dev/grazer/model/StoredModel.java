package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The part of a store that a model deals with: every RecordType and Property, and the Records and Files of some names.
 * A use here has only the datatype, unit and description that are its own, as in a model.
 */
final class StoredModel {
    private final Map<Long, Entity> byId = new LinkedHashMap<>();
    private final Map<String, List<Entity>> byName = new HashMap<>();

    StoredModel(Store store, Collection<String> recordNames) {
        store.definitions().forEach(this::add);
        store.findByName(recordNames).forEach(this::add);
        byId.values().forEach(entity -> entity.properties().replaceAll(this::withoutDefaults));
    }

    private void add(Entity entity) {
        if (byId.putIfAbsent(requireNonNull(entity.id()), entity) == null) {
            byName.computeIfAbsent(Names.fold(entity.text()), unused -> new ArrayList<>())
                    .add(entity);
        }
    }

    private Property withoutDefaults(Property use) {
        Entity definition = byId.get(use.id());
        return definition == null ? use : PropertyUses.withoutDefaults(use, definition);
    }

    Optional<Entity> withId(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The entities of any role that have this name in any letter case. */
    List<Entity> named(String name) {
        return byName.getOrDefault(Names.fold(name), List.of());
    }

    List<String> definitionNames() {
        return byId.values().stream()
                .filter(PropertyUses::isDefinition)
                .map(Entity::text)
                .toList();
    }

    /** The Property of this name, else the RecordType. */
    Optional<Entity> definition(String name, Place place) {
        return ofRole(Role.PROPERTY, name, place).or(() -> ofRole(Role.RECORD_TYPE, name, place));
    }

    /** The entity that a name alone stands for: a definition, else a Record, else a File. */
    Optional<Entity> find(String name, Place place) {
        return definition(name, place)
                .or(() -> ofRole(Role.RECORD, name, place))
                .or(() -> ofRole(Role.FILE, name, place));
    }

    Entity extern(Place place) {
        return find(place.entity(), place)
                .orElseThrow(() -> place.fault("is listed under extern, but is not in the store"
                        + didYouMean(place.entity(), definitionNames())));
    }

    private Optional<Entity> ofRole(Role role, String name, Place place) {
        return atMostOne(
                named(name).stream().filter(entity -> entity.role() == role).toList(), place);
    }

    static Optional<Entity> atMostOne(List<Entity> hits, Place place) {
        if (hits.size() > 1) {
            String examples = hits.stream()
                    .limit(3)
                    .map(hit -> hit.role().label() + " " + hit.id())
                    .collect(Collectors.joining(", "));
            throw place.fault("the name " + quote(hits.get(0).text()) + " is ambiguous: the store has it " + hits.size()
                    + " times (" + examples + (hits.size() > 3 ? ", ...)" : ")"));
        }
        return hits.stream().findFirst();
    }
}
