package dev.grazer.convert.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs a generator and tries what it wrote. */
final class Generated {
    private Generated() {}

    static Grazer.Result generate(Grazer grazer, String format, String input, String... options) {
        List<String> arguments =
                new ArrayList<>(List.of("generate", format, "-i", input, "-o", "model.yml", "--cfood", "cfood.yml"));
        arguments.addAll(List.of(options));
        return grazer.run(arguments.toArray(String[]::new));
    }

    /** The model's entities by name, which must load without a warning. */
    static Map<String, JsonNode> model(Grazer grazer) {
        Grazer.Result result = grazer.run("model", "show", "model.yml", "--format", "json");
        assertThat(result.err()).isEmpty();
        Map<String, JsonNode> entities = new LinkedHashMap<>();
        result.json()
                .get("entities")
                .forEach(entity -> entities.put(entity.get("name").asText(), entity));
        return entities;
    }

    /** Each property as "name datatype". */
    static List<String> properties(Grazer grazer) {
        return model(grazer).values().stream()
                .filter(entity ->
                        entity.has("datatype") && !entity.get("datatype").isNull())
                .map(entity -> entity.get("name").asText() + " "
                        + entity.get("datatype").asText())
                .toList();
    }

    /** Each value of text in the records of a type, by property, with the record's name among them. */
    static List<Map<String, String>> rows(Grazer.Result records, String type) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (JsonNode record : records.json().get("records")) {
            if (record.path("parents").path(0).asText().equals(type)) {
                Map<String, String> row = new LinkedHashMap<>();
                if (record.hasNonNull("name")) {
                    row.put("name", record.get("name").asText());
                }
                record.path("properties")
                        .valueStream()
                        .filter(property -> property.path("value").isValueNode())
                        .forEach(property -> row.put(
                                property.get("name").asText(),
                                property.get("value").asText()));
                rows.add(row);
            }
        }
        return rows;
    }

    /** Crawls with the generated files, and returns how many entities that inserts. */
    static int crawl(Grazer grazer) {
        return grazer.run(
                        "crawl",
                        "cfood.yml",
                        "data",
                        "-i",
                        "identifiables.yml",
                        "--model",
                        "model.yml",
                        "--format",
                        "json")
                .json()
                .get("inserted")
                .asInt();
    }
}
