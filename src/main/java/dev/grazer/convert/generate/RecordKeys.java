package dev.grazer.convert.generate;

import java.util.List;

/** The names that generated files give to things other than columns. */
final class RecordKeys {
    static final String COLUMNS = "DummyRT";
    static final String FOLDER = "DirRecord";
    static final String FILE = "DatFileRecord";
    static final String TABLE_ROW = "BaseElement";
    static final String CASE = "MyParent";
    static final String ROW_PLACE = "source_row";

    static final List<String> ALL = List.of(COLUMNS, FOLDER, FILE, TABLE_ROW, CASE, ROW_PLACE);

    private RecordKeys() {}
}
