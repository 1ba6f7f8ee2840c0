package dev.grazer.sync.copy;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Copies the RecordTypes and Properties. One that the server has under the same name is used, and only added to. */
final class ModelCopy {
    private final List<Entity> own;
    private final Store server;
    private final Map<Long, Entity> onServer = new HashMap<>();

    /** Writes nothing, and fails if a Property has another datatype on the server. */
    ModelCopy(List<Entity> own, Store server) {
        this.own = own;
        this.server = server;
        match();
    }

    /** The server's definitions, by the ids of the store's. */
    Map<Long, Entity> onServer() {
        return onServer;
    }

    List<Entity> missing() {
        return own.stream()
                .filter(definition -> !onServer.containsKey(definition.id()))
                .toList();
    }

    void insertMissing(IdTranslation ids) {
        List<Entity> missing = missing();
        IdTranslation together = ids.with(missing.stream().map(Entity::id).collect(toSet()));
        server.insert(missing.stream().map(together::apply).toList());
        match();
    }

    /** Adds the parents, properties and default values that the server's definitions lack. Returns how many changed. */
    int extend(IdTranslation ids) {
        List<Entity> changed = new ArrayList<>();
        for (Entity definition : own) {
            Entity stored = requireNonNull(onServer.get(definition.id()));
            Entity extended = extended(stored, ids.apply(definition));
            if (!extended.parents().equals(stored.parents())
                    || !extended.properties().equals(stored.properties())
                    || !extended.value().equals(stored.value())) {
                changed.add(extended);
            }
        }
        server.update(changed);
        match();
        return changed.size();
    }

    private static Entity extended(Entity stored, Entity wanted) {
        Entity extended = stored.copy().setValue(stored.value().isNull() ? wanted.value() : stored.value());
        wanted.parents().stream()
                .filter(parent -> stored.parents().stream().noneMatch(it -> Objects.equals(it.id(), parent.id())))
                .forEach(extended.parents()::add);
        Set<Long> present = stored.properties().stream().map(Property::id).collect(toSet());
        for (Property use : wanted.properties()) {
            if (present.contains(use.id())) {
                extended.properties()
                        .replaceAll(it -> Objects.equals(it.id(), use.id())
                                        && it.value().isNull()
                                        && Objects.equals(it.datatype(), use.datatype())
                                ? it.withValue(use.value())
                                : it);
            } else {
                extended.properties().add(use);
            }
        }
        return extended;
    }

    private void match() {
        Map<String, Entity> byName = new HashMap<>();
        server.definitions().forEach(definition -> byName.putIfAbsent(key(definition), definition));
        for (Entity definition : own) {
            Entity same = byName.get(key(definition));
            if (same == null) {
                continue;
            }
            if (!String.valueOf(same.datatype()).equalsIgnoreCase(String.valueOf(definition.datatype()))) {
                throw new StoreException("the Property " + quote(definition.text()) + " is " + definition.datatype()
                        + " in the store and " + same.datatype() + " on the server; change or rename one of the two");
            }
            onServer.put(definition.id(), same);
        }
    }

    private static String key(Entity definition) {
        return definition.role() + " " + Names.fold(definition.text());
    }
}
