package dev.grazer.convert.table;

import dev.grazer.convert.table.row.Row;
import dev.grazer.text.Messages;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The names of a table's columns. */
final class ColumnNames {
    static final String UNNAMED = "Unnamed";

    private ColumnNames() {}

    /** The header's cells, made distinct. Those that have a name of their own get it first. */
    static List<String> of(Row header, int count) {
        String[] names = new String[count];
        Arrays.setAll(
                names,
                position -> hasName(header, position) ? header.cell(position).text() : unnamed(position));
        Set<String> written = new HashSet<>(Arrays.asList(names));
        Set<String> taken = new HashSet<>();
        Map<String, Integer> suffixes = new HashMap<>();
        IntStream order = IntStream.concat(
                IntStream.range(0, count).filter(position -> hasName(header, position)),
                IntStream.range(0, count).filter(position -> !hasName(header, position)));
        for (int position : order.toArray()) {
            String name = names[position];
            if (!taken.add(name)) {
                do {
                    names[position] = name + "." + suffixes.merge(name, 1, Integer::sum);
                } while (written.contains(names[position]) || !taken.add(names[position]));
            }
        }
        return List.of(names);
    }

    /** 0, 1 and so on. */
    static List<String> numbered(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    static String unnamed(int position) {
        return UNNAMED + ": " + position;
    }

    /** The message for an option that names a column which is not there. */
    static String absent(String key, String name, List<String> names) {
        return key + ": there is no column " + Messages.quote(name) + Messages.didYouMean(name, names);
    }

    private static boolean hasName(Row header, int position) {
        return !Row.isEmpty(header.cell(position)) && !Row.isMissing(header.cell(position));
    }
}
