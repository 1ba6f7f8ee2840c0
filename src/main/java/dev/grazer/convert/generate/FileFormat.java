package dev.grazer.convert.generate;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The formats that a first cfood looks into, known by the end of a file's name. */
enum FileFormat {
    CSV("CSVTableConverter", "Row", "csv", "tsv"),
    WORKBOOK("XLSXTableConverter", "Row", "xlsx", "xlsm", "xls", "ods"),
    SPSS("SPSSFile", "Case", "sav", "zsav"),
    JSON("JSONFile", "", "json"),
    YAML("YAMLFile", "", "yml", "yaml"),
    MARKDOWN("MarkdownFile", "", "md"),
    XML("XMLFile", "", "xml"),
    HDF5("H5File", "", "h5", "hdf5", "hdf", "he5", "nxs"),
    CRATE("ROCrate", "", "eln", "crate.zip");

    final String converter;

    /** What one row is called; empty if this is no table. */
    final String row;

    private final String extensions;
    private final Pattern ending;

    FileFormat(String converter, String row, String... extensions) {
        this.converter = converter;
        this.row = row;
        this.extensions = Stream.of(extensions).map(Quoting::pattern).collect(Collectors.joining("|"));
        this.ending = Pattern.compile("(?s).+\\.(?i:" + this.extensions + ")");
    }

    static Optional<FileFormat> of(String fileName) {
        return Stream.of(values())
                .filter(format -> format.ending.matcher(fileName).matches())
                .findFirst();
    }

    /** A pattern for all files of the format that are not hidden. */
    String anyName() {
        return "[^.](?s:.*)\\.(?i:" + extensions + ")";
    }

    /** Whether the format itself gives the structure, so that one node serves files of any name. */
    boolean isUniform() {
        return this == HDF5 || this == CRATE;
    }
}
