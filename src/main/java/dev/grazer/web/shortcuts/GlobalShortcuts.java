package dev.grazer.web.shortcuts;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The JSON file of the shortcuts that everybody sees.
 *
 * @param mustExist whether the operator has named it
 */
public record GlobalShortcuts(UserFile file, boolean mustExist) {
    /** Below the working directory of the server. */
    public static final String STANDARD_PATH = "conf/ext/json/global_query_shortcuts.json";

    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_TRAILING_COMMA).build();

    /** Reads the file anew. If that fails there is a warning and no list. */
    public Optional<List<Shortcut>> load(Warnings warnings) {
        if (!mustExist && Files.notExists(file.path())) {
            return Optional.of(List.of());
        }
        try {
            return Optional.of(parse(TextFiles.read(file, warnings), warnings));
        } catch (InputException fault) {
            warnings.warn(fault.getMessage() + "; the page shows no global shortcuts");
            return Optional.empty();
        }
    }

    private List<Shortcut> parse(String json, Warnings warnings) {
        try (JsonParser parser = JSON.createParser(json)) {
            if (parser.nextToken() != JsonToken.START_ARRAY) {
                throw new InputException(at(parser.currentTokenLocation()), "a JSON array of shortcuts is expected");
            }
            List<Shortcut> shortcuts = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                entry(parser, warnings).ifPresent(shortcuts::add);
            }
            if (parser.nextToken() != null) {
                throw new InputException(at(parser.currentTokenLocation()), "not valid JSON: more follows the array");
            }
            return shortcuts;
        } catch (JsonProcessingException e) {
            // What follows the first clause is meant for programmers.
            String cause = e.getOriginalMessage().split(" \\(|: ", 2)[0];
            throw new InputException(
                    e.getLocation() == null ? file.location() : at(e.getLocation()), "not valid JSON: " + cause, e);
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    private Optional<Shortcut> entry(JsonParser parser, Warnings warnings) throws IOException {
        SourceLocation place = at(parser.currentTokenLocation());
        JsonNode entry = JSON.readTree(parser);
        for (String member : List.of("description", "query")) {
            if (!entry.path(member).isTextual()
                    || Shortcut.isBlank(entry.path(member).asText())) {
                warnings.warn(place, "this shortcut is skipped, because it has no text as its " + member);
                return Optional.empty();
            }
        }
        return Optional.of(new Shortcut(
                entry.path("description").asText(), entry.path("query").asText()));
    }

    private SourceLocation at(JsonLocation place) {
        return new SourceLocation(file.shown(), Math.max(place.getLineNr(), 1), Math.max(place.getColumnNr(), 1));
    }
}
