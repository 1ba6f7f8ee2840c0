package dev.grazer.service.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * One message of the units topic, in JSON.
 *
 * @param path from the source's data folder
 */
record UnitMessage(String source, String path) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String FORM =
            "the message must be JSON of the form {\"source\": \"NAME\", \"path\": \"PATH\"}";

    static UnitMessage decode(byte[] message) {
        try {
            JsonNode json = JSON.readTree(message);
            if (json.size() != 2
                    || !json.path("source").isTextual()
                    || !json.path("path").isTextual()) {
                throw new InputException(FORM);
            }
            return new UnitMessage(
                    json.path("source").asText(), json.path("path").asText());
        } catch (IOException e) {
            throw new InputException(null, FORM, e);
        }
    }

    byte[] encode() {
        return JSON.createObjectNode()
                .put("source", source)
                .put("path", path)
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    String key() {
        return source + "/" + path;
    }
}
