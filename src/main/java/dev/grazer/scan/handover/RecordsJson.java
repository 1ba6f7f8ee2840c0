package dev.grazer.scan.handover;

import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads records in the form that {@code grazer scan --format json} prints. A program may choose any keys. */
public final class RecordsJson {
    private static final Set<String> OF_RECORD =
            Set.of("key", "role", "id", "name", "description", "path", "file", "parents", "properties", "origin");
    private static final Set<String> OF_PROPERTY = Set.of("name", "value", "unit", "origins");

    private final UserFile file;
    private final Warnings warnings;
    private final Unit unit;
    private final List<Origin> origins;
    private final Map<Value, RecordKey> keys = new HashMap<>();

    private RecordsJson(UserFile file, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
        unit = HandedRecords.unitOf(file);
        origins = List.of(HandedRecords.originOf(file));
    }

    /** Takes the file's content. */
    public static HandedRecords read(Value document, UserFile file, Warnings warnings) {
        if (!(document instanceof MappingValue top && top.get("records").orElse(null) instanceof ListValue list)) {
            throw new InputException(
                    file.location(), "must hold {\"records\": [...]}, as \"grazer scan --format json\" prints it");
        }
        RecordsJson reader = new RecordsJson(file, warnings);
        reader.forEach(list, reader::noteKey);
        return new HandedRecords(file, reader.forEach(list, reader::record));
    }

    private <T> List<T> forEach(ListValue records, BiFunction<MappingValue, RecordKey, T> reading) {
        List<T> results = new ArrayList<>(records.items().size());
        for (Value record : records.items()) {
            RecordKey place = new RecordKey(results.size() + 1L);
            try {
                results.add(reading.apply(object(record, "a record"), place));
            } catch (InputException e) {
                throw new InputException(file.location(), "record " + place.number() + ": " + e.problem(), e);
            }
        }
        return results;
    }

    private RecordKey noteKey(MappingValue record, RecordKey place) {
        given(record, "key").ifPresent(key -> {
            RecordKey earlier = keys.put(key, place);
            if (earlier != null) {
                throw new InputException("record " + earlier.number() + " has the key " + key.repr() + " too");
            }
        });
        return place;
    }

    private ScannedRecord record(MappingValue record, RecordKey place) {
        warnOfUnknownMembers(record, OF_RECORD);
        return new ScannedRecord(
                place,
                role(given(record, "role").map(Value::text).orElse(Role.RECORD.label())),
                given(record, "id").map(RecordsJson::id).orElse(null),
                value(record.get("name").orElse(NullValue.NULL)),
                value(record.get("description").orElse(NullValue.NULL)),
                text(record, "path"),
                items(record, "parents").stream()
                        .map(parent -> parent instanceof TextValue ? parent : Value.of(id(parent)))
                        .distinct()
                        .toList(),
                items(record, "properties").stream()
                        .map(property -> property(object(property, "a property")))
                        .toList(),
                origins.get(0),
                "record " + place.number(),
                unit);
    }

    private ScannedProperty property(MappingValue property) {
        warnOfUnknownMembers(property, OF_PROPERTY);
        String name = text(property, "name");
        if (name == null) {
            throw new InputException("a property has no name");
        }
        return new ScannedProperty(
                name, value(property.get("value").orElse(NullValue.NULL)), text(property, "unit"), origins);
    }

    private Value value(Value written) {
        if (written instanceof ListValue list) {
            return new ListValue(list.items().stream().map(this::value).toList());
        }
        Value key = written instanceof MappingValue object ? object.get("ref").orElse(null) : null;
        if (key == null) {
            return written;
        }
        RecordKey target = keys.get(key);
        if (target == null) {
            throw new InputException("refers to the key " + key.repr() + ", which no record has");
        }
        return target;
    }

    private void warnOfUnknownMembers(MappingValue object, Set<String> known) {
        for (MappingValue.Key member : object.keys()) {
            if (!known.contains(member.name())) {
                warnings.warn(
                        file.location(),
                        "the member " + Messages.quote(member.name()) + " is ignored"
                                + Messages.didYouMean(member.name(), known));
            }
        }
    }

    private static Role role(String label) {
        return Stream.of(Role.RECORD, Role.FILE)
                .filter(role -> role.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new InputException("the role must be Record or File, not " + Messages.quote(label)));
    }

    private static long id(Value value) {
        if (value instanceof IntegerValue id && id.fitsLong()) {
            return id.longValue();
        }
        throw new InputException(Messages.quote(value.text()) + " is no entity id");
    }

    private static Optional<Value> given(MappingValue object, String member) {
        return object.get(member).filter(value -> !value.isNull());
    }

    private static @Nullable String text(MappingValue object, String member) {
        return given(object, member)
                .map(value -> as(TextValue.class, value, member, "a text").text())
                .orElse(null);
    }

    private static List<Value> items(MappingValue object, String member) {
        return given(object, member)
                .map(value -> as(ListValue.class, value, member, "a list").items())
                .orElse(List.of());
    }

    private static MappingValue object(Value value, String what) {
        return as(MappingValue.class, value, what, "an object");
    }

    private static <T extends Value> T as(Class<T> type, Value value, String what, String expected) {
        if (!type.isInstance(value)) {
            throw new InputException(what + " must be " + expected + ", not " + Messages.quote(value.text()));
        }
        return type.cast(value);
    }
}
