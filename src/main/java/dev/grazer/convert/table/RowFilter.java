package dev.grazer.convert.table;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Applies the {@link RowChecks} to the rows of one table, in order. */
final class RowFilter {
    private static final int ROWS_SHOWN = 10;

    private record UniqueKey(List<Integer> columns, Set<Value> seen, String problem) {}

    private final List<String> names;
    private final int[] obligatory;
    private final List<UniqueKey> uniqueKeys = new ArrayList<>();
    private final Map<String, Dropped> droppedByProblem = new LinkedHashMap<>();

    RowFilter(RowChecks checks, List<String> names) {
        this.names = names;
        checks.existing().forEach(name -> position("existing_columns", name));
        obligatory = checks.obligatory().stream()
                .mapToInt(names::indexOf)
                .filter(at -> at >= 0)
                .distinct()
                .toArray();
        for (List<String> key : names.isEmpty() ? List.<List<String>>of() : checks.uniqueKeys()) {
            uniqueKeys.add(new UniqueKey(
                    key.stream().map(name -> position("unique_keys", name)).toList(),
                    new HashSet<>(),
                    "an earlier row has the same "
                            + key.stream().map(Messages::quote).collect(Collectors.joining(" and "))));
        }
    }

    private int position(String option, String name) {
        if (!names.contains(name)) {
            throw new InputException(ColumnNames.absent(option, name, names));
        }
        return names.indexOf(name);
    }

    boolean keeps(MappingValue row, int line) {
        return (obligatory.length == 0 || isComplete(row, line)) && (uniqueKeys.isEmpty() || isUnique(row, line));
    }

    /** One warning for each cause. */
    void report(Warnings warnings) {
        droppedByProblem.forEach((problem, dropped) -> warnings.warn(dropped.describe() + " left out: " + problem));
    }

    private boolean isComplete(MappingValue row, int line) {
        int[] lacking = Arrays.stream(obligatory)
                .filter(at -> Row.isMissing(row.value(at)))
                .toArray();
        if (lacking.length > 0 && lacking.length < obligatory.length) {
            drop(line, "no value in the obligatory column " + Messages.quote(names.get(lacking[0])));
        }
        return lacking.length == 0;
    }

    private boolean isUnique(MappingValue row, int line) {
        for (UniqueKey key : uniqueKeys) {
            List<Value> values = key.columns().stream().map(row::value).toList();
            Value identity = values.size() == 1 ? values.get(0) : new ListValue(values);
            if (values.stream().noneMatch(Row::isMissing) && !key.seen().add(identity)) {
                drop(line, key.problem());
                return false;
            }
        }
        return true;
    }

    private void drop(int line, String problem) {
        droppedByProblem.computeIfAbsent(problem, cause -> new Dropped()).add(line);
    }

    private static final class Dropped {
        private final StringJoiner firstRows = new StringJoiner(", ");
        private long count;

        void add(int line) {
            if (++count <= ROWS_SHOWN) {
                firstRows.add(Integer.toString(line));
            }
        }

        String describe() {
            String more = count > ROWS_SHOWN ? " and " + (count - ROWS_SHOWN) + " more" : "";
            return count == 1 ? "row " + firstRows + " is" : "rows " + firstRows + more + " are";
        }
    }
}
