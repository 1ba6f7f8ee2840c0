package dev.grazer.convert.table;

import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import java.util.List;

/** The converters for CSV files and workbooks. */
public final class TableConverters implements ConverterPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                ConverterType.builtIn(CsvTableConverter::new, "CSVTableConverter"),
                ConverterType.builtIn(WorkbookTableConverter::new, "XLSXTableConverter"));
    }
}
