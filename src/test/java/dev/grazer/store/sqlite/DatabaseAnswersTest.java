package dev.grazer.store.sqlite;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entities;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.RecordedAnswers;
import dev.grazer.store.Store;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Asks the store what record_database_answers.py has asked the procedures of a real LinkAhead database. Where the store
 * answers otherwise on purpose, differences.jsonl has its answer and the reason.
 */
class DatabaseAnswersTest {
    private final Map<String, Entity> byKey = new HashMap<>();
    private final Map<Long, String> keys = new HashMap<>();
    private final Map<Long, List<String>> versions = new HashMap<>();

    @Test
    void theStoreAnswersAsTheRealDatabaseButForTheListedDifferences(@TempDir Path folder) {
        Map<String, String> expected = new TreeMap<>();
        RecordedAnswers.rows("answers")
                .forEach(row -> expected.put(row.get(0).asText(), row.get(1).asText()));
        for (JsonNode row : RecordedAnswers.rows("differences")) {
            String real = expected.put(row.get(0).asText(), row.get(1).asText());
            assertThat(real)
                    .as(row.get(0).asText())
                    .isNotNull()
                    .isNotEqualTo(row.get(1).asText());
        }

        try (Store store = Stores.write(folder)) {
            RecordedAnswers.rows("writes").forEach(row -> write(row, store));
            List<String> wrong = new ArrayList<>();
            expected.forEach((query, answer) -> {
                String given = answer(query, store);
                if (!given.equals(answer)) {
                    wrong.add(query + " | " + given + " | " + answer + "\n");
                }
            });

            assertThat(expected).hasSizeGreaterThan(400);
            assertThat(String.join("", wrong)).as("query | given | expected").isEmpty();
        }
    }

    private String answer(String query, Store store) {
        return store.query(query, QueryPage.ALL).entities().stream()
                .map(found -> keys.get(found.id())
                        + (found.version() == null
                                ? ""
                                : "@"
                                        + (versions.get(found.id())
                                                        .indexOf(found.version().id())
                                                + 1)))
                .collect(joining(" "));
    }

    private void write(JsonNode row, Store store) {
        String key = row.get("key").asText();
        Entity entity = new Entity(Role.valueOf(row.get("role").asText().replace("RECORDTYPE", "RECORD_TYPE")))
                .setName(row.path("name").asText(key))
                .setDescription(row.path("description").textValue())
                .setPath(row.path("path").textValue())
                .setDatatype(
                        row.has("datatype") ? Datatype.of(row.get("datatype").asText()) : null);
        row.path("parents")
                .forEach(parent -> entity.parents()
                        .add(Parent.of(byKey.get(parent.asText()).id(), parent.asText())));
        row.path("properties").forEach(use -> entity.properties().add(property(use)));
        if (byKey.containsKey(key)) {
            store.update(List.of(entity.setId(byKey.get(key).id())));
        } else {
            entity.setId(store.insert(List.of(entity)).get(0));
        }
        byKey.put(key, entity);
        keys.put(entity.id(), key);
        Entity head = store.query("SELECT version FROM ENTITY WITH id = " + entity.id(), QueryPage.ALL)
                .entities()
                .get(0);
        versions.computeIfAbsent(entity.id(), id -> new ArrayList<>())
                .add(head.version().id());
    }

    private Property property(JsonNode use) {
        Entity definition = byKey.get(use.get("property").asText());
        boolean isReference =
                definition.datatype() == null || definition.datatype().isReference();
        return Entities.use(definition, null)
                .withValue(value(use.get("value"), isReference))
                .withName(use.path("name").textValue())
                .withUnit(use.path("unit").textValue());
    }

    private Value value(JsonNode value, boolean isReference) {
        if (value.isArray()) {
            return new ListValue(
                    value.valueStream().map(item -> value(item, isReference)).toList());
        }
        return Entities.value(
                isReference && !value.isNull() ? byKey.get(value.asText()).id() : value.textValue());
    }
}
