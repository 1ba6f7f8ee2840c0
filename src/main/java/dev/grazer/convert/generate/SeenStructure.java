package dev.grazer.convert.generate;

import dev.grazer.text.Limit;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that has been seen at one place of similar files: scalars, mappings and lists, perhaps each of them. */
final class SeenStructure {
    static final Limit FIELDS = new Limit("init-fields", 500);
    static final int DEEPEST = 16;

    final Map<String, SeenStructure> fields = new LinkedHashMap<>();
    FieldType type = FieldType.NONE;

    @Nullable
    SeenStructure items;

    int longestList;

    /** Whether a tag occurs more than once in its parent. */
    boolean repeats;

    /** Whether there were more fields, or deeper ones, than are noted. */
    boolean isCut;

    private final int depth;
    private final int mostFields;

    SeenStructure() {
        this(0, FIELDS.intValue());
    }

    private SeenStructure(int depth, int mostFields) {
        this.depth = depth;
        this.mostFields = mostFields;
    }

    /** Null past the limits. */
    @Nullable
    SeenStructure field(String name) {
        if (!fields.containsKey(name) && (depth >= DEEPEST || fields.size() >= mostFields)) {
            isCut = true;
            return null;
        }
        return fields.computeIfAbsent(name, unused -> new SeenStructure(depth + 1, mostFields));
    }

    void addField(String name, Value value, boolean untyped) {
        SeenStructure field = field(name);
        if (field != null) {
            field.add(value, untyped);
        }
    }

    void add(Value value, boolean untyped) {
        if (value instanceof MappingValue mapping) {
            for (int i = 0; i < mapping.size(); i++) {
                addField(mapping.name(i), mapping.value(i), untyped);
            }
        } else if (value instanceof ListValue list) {
            longestList = Math.max(longestList, list.items().size());
            list.items().forEach(item -> itemShape().add(item, untyped));
        } else if (type != FieldType.TEXT) {
            type = type.and(FieldType.of(value, untyped));
        }
    }

    /** Whether the keys are names of like things, such as samples, and not the fields of one. */
    boolean isCollection() {
        if (fields.size() < 3 || fields.keySet().stream().anyMatch(key -> key.startsWith("/"))) {
            return false;
        }
        Set<String> first = fields.values().iterator().next().fields.keySet();
        return fields.values().stream()
                .allMatch(member -> member.type == FieldType.NONE
                        && member.items == null
                        && 2
                                        * member.fields.keySet().stream()
                                                .filter(first::contains)
                                                .count()
                                > member.fields.size());
    }

    /** The shape of all fields taken together. */
    SeenStructure member() {
        SeenStructure all = new SeenStructure(depth + 1, mostFields);
        fields.values().forEach(all::merge);
        return all;
    }

    private void merge(SeenStructure other) {
        type = type.and(other.type);
        longestList = Math.max(longestList, other.longestList);
        isCut |= other.isCut;
        other.fields.forEach((name, field) -> {
            SeenStructure own = field(name);
            if (own != null) {
                own.merge(field);
            }
        });
        if (other.items != null) {
            itemShape().merge(other.items);
        }
    }

    private SeenStructure itemShape() {
        if (items == null) {
            items = new SeenStructure(depth + 1, mostFields);
        }
        return items;
    }
}
