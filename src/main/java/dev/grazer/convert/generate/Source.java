package dev.grazer.convert.generate;

import java.util.List;
import java.util.Map;

/**
 * What a generator has learnt of its input.
 *
 * @param settings lines of YAML for the file's node, with which its converter reads the columns as they are given here
 * @param labelTypes the labels of each record type that stands for a list of value labels
 */
record Source(
        Format format,
        String fileName,
        List<String> settings,
        List<InputColumn> columns,
        Map<String, List<String>> labelTypes) {
    enum Format {
        CSV("CSVTableConverter", "[ct]sv", RecordKeys.TABLE_ROW),
        SPSS("SPSSFile", "sav", RecordKeys.CASE);

        final String converter;
        /** A pattern for the end of a file's name. */
        final String extension;

        final String rowRecord;

        Format(String converter, String extension, String rowRecord) {
            this.converter = converter;
            this.extension = extension;
            this.rowRecord = rowRecord;
        }
    }
}
