package dev.grazer.convert.draft.survey;

import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.DictElement;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.yaml.YamlQuoting;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks at the cells of like tables as they are written. A missing cell would turn a column's integers into floats, and
 * the code 007 would become 7, so such columns get their type stated.
 */
final class ColumnSurvey {
    /** A longer table of nothing but numbers is a measured series, whose rows nobody looks for one by one. */
    private static final int LONGEST_SERIES = 1_000;

    private static final Pattern MISSING = Pattern.compile("(?i)|n/?a|#n/?a|nan|null|none");
    private static final Pattern CODE = Pattern.compile("0[0-9]+|[0-9]{16,}");
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?\\s*");

    /** From the narrowest to the widest. */
    private enum CellKind {
        WHOLE,
        NUMBERS,
        TEXT,
        CODES
    }

    private final Map<String, CellKind> columns = new LinkedHashMap<>();
    private final Set<Set<String>> headers = new HashSet<>();
    private int longest;

    private ColumnSurvey() {}

    /** Gives the group its {@code column_types}, or takes its files out if they are measured series. */
    static void prepare(FileGroup group, Probe probe) {
        ColumnSurvey survey = new ColumnSurvey();
        group.entries.removeIf(file -> !file.survives(() -> survey.add(file, group, probe)));
        boolean isSeries = survey.longest > LONGEST_SERIES
                && survey.columns.entrySet().stream()
                        .allMatch(column -> column.getValue().compareTo(CellKind.NUMBERS) <= 0
                                && !KeyCandidates.isKeyLike(FieldName.ofKey(column.getKey())));
        if (isSeries) {
            group.entries.forEach(file -> file.whyUnused = "a long series of numbers makes no useful records");
            group.entries.clear();
        }
        Map<String, String> types = new LinkedHashMap<>();
        survey.columns.forEach((name, cells) -> {
            // A file that lacks a stated column gets a warning in each crawl, which only codes are worth.
            boolean isInAll = survey.headers.stream().allMatch(header -> header.contains(name));
            if (((cells == CellKind.WHOLE && isInAll) || cells == CellKind.CODES) && !name.contains("Unnamed")) {
                types.put(name, cells == CellKind.WHOLE ? "integer" : "text");
            }
        });
        if (!types.isEmpty()) {
            group.settings.add(columnTypes(types));
        }
    }

    private static String columnTypes(Map<String, String> types) {
        return types.entrySet().stream()
                .map(column -> YamlQuoting.scalar(column.getKey()) + ": " + column.getValue())
                .collect(Collectors.joining(", ", "column_types: {", "}"));
    }

    private void add(DataEntry file, FileGroup group, Probe probe) throws IOException {
        List<String> settings = new ArrayList<>(group.settings);
        Map<String, String> asText = new LinkedHashMap<>();
        probe.forEachChild(
                group.converter(),
                String.join(
                        ", ",
                        Stream.concat(settings.stream(), Stream.of("nrows: 1")).toList()),
                file.path,
                row -> ((DictElement) row.element())
                        .value()
                        .keys()
                        .forEach(column -> asText.put(column.name(), "text")));
        if (asText.isEmpty()) {
            return;
        }
        headers.add(asText.keySet());
        settings.add(columnTypes(asText));
        int[] rows = {0};
        probe.forEachChild(group.converter(), String.join(", ", settings), file.path, path -> {
            MappingValue row = ((DictElement) path.element()).value();
            longest = Math.max(longest, ++rows[0]);
            for (int i = 0; i < row.size(); i++) {
                String cell = row.value(i).text();
                if (!MISSING.matcher(cell).matches()) {
                    columns.merge(row.name(i), kind(cell), (one, other) -> one.compareTo(other) > 0 ? one : other);
                }
            }
        });
    }

    private static CellKind kind(String cell) {
        if (FieldType.isWhole(cell)) {
            return CellKind.WHOLE;
        }
        return CODE.matcher(cell).matches()
                ? CellKind.CODES
                : NUMBER.matcher(cell).matches() ? CellKind.NUMBERS : CellKind.TEXT;
    }
}
