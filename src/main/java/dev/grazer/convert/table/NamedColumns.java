package dev.grazer.convert.table;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.table.row.Row;
import dev.grazer.convert.table.row.WantedColumns;
import dev.grazer.text.InputException;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns that a table's node names, in its own options and in the patterns of the nodes for its rows and cells. */
final class NamedColumns implements WantedColumns {
    private static final List<String> OPTIONS =
            List.of("usecols", "column_types", "converters", "existing_columns", "obligatory_columns");

    private final List<Predicate<String>> tests = new ArrayList<>();

    NamedColumns(CfoodNode table) {
        for (String option : OPTIONS) {
            namesUnder(table, option).forEach(name -> tests.add(name::equals));
        }
        for (CfoodNode row : table.subtree()) {
            namesUnder(row, "match_properties").forEach(this::addPattern);
            for (CfoodNode cell : row.subtree()) {
                Stream.concat(namesUnder(cell, "match_name"), namesUnder(cell, "match"))
                        .forEach(this::addPattern);
            }
        }
    }

    private static Stream<String> namesUnder(CfoodNode node, String key) {
        return node.definition().get(key).stream().flatMap(value -> {
            if (value instanceof YamlNode.Mapping mapping) {
                return mapping.entries().stream().map(YamlNode.Entry::name);
            }
            return OptionReader.asList(value).stream().flatMap(item -> item.asText().stream());
        });
    }

    private void addPattern(String source) {
        try {
            PythonPattern pattern = PythonPattern.compile(source, false);
            tests.add(name -> pattern.match(name, PythonPattern.Groups.IGNORE));
        } catch (InputException reportedByItsOwnNode) {
            // A pattern that cannot be used names no column.
        }
    }

    @Override
    public int foundIn(Row header) {
        List<String> names = Arrays.stream(header.filledPositions())
                .mapToObj(position -> header.cell(position).text())
                .toList();
        return (int)
                tests.stream().filter(test -> names.stream().anyMatch(test)).count();
    }
}
