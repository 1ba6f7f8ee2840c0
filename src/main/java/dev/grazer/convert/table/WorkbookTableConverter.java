package dev.grazer.convert.table;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.table.workbook.SheetChoice;
import dev.grazer.convert.table.workbook.Workbooks;
import dev.grazer.element.FileElement;
import java.io.IOException;

/** Yields the rows of one sheet of a workbook. */
final class WorkbookTableConverter extends FileConverter {
    private final Deferred<SheetChoice> sheet;
    private final Deferred<TableOptions> options;

    WorkbookTableConverter(NodeSettings node) {
        super(node);
        sheet = node.deferred(() -> new SheetChoice(node.get("sheet_name")
                .map(name -> OptionReader.scalar("sheet_name", name))
                .orElse(null)));
        options = node.deferred(() -> TableOptions.forSheet(node));
    }

    @Override
    public Children children(FileElement element, Scope scope) throws IOException {
        TableOptions table = options.get();
        return Table.read(Workbooks.open(element.file(), sheet.get(), scope), table, element.file(), scope);
    }
}
