package dev.grazer.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.grazer.text.Heap;
import dev.grazer.text.InputException;
import dev.grazer.text.LargeText;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads strict JSON, but for NaN and the infinities, which Python writes. */
public final class JsonReader {
    private static final Limit DEPTH = new Limit("json-depth", 500);

    // Jackson's own limits are off: ours have settings, and messages that name them.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .maxNumberLength(Integer.MAX_VALUE)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNameLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private static final Pattern ADVICE_FOR_PROGRAMMERS = Pattern.compile(
            " \\((not recognized as one since|for \\w+ starting at|start marker at).*|: enable `.*", Pattern.DOTALL);

    /** Reads a list that lies in no other list. The parser stands on its opening bracket. */
    @FunctionalInterface
    interface OuterLists {
        Value read(JsonReader reader, int depth) throws IOException;
    }

    @FunctionalInterface
    interface Reading<T> {
        T run() throws IOException;
    }

    private final JsonParser parser;
    private final String file;
    private final Warnings warnings;
    private final int deepest = DEPTH.intValue();
    private final String whyHeld;
    private OuterLists lists = JsonReader::list;
    private long valuesHeld;

    /** The last argument completes the error for values that do not fit the memory. */
    private JsonReader(JsonParser parser, String file, Warnings warnings, String whyHeld) {
        this.parser = parser;
        this.file = file;
        this.warnings = warnings;
        this.whyHeld = whyHeld;
    }

    /** The caller closes its {@link #parser}. */
    static JsonReader open(LargeText text, String file, Warnings warnings, String whyHeld) throws IOException {
        return new JsonReader(FACTORY.createParser(text.open()), file, warnings, whyHeld);
    }

    public static Value read(UserFile file, Warnings warnings) {
        return parse(TextFiles.read(file, warnings), file.shown(), warnings);
    }

    /** Reads text that messages attribute to the given file. */
    public static Value parse(String json, String file, Warnings warnings) {
        try (JsonParser parser = FACTORY.createParser(json)) {
            return new JsonReader(parser, file, warnings, "it is read as a whole here").document(JsonReader::list);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    JsonParser parser() {
        return parser;
    }

    Value document(OuterLists outerLists) throws IOException {
        lists = outerLists;
        return withPlaceInErrors(() -> {
            if (parser.nextToken() == null) {
                throw new InputException(SourceLocation.of(file), "not valid JSON: the file is empty");
            }
            Value root = value(1);
            if (parser.nextToken() != null) {
                throw new InputException("not valid JSON: more follows after the end of the document");
            }
            return root;
        });
    }

    /** The next item of the list at this depth, which the caller may drop; null after the last. */
    @Nullable
    Value nextItem(int depth) throws IOException {
        OuterLists outerLists = lists;
        long heldBefore = valuesHeld;
        lists = JsonReader::list;
        valuesHeld = 0;
        Value item = parser.nextToken() == JsonToken.END_ARRAY ? null : value(depth + 1);
        lists = outerLists;
        valuesHeld = heldBefore;
        return item;
    }

    /** Counts one more value that stays in memory. */
    void hold() {
        if (Heap.isFullAt(++valuesHeld)) {
            throw Heap.tooSmallFor(SourceLocation.of(file), whyHeld);
        }
    }

    <T> T withPlaceInErrors(Reading<T> reading) throws IOException {
        try {
            return reading.run();
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            throw new InputException(at(place), "not valid JSON: " + cause(e), e);
        } catch (InputException e) {
            throw e.orAt(at(parser.currentTokenLocation()));
        }
    }

    private static String cause(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the file ends too early; it may be cut off";
        }
        return ADVICE_FOR_PROGRAMMERS.matcher(message).replaceFirst("");
    }

    private Value value(int depth) throws IOException {
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth > deepest) {
            throw DEPTH.exceeded("levels of nesting");
        }
        hold();
        return switch (token) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> lists.read(this, depth);
            case VALUE_STRING -> Value.of(parser.getText());
            case VALUE_NUMBER_INT -> Numbers.parseDigits(parser.getText(), 10);
            case VALUE_NUMBER_FLOAT -> Value.of(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Value.of(parser.getBooleanValue());
            default -> NullValue.NULL;
        };
    }

    private Value mapping(int depth) throws IOException {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            if (entries.containsKey(key)) {
                warnings.warn(
                        at(parser.currentTokenLocation()),
                        "the key " + Messages.quote(key) + " occurs twice; the last value counts");
            }
            parser.nextToken();
            entries.put(key, value(depth + 1));
        }
        return MappingValue.of(entries);
    }

    ListValue list(int depth) throws IOException {
        List<Value> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new ListValue(items);
    }

    private SourceLocation at(JsonLocation place) {
        return new SourceLocation(file, Math.max(place.getLineNr(), 0), Math.max(place.getColumnNr(), 0));
    }
}
