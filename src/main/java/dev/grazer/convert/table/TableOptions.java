package dev.grazer.convert.table;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.table.column.DecimalMark;

/**
 * The options that do not depend on how a file is stored.
 *
 * @param takesEmptyRows whether a node for the rows would match one that holds nothing
 */
record TableOptions(TableSelection selection, ColumnTyping typing, RowChecks checks, boolean takesEmptyRows) {
    static TableOptions forCsv(NodeSettings node) {
        return new TableOptions(
                TableSelection.read(node, false), ColumnTyping.read(node, false), RowChecks.NONE, takesEmptyRows(node));
    }

    static TableOptions forSheet(NodeSettings node) {
        return new TableOptions(
                TableSelection.read(node, true),
                ColumnTyping.read(node, true),
                RowChecks.read(node),
                takesEmptyRows(node));
    }

    private static boolean takesEmptyRows(NodeSettings table) {
        return table.node().subtree().stream()
                .map(CfoodNode::definition)
                .anyMatch(row -> row.given("match_properties").isEmpty());
    }

    TableOptions with(DecimalMark decimal) {
        return new TableOptions(selection, typing.with(decimal), checks, takesEmptyRows);
    }

    boolean sheet() {
        return typing.spelling().sheet();
    }
}
