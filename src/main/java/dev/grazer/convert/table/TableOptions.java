package dev.grazer.convert.table;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.table.column.DecimalMark;

/** The options that do not depend on how a file is stored. */
record TableOptions(TableSelection selection, ColumnTyping typing, RowChecks checks) {
    static TableOptions forCsv(NodeSettings node) {
        return new TableOptions(TableSelection.read(node, false), ColumnTyping.read(node, false), RowChecks.NONE);
    }

    static TableOptions forSheet(NodeSettings node) {
        return new TableOptions(TableSelection.read(node, true), ColumnTyping.read(node, true), RowChecks.read(node));
    }

    TableOptions with(DecimalMark decimal) {
        return new TableOptions(selection, typing.with(decimal), checks);
    }

    boolean sheet() {
        return typing.spelling().sheet();
    }
}
