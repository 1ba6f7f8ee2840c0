package dev.grazer.text.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Entries in the order written. Keys and values are two lists, so that the rows of a table share their keys. */
public record MappingValue(List<Key> keys, List<Value> values) implements Value {
    public static final MappingValue EMPTY = new MappingValue(List.of(), List.of());

    /**
     * A key, which in YAML need not be text.
     *
     * @param name the key as written: {@code 010}
     * @param typed the key as typed: the integer 8
     */
    public record Key(String name, Value typed) {
        public static Key of(String name) {
            return new Key(name, Value.of(name));
        }
    }

    public MappingValue {
        keys = List.copyOf(keys);
        values = List.copyOf(values);
        if (keys.size() != values.size()) {
            throw new IllegalArgumentException(keys.size() + " keys for " + values.size() + " values");
        }
    }

    /** The map's entries, in its order. */
    public static MappingValue of(Map<String, ? extends Value> entries) {
        Key[] keys = new Key[entries.size()];
        Value[] values = new Value[keys.length];
        int place = 0;
        for (Map.Entry<String, ? extends Value> entry : entries.entrySet()) {
            keys[place] = Key.of(entry.getKey());
            values[place++] = entry.getValue();
        }
        return new MappingValue(List.of(keys), List.of(values));
    }

    public int size() {
        return keys.size();
    }

    public String name(int index) {
        return keys.get(index).name();
    }

    public Value value(int index) {
        return values.get(index);
    }

    /** The value under the key that is written so. This is a linear search. */
    public Optional<Value> get(String name) {
        for (int i = 0; i < size(); i++) {
            if (name(i).equals(name)) {
                return Optional.of(value(i));
            }
        }
        return Optional.empty();
    }

    @Override
    public String text() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < size(); i++) {
            text.add(keys.get(i).typed().repr() + ": " + value(i).repr());
        }
        return text.toString();
    }
}
