package dev.grazer.sync;

import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** A scanned record that a test puts together. As a value of another, it is a reference, and is scanned with it. */
final class Draft {
    private record Setting(String name, Object value, String unit) {}

    private final Role role;
    private final List<String> parents;
    private final List<Setting> settings = new ArrayList<>();
    private Object name;
    private Object description;
    private String path;
    private Long id;
    private String file;

    private Draft(Role role, String... parents) {
        this.role = role;
        this.parents = List.of(parents);
    }

    static Draft record(String... parents) {
        return new Draft(Role.RECORD, parents);
    }

    static Draft file(String path, String... parents) {
        Draft file = new Draft(Role.FILE, parents);
        file.path = path;
        return file;
    }

    Draft named(Object value) {
        name = value;
        return this;
    }

    Draft described(Object value) {
        description = value;
        return this;
    }

    Draft withId(long value) {
        id = value;
        return this;
    }

    Draft with(String property, Object value) {
        return with(property, value, null);
    }

    Draft with(String property, Object value, String unit) {
        settings.add(new Setting(property, value, unit));
        return this;
    }

    /** Names its file, which is also its unit. By default that is the file of the record that refers to it. */
    Draft in(String value) {
        file = value;
        return this;
    }

    /** The records and all that they refer to. */
    static List<ScannedRecord> scan(List<Draft> roots) {
        List<Draft> drafts = new ArrayList<>();
        Map<Draft, RecordKey> keys = new HashMap<>();
        Map<Draft, String> files = new HashMap<>();
        BiConsumer<Draft, String> add = (draft, file) -> {
            if (keys.putIfAbsent(draft, new RecordKey(drafts.size() + 1)) == null) {
                drafts.add(draft);
                files.put(draft, draft.file != null ? draft.file : file);
            }
        };
        roots.forEach(root -> add.accept(root, "a.json"));
        List<ScannedRecord> records = new ArrayList<>();
        while (records.size() < drafts.size()) {
            Draft draft = drafts.get(records.size());
            String file = files.get(draft);
            records.add(draft.scanned(keys.get(draft), file, target -> {
                add.accept(target, file);
                return keys.get(target);
            }));
        }
        return records;
    }

    private ScannedRecord scanned(RecordKey key, String inFile, Function<Draft, RecordKey> keys) {
        Origin origin = new Origin(inFile, "node");
        return new ScannedRecord(
                key,
                role,
                id,
                value(name, keys),
                value(description, keys),
                path,
                parents.stream().<Value>map(Value::of).toList(),
                settings.stream()
                        .map(setting -> new ScannedProperty(
                                setting.name(), value(setting.value(), keys), setting.unit(), List.of(origin)))
                        .toList(),
                origin,
                "",
                new Unit(inFile, "node"));
    }

    private static Value value(Object plain, Function<Draft, RecordKey> keys) {
        if (plain instanceof List<?> list) {
            return new ListValue(list.stream().map(item -> value(item, keys)).toList());
        } else if (plain instanceof Draft target) {
            return keys.apply(target);
        } else if (plain instanceof Double number) {
            return Value.of(number.doubleValue());
        } else if (plain instanceof Number integer) {
            return Value.of(integer.longValue());
        } else if (plain instanceof Boolean truth) {
            return Value.of(truth.booleanValue());
        }
        return plain == null ? NullValue.NULL : Value.of(plain.toString());
    }
}
