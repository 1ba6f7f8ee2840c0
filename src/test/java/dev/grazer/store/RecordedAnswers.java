package dev.grazer.store;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** What record_database_answers.py has recorded of a real LinkAhead database. */
public final class RecordedAnswers {
    private RecordedAnswers() {}

    public static List<JsonNode> rows(String name) {
        ObjectMapper json = new ObjectMapper();
        try (JsonParser lines =
                        json.createParser(RecordedAnswers.class.getResourceAsStream("/linkahead/" + name + ".jsonl"));
                MappingIterator<JsonNode> rows = json.readValues(lines, JsonNode.class)) {
            return rows.readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
