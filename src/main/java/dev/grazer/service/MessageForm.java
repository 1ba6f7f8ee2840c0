package dev.grazer.service;

import static dev.grazer.text.Messages.quote;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.camel.Exchange;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.component.jackson.JacksonDataFormat;

/** Reads crawl messages, from JSON or from the rows of a table, and writes their answers. */
final class MessageForm {
    static final Limit BYTES = new Limit("message-bytes", 16 << 10);

    private static final List<String> KEYS = List.of("source", "path", "full");
    private static final String EXAMPLE = "such as {\"source\": \"lab\", \"path\": \"2025/run1\", \"full\": false}";
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private MessageForm() {}

    /** The data format that turns a {@link CrawlReply} into JSON. */
    static JacksonDataFormat answers() {
        return new JacksonDataFormat(JSON, CrawlReply.class);
    }

    /** The message in an exchange's body, of which no more than the limit is read. */
    static CrawlMessage read(Exchange exchange) {
        try (InputStream body = exchange.getMessage().getBody(InputStream.class)) {
            return read(Objects.requireNonNullElse(body, InputStream.nullInputStream()));
        } catch (IOException | RuntimeCamelException e) {
            throw new InputException(null, "the message cannot be read: " + Reasons.of(e), e);
        }
    }

    static CrawlMessage read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(BYTES.intValue());
        if (body.read() >= 0) {
            throw BYTES.exceeded("bytes in the message");
        }
        JsonNode json = parse(bytes);
        json.fieldNames().forEachRemaining(MessageForm::requireKnown);
        JsonNode full = json.path("full");
        if (json.hasNonNull("full") && !full.isBoolean()) {
            throw new InputException("\"full\" must be true or false, without quotes");
        }
        return new CrawlMessage(text(json, "source"), text(json, "path"), full.booleanValue());
    }

    /** A row, whose columns may be named in any letter case. */
    static CrawlMessage of(Map<?, ?> row) {
        Map<String, String> cells = new HashMap<>();
        row.forEach((column, cell) -> cells.put(
                Objects.toString(column, "").strip().toLowerCase(Locale.ROOT),
                Objects.toString(cell, "").strip()));
        cells.remove("", "");
        cells.keySet().forEach(MessageForm::requireKnown);
        return new CrawlMessage(
                cells.getOrDefault("source", ""), cells.getOrDefault("path", ""), flag(cells.getOrDefault("full", "")));
    }

    static boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "1" -> true;
            case "false", "no", "0", "" -> false;
            default -> throw new InputException("\"full\" must be true or false, not " + quote(text));
        };
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            JsonNode json = JSON.readTree(bytes);
            if (!json.isObject()) {
                throw new InputException("the message must be a JSON object, " + EXAMPLE);
            }
            return json;
        } catch (IOException e) {
            throw new InputException(null, "the message is not valid JSON; send one object, " + EXAMPLE, e);
        }
    }

    private static void requireKnown(String key) {
        if (!KEYS.contains(key)) {
            throw new InputException("unknown key " + quote(key) + Messages.didYouMean(key, KEYS));
        }
    }

    private static String text(JsonNode json, String key) {
        if (json.hasNonNull(key) && !json.path(key).isTextual()) {
            throw new InputException(quote(key) + " must be a text");
        }
        return json.path(key).asText("");
    }
}
