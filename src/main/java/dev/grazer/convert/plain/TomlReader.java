package dev.grazer.convert.plain;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import com.fasterxml.jackson.dataformat.toml.TomlReadFeature;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads TOML. Dates and times come as they do from YAML; a time of day is text. */
final class TomlReader {
    private static final Limit DEPTH = new Limit("toml-depth", 500);
    private static final TomlMapper MAPPER = new TomlMapper(TomlFactory.builder()
            .enable(TomlReadFeature.PARSE_JAVA_TIME)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEPTH.intValue())
                    .build())
            .build());

    private TomlReader() {}

    static Value read(UserFile file, Warnings warnings) {
        try {
            return value(MAPPER.readTree(PackedFiles.text(file, warnings)), DEPTH.intValue());
        } catch (StreamConstraintsException | StackOverflowError e) {
            throw tooDeep().orAt(file.location());
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
            throw new InputException(
                    new SourceLocation(file.shown(), Math.max(0, place.getLineNr()), Math.max(0, place.getColumnNr())),
                    "not valid TOML: " + Messages.oneLine(e.getOriginalMessage()),
                    e);
        } catch (DateTimeException e) {
            throw new InputException(file.location(), "not valid TOML: " + e.getMessage(), e);
        } catch (InputException e) {
            throw e.orAt(file.location());
        }
    }

    private static InputException tooDeep() {
        return DEPTH.exceeded("levels of nesting");
    }

    private static Value value(JsonNode node, int levelsLeft) {
        if (node.isContainerNode() && levelsLeft == 0) {
            throw tooDeep();
        }
        if (node.isArray()) {
            return new ListValue(
                    node.valueStream().map(item -> value(item, levelsLeft - 1)).toList());
        }
        if (node.isObject() || node.isMissingNode()) {
            Map<String, Value> entries = new LinkedHashMap<>();
            node.properties().forEach(entry -> entries.put(entry.getKey(), value(entry.getValue(), levelsLeft - 1)));
            return MappingValue.of(entries);
        }
        if (node.isNumber()) {
            return node.isIntegralNumber() ? IntegerValue.of(node.bigIntegerValue()) : Value.of(node.doubleValue());
        }
        if (node instanceof POJONode wrapped) {
            return time(wrapped.getPojo());
        }
        return node.isBoolean() ? Value.of(node.booleanValue()) : Value.of(node.asText());
    }

    private static Value time(Object time) {
        if (time instanceof OffsetDateTime zoned) {
            return new DateTimeValue(zoned.toLocalDateTime(), zoned.getOffset());
        }
        if (time instanceof LocalDateTime local) {
            return new DateTimeValue(local, null);
        }
        return time instanceof LocalDate day
                ? new DateValue(day)
                : Value.of(DateTimeFormatter.ISO_LOCAL_TIME.format((LocalTime) time));
    }
}
