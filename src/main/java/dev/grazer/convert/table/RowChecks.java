package dev.grazer.convert.table;

import dev.grazer.convert.NodeSettings;
import java.util.List;

/** What a cfood demands of a workbook's columns and rows. */
record RowChecks(List<String> existing, List<String> obligatory, List<List<String>> uniqueKeys) {
    static final RowChecks NONE = new RowChecks(List.of(), List.of(), List.of());

    static RowChecks read(NodeSettings node) {
        OptionReader options = new OptionReader(node);
        return new RowChecks(
                options.texts("existing_columns"),
                options.texts("obligatory_columns"),
                options.items("unique_keys").orElse(List.of()).stream()
                        .map(key -> options.texts("unique_keys", key))
                        .filter(key -> !key.isEmpty())
                        .toList());
    }
}
