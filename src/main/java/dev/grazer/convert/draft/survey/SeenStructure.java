package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import dev.grazer.text.Limit;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that has been seen at one place of like files: single values, mappings and lists, perhaps each of them. */
public final class SeenStructure {
    private static final Limit FIELDS = new Limit("init-fields", 500);
    private static final int DEEPEST = 12;
    private static final int MOST_EXAMPLES = 500;
    private static final int LONGEST_EXAMPLE = 200;

    /** A value, as keys are compared, and the file that has it. */
    record SeenValue(DataEntry file, String text) {}

    final Set<SeenValue> examples = new HashSet<>();

    private final Map<FieldName, SeenStructure> fields = new LinkedHashMap<>();
    private final int depth;
    private final int mostFields;
    private FieldType type = FieldType.NONE;
    private @Nullable SeenStructure items;
    private @Nullable KeyCandidates keys;
    private int longestList;
    private boolean isCut;

    public SeenStructure() {
        this(0, FIELDS.intValue());
    }

    private SeenStructure(int depth, int mostFields) {
        this.depth = depth;
        this.mostFields = mostFields;
    }

    public Map<FieldName, SeenStructure> fields() {
        return fields;
    }

    /** The type of the single values. */
    public FieldType type() {
        return type;
    }

    /** What the lists here hold; null if they were all empty. */
    public @Nullable SeenStructure items() {
        return items;
    }

    public int longestList() {
        return longestList;
    }

    /** Whether there were more fields, or deeper ones, than are noted. */
    public boolean isCut() {
        return isCut;
    }

    /** For the items of a list: the fields that tell them apart. There are none if only their position does. */
    public List<FieldName> key() {
        return keys == null ? List.of() : keys.best(this::single);
    }

    /** Lets such a field be the key, if it tells the items apart. */
    void preferAsKey(Predicate<FieldName> field) {
        if (keys != null) {
            keys.prefer(field);
        }
    }

    /** The values of the key, which must be of one field, in each file. */
    Map<DataEntry, Set<String>> keyValues() {
        return requireNonNull(keys).values(key());
    }

    /** What a field holds, if that is never more than a single value. */
    public Optional<SeenStructure> single(FieldName name) {
        SeenStructure field = fields.get(name);
        if (field != null && name.access() == FieldName.Access.TAG) {
            SeenStructure tag = field.items;
            return field.longestList == 1 && tag != null && tag.fields.size() == 1
                    ? tag.single(FieldName.CONTENT)
                    : Optional.empty();
        }
        return Optional.ofNullable(field).filter(found -> found.items == null && found.fields.isEmpty());
    }

    /** Whether the keys are names of like things, such as samples, and not the fields of one. */
    public boolean isCollection() {
        if (fields.size() < 3
                || fields.keySet().stream().map(FieldName::access).distinct().count() > 1) {
            return false;
        }
        Set<FieldName> first = fields.values().iterator().next().fields.keySet();
        return fields.keySet().stream().noneMatch(key -> key.name().isBlank())
                && fields.values().stream()
                        .allMatch(member -> member.type == FieldType.NONE
                                && member.items == null
                                && 2
                                                * member.fields.keySet().stream()
                                                        .filter(first::contains)
                                                        .count()
                                        > member.fields.size());
    }

    /** The structure of all fields taken together. */
    public SeenStructure member() {
        SeenStructure all = new SeenStructure(depth + 1, mostFields);
        fields.values().forEach(all::merge);
        return all;
    }

    /**
     * Notes a value.
     *
     * @param untyped whether the format has only texts, so that one that looks like a number is one
     */
    void add(Value value, DataEntry file, boolean untyped) {
        if (value instanceof MappingValue mapping) {
            for (int i = 0; i < mapping.size(); i++) {
                SeenStructure field = field(FieldName.ofKey(mapping.name(i)));
                if (field != null) {
                    field.add(mapping.value(i), file, untyped);
                }
            }
        } else if (value instanceof ListValue list) {
            for (int i = 0; i < list.items().size(); i++) {
                addItem(list.items().get(i), i, file, untyped);
            }
        } else {
            FieldType found = FieldType.of(value, untyped);
            type = type.and(found);
            boolean mayBeKey = found == FieldType.TEXT || found == FieldType.INTEGER;
            if (mayBeKey && examples.size() < MOST_EXAMPLES && value.text().length() <= LONGEST_EXAMPLE) {
                examples.add(new SeenValue(file, KeyCandidates.comparable(value)));
            }
        }
    }

    /** Notes the item at this position of a list. */
    void addItem(Value item, int position, DataEntry file, boolean untyped) {
        longestList = Math.max(longestList, position + 1);
        SeenStructure all = itemStructure();
        all.add(item, file, untyped);
        if (item instanceof MappingValue mapping) {
            all.keys = all.keys != null ? all.keys : new KeyCandidates(mapping);
            all.keys.add(mapping, position == 0, file);
        }
    }

    private @Nullable SeenStructure field(FieldName name) {
        if (!fields.containsKey(name) && (depth >= DEEPEST || fields.size() >= mostFields)) {
            isCut = true;
            return null;
        }
        return fields.computeIfAbsent(name, unused -> new SeenStructure(depth + 1, mostFields));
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
            itemStructure().merge(other.items);
        }
    }

    private SeenStructure itemStructure() {
        if (items == null) {
            items = new SeenStructure(depth + 1, mostFields);
        }
        return items;
    }
}
