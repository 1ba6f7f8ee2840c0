package dev.grazer.store.sqlite;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.Document.Head;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.json.OwnJson;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads what {@link DocumentWriter} wrote. */
final class DocumentReader {
    private static final JsonFactory JSON = OwnJson.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .build();

    private final JsonParser json;
    private final OriginNames labels;

    @FunctionalInterface
    private interface ItemReader<T> {
        T read() throws IOException;
    }

    private DocumentReader(JsonParser json, OriginNames labels) {
        this.json = json;
        this.labels = labels;
    }

    /** Fails if the bytes are no such document. */
    static Document read(long id, Role role, byte[] bytes, OriginNames labels) throws IOException {
        try (JsonParser json = JSON.createParser(bytes)) {
            json.nextToken();
            return new DocumentReader(json, labels).document(id, role);
        }
    }

    private Document document(long id, Role role) throws IOException {
        Map<String, String> texts = new HashMap<>();
        Long size = null;
        Origin origin = null;
        Value value = NullValue.NULL;
        List<Long> parents = List.of();
        List<Use> uses = List.of();
        expect(JsonToken.START_OBJECT);
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            json.nextToken();
            switch (member) {
                case "name", "datatype", "unit", "description", "path", "checksum" -> texts.put(member, json.getText());
                case "size" -> size = json.getLongValue();
                case "origin" -> origin = array(this::origin).get(0);
                case "value" -> value = value();
                case "parents" -> parents = array(json::getLongValue);
                case "uses" -> uses = array(this::use);
                default -> throw new JsonParseException(json, "unknown member " + member);
            }
        }
        Head head = new Head(texts.get("name"), meaning(texts), texts.get("path"), size, texts.get("checksum"), origin);
        return new Document(id, role, head, value, parents, uses);
    }

    private Use use() throws IOException {
        expect(JsonToken.START_ARRAY);
        json.nextToken();
        long property = json.getLongValue();
        json.nextToken();
        Value value = value();
        json.nextToken();
        List<Origin> origins = array(this::origin);
        if (json.nextToken() == JsonToken.END_ARRAY) {
            return new Use(property, null, value, Meaning.NONE, Importance.FIX, origins);
        }
        Map<String, String> texts = new HashMap<>();
        for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
            texts.put(member, json.nextTextValue());
        }
        json.nextToken();
        Importance importance = Importance.valueOf(texts.getOrDefault("importance", Importance.FIX.name()));
        return new Use(property, texts.get("name"), value, meaning(texts), importance, origins);
    }

    private Origin origin() throws IOException {
        String file = labels.text(json.getLongValue());
        json.nextToken();
        return new Origin(file, labels.text(json.getLongValue()));
    }

    private Value value() throws IOException {
        return switch (json.currentToken()) {
            case VALUE_NULL -> NullValue.NULL;
            case VALUE_TRUE, VALUE_FALSE -> Value.of(json.getBooleanValue());
            case VALUE_NUMBER_INT -> Value.of(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Value.of(json.getDoubleValue());
            case VALUE_STRING -> Value.of(json.getText());
            default -> new ListValue(array(this::value));
        };
    }

    private <T> List<T> array(ItemReader<T> item) throws IOException {
        expect(JsonToken.START_ARRAY);
        List<T> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read());
        }
        return items;
    }

    private void expect(JsonToken token) throws JsonParseException {
        if (!json.hasToken(token)) {
            throw new JsonParseException(json, "expected " + token);
        }
    }

    private static Meaning meaning(Map<String, String> texts) {
        String datatype = texts.get("datatype");
        return new Meaning(
                datatype == null ? null : Datatype.of(datatype), texts.get("unit"), texts.get("description"));
    }
}
