package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The columns of a table, or fields of a list's items, that have so far told all rows of each list apart. */
final class KeyCandidates {
    private static final Pattern KEY_LIKE =
            Pattern.compile("(?i:(?:.*[ _.-])?(?:id|uid|uuid|key|code|barcode|name|serial|no|nr))|.*[a-z]I[dD]");

    /** Each candidate holds all its values, so only the first columns and those named like a key are tried. */
    private static final int MOST_COLUMNS = 12;

    private static final class SeenKeys {
        final Map<DataEntry, Set<String>> byFile = new HashMap<>();
        Set<String> inList = new HashSet<>();
    }

    private final List<FieldName> columns;
    private final Map<List<FieldName>, SeenKeys> candidates = new LinkedHashMap<>();
    private Predicate<FieldName> isPreferred = column -> false;

    /** The best come first: a column named like a key, the first column, the first two together, any other. */
    KeyCandidates(MappingValue firstRow) {
        columns =
                firstRow.keys().stream().map(key -> FieldName.ofKey(key.name())).toList();
        columns.stream()
                .filter(KeyCandidates::isKeyLike)
                .limit(MOST_COLUMNS)
                .forEach(column -> consider(List.of(column)));
        columns.stream().limit(1).forEach(column -> consider(List.of(column)));
        if (columns.size() > 2) {
            consider(columns.subList(0, 2));
        }
        columns.stream().limit(MOST_COLUMNS).forEach(column -> consider(List.of(column)));
    }

    static boolean isKeyLike(FieldName column) {
        return KEY_LIKE.matcher(column.name()).matches();
    }

    /** The text in which values that a store takes for the same are equal. */
    static String comparable(Value value) {
        String text = Names.fold(Whitespace.strip(value.text()));
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    void prefer(Predicate<FieldName> column) {
        isPreferred = column;
    }

    private void consider(List<FieldName> key) {
        candidates.putIfAbsent(key, new SeenKeys());
    }

    void add(MappingValue row, boolean startsList, DataEntry file) {
        candidates.entrySet().removeIf(entry -> {
            SeenKeys candidate = entry.getValue();
            if (startsList || !candidate.byFile.containsKey(file)) {
                candidate.inList = new HashSet<>();
                candidate.byFile.put(file, candidate.inList);
            }
            List<String> cells =
                    entry.getKey().stream().map(column -> cell(row, column)).toList();
            return cells.contains("") || !candidate.inList.add(String.join("\n", cells));
        });
    }

    /** Empty if the row has no single value there. */
    private static String cell(MappingValue row, FieldName column) {
        Value value = row.get(column.name()).or(() -> row.get(column.key())).orElse(NullValue.NULL);
        if (column.access() == FieldName.Access.TAG
                && value instanceof ListValue tags
                && tags.items().get(0) instanceof MappingValue tag) {
            return cell(tag, FieldName.CONTENT);
        }
        boolean isSingle = !(value instanceof ListValue || value instanceof MappingValue);
        return isSingle && FieldType.of(value, false) != FieldType.NONE ? comparable(value) : "";
    }

    /** A measured number or a remark that happens not to repeat is no key, unless its place or name says so. */
    List<FieldName> best(Function<FieldName, Optional<SeenStructure>> single) {
        Predicate<FieldName> serves = column -> single.apply(column)
                .map(SeenStructure::type)
                .filter(type -> type != FieldType.BOOLEAN && type != FieldType.QUANTITY)
                .filter(type -> type != FieldType.DOUBLE || column.equals(columns.get(0)) || isKeyLike(column))
                .isPresent();
        return candidates.keySet().stream()
                .filter(key -> key.stream().allMatch(serves))
                .min(Comparator.comparing(key -> key.size() > 1 || !isPreferred.test(key.get(0))))
                .orElse(List.of());
    }

    Map<DataEntry, Set<String>> values(List<FieldName> key) {
        return requireNonNull(candidates.get(key)).byFile;
    }
}
