package dev.grazer.convert.table;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.table.row.HeaderRule;
import dev.grazer.convert.table.row.WantedColumns;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which rows and columns a cfood wants, and what it calls them.
 *
 * @param names the {@code names}; empty if the header gives them
 * @param kept the names and positions in {@code usecols}; null for all columns
 * @param rowNames the positions in {@code index_col}
 * @param fillsRowNames whether an empty cell of those columns repeats the one above
 */
record TableSelection(
        HeaderRule header,
        long mostRows,
        List<String> names,
        @Nullable List<Value> kept,
        List<Integer> rowNames,
        boolean fillsRowNames) {
    static final TableSelection ALL =
            new TableSelection(HeaderRule.STANDARD, Long.MAX_VALUE, List.of(), null, List.of(), false);

    static TableSelection read(NodeSettings node, boolean sheet) {
        OptionReader options = new OptionReader(node);
        List<String> names = names(node, options);
        List<Value> kept = options.items("usecols")
                .map(items -> items.stream()
                        .map(item -> OptionReader.scalar("usecols", item).value())
                        .toList())
                .orElse(null);
        List<Integer> rowNames = options.items("index_col").orElse(List.of()).stream()
                .map(item -> options.position("index_col", item))
                .toList();
        return new TableSelection(
                header(node, names, sheet),
                node.get("nrows")
                        .map(rows -> (long) options.count("nrows", rows))
                        .orElse(Long.MAX_VALUE),
                names,
                kept,
                rowNames,
                sheet && node.get("index_col").orElse(null) instanceof YamlNode.Sequence);
    }

    private static List<String> names(NodeSettings node, OptionReader options) {
        List<String> names = options.texts("names");
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(
                        node.get("names").orElseThrow().where(), "names holds " + Messages.quote(name) + " twice");
            }
        }
        return names;
    }

    private static HeaderRule header(NodeSettings node, List<String> names, boolean sheet) {
        OptionReader options = new OptionReader(node);
        boolean hasNames = !names.isEmpty();
        Optional<YamlNode> skipped = node.get("skiprows");
        Optional<YamlNode> header = node.getEvenIfNull("header");
        OptionalInt position;
        if (header.isEmpty()) {
            position = hasNames && !sheet ? OptionalInt.empty() : OptionalInt.of(0);
        } else {
            position =
                    header.get().isNull() ? OptionalInt.empty() : OptionalInt.of(options.count("header", header.get()));
        }
        boolean guesses = skipped.isEmpty() && header.isEmpty() && !hasNames;
        return new HeaderRule(
                skipped.map(value -> skipped(value, node)).orElse(HeaderRule.STANDARD.skipped()),
                position,
                skipped.isPresent() || node.get("header").isPresent(),
                guesses
                        && node.get("subtree")
                                .filter(TableSelection::mentionsUnnamed)
                                .isEmpty(),
                wanted(node, names, position.isPresent()));
    }

    private static WantedColumns wanted(NodeSettings node, List<String> names, boolean hasHeader) {
        if (!names.isEmpty() && node.get("usecols").isEmpty()) {
            return first -> first.size() == names.size() ? 1 : 0;
        }
        return hasHeader && names.isEmpty() ? new NamedColumns(node.node()) : WantedColumns.UNKNOWN;
    }

    private static LongPredicate skipped(YamlNode value, NodeSettings node) {
        OptionReader options = new OptionReader(node);
        if (OptionReader.wholeNumber(value.value()).orElse(0) < 0) {
            node.warnings().warn(value.where(), "skiprows is negative, and skips nothing");
            return HeaderRule.STANDARD.skipped();
        }
        if (value instanceof YamlNode.Sequence list) {
            Set<Long> positions = list.items().stream()
                    .map(item -> (long) options.count("skiprows", item))
                    .collect(Collectors.toUnmodifiableSet());
            return positions::contains;
        }
        int count = options.count("skiprows", value);
        return position -> position < count;
    }

    /** A cfood that knows of unnamed columns was written for a table whose title is its header. */
    private static boolean mentionsUnnamed(YamlNode node) {
        if (node instanceof YamlNode.Mapping mapping) {
            return mapping.entries().stream()
                    .anyMatch(entry -> mentionsUnnamed(entry.key()) || mentionsUnnamed(entry.value()));
        }
        if (node instanceof YamlNode.Sequence list) {
            return list.items().stream().anyMatch(TableSelection::mentionsUnnamed);
        }
        return node.asText().orElse("").contains(ColumnNames.UNNAMED);
    }
}
