package dev.grazer.convert.draft;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a store holds after {@code init} and the crawl that it prints. */
record DraftedStore(Grazer.Result export, String initMessages) {
    /** Also makes sure that a second crawl writes nothing. */
    static DraftedStore after(Grazer grazer, String... init) {
        Grazer.Result started = grazer.run(init);
        assertThat(started.code()).as(started.err()).isZero();
        String[] crawl = (started.out().strip().substring("grazer ".length()) + " --format json --full").split(" ", -1);
        Grazer.Result first = grazer.run(crawl);
        first.json();
        assertThat(first.err()).doesNotContain("differs from the stored", "is not defined");
        JsonNode again = grazer.run(crawl).json();
        assertThat(again.get("inserted").asInt() + again.get("updated").asInt()).isZero();
        return new DraftedStore(grazer.run("export", "--format", "json"), started.err());
    }

    /** For each record of a type, the values of these properties with spaces between. A reference shows as a name. */
    List<String> rows(String type, String... properties) {
        Map<JsonNode, JsonNode> byKey = new LinkedHashMap<>();
        export.json().get("records").forEach(record -> byKey.put(record.get("key"), record));
        return byKey.values().stream()
                .filter(record -> record.get("parents").toString().contains('"' + type + '"'))
                .map(record -> Stream.of(properties)
                        .map(way -> shown(record, way, byKey))
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    /** The way may lead through references: {@code Sample.code}. */
    private static String shown(JsonNode record, String way, Map<JsonNode, JsonNode> byKey) {
        String[] steps = way.split("\\.", 2);
        for (JsonNode property : record.get("properties")) {
            JsonNode value = property.path("value");
            if (property.get("name").asText().equals(steps[0]) && !value.isNull() && !value.isMissingNode()) {
                return value.has("ref")
                        ? shown(byKey.get(value.get("ref")), steps.length > 1 ? steps[1] : "name", byKey)
                        : (value.isArray() ? value.toString() : value.asText())
                                + property.path("unit").asText("");
            }
        }
        return record.path(way).asText("-").replaceFirst("^$", "-");
    }
}
