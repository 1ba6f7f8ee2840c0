package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.SortOrder;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new store for each test, with a small data model. */
abstract class BrowsedStore {
    @TempDir
    Path folder;

    Store store;
    private final Map<String, Long> definitions = new HashMap<>();

    @BeforeEach
    void makeModel() {
        store = Stores.write(folder);
        define(new Entity(Role.RECORD_TYPE).setName("Site"));
        define(new Entity(Role.RECORD_TYPE).setName("Sample"));
        define(ofType("Sample", new Entity(Role.RECORD_TYPE).setName("Core")));
        Map.of("note", "TEXT", "tags", "LIST<TEXT>", "count", "INTEGER", "day", "DATETIME", "wet", "BOOLEAN")
                .forEach((name, type) ->
                        define(new Entity(Role.PROPERTY).setName(name).setDatatype(Datatype.of(type))));
        define(new Entity(Role.PROPERTY)
                .setName("mass")
                .setDatatype(Datatype.DOUBLE)
                .setUnit("g"));
    }

    @AfterEach
    void closeStore() {
        store.close();
    }

    Entity record(String type, @Nullable String name, Property... properties) {
        Entity record = ofType(type, new Entity(Role.RECORD).setName(name));
        record.properties().addAll(List.of(properties));
        return record;
    }

    Property value(String property, Value value) {
        return Property.named(property).withId(definitions.get(property)).withValue(value);
    }

    Property text(String property, String text) {
        return value(property, Value.of(text));
    }

    List<Long> insert(Entity... entities) {
        return store.insert(List.of(entities));
    }

    <T> T browse(String cql, String words, @Nullable String order, Function<Matches, T> work) {
        List<T> result = new ArrayList<>();
        store.readTogether(() -> result.add(work.apply(StoreBrowser.of(store)
                .find(cql, new SearchWords(words), order == null ? null : SortOrder.parse(order)))));
        return result.get(0);
    }

    /** The names or paths of all matches, in their order. */
    List<String> found(String cql, String words, @Nullable String order) {
        return browse(cql, words, order, matches -> matches.page(QueryPage.ALL).entities()).stream()
                .map(entity -> requireNonNullElse(entity.name(), String.valueOf(entity.path())))
                .toList();
    }

    List<String> search(String words) {
        return found(SearchWords.SEARCHED, words, null);
    }

    private Entity ofType(String type, Entity entity) {
        entity.parents().add(Parent.of(definitions.get(type), type));
        return entity;
    }

    private void define(Entity definition) {
        definitions.put(definition.name(), insert(definition).get(0));
    }
}
