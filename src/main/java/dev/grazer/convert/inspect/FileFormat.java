package dev.grazer.convert.inspect;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.convert.archive.ZipArchive;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.convert.instrument.BuiltInFormat;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The formats that Grazer reads, each with its converter. A file's name tells its format, or else its first bytes do. */
public enum FileFormat {
    TABLE("CSVTableConverter", "csv", "tsv"),
    WORKBOOK("XLSXTableConverter", "xlsx", "xlsm", "xlsb", "xls", "ods"),
    SPSS("SPSSFile", "sav", "zsav"),
    JSON("JSONFile", "json", "jsonld", "geojson"),
    JSON_LINES("JSONLinesFile", "jsonl", "ndjson"),
    YAML("YAMLFile", "yml", "yaml"),
    TOML("TOMLFile", "toml"),
    INI("INIFile", "ini"),
    MARKDOWN("MarkdownFile"),
    XML("XMLFile", "xml"),
    HDF5("H5File", "h5", "hdf5", "he5", "nxs", "nwb"),
    CRATE("ROCrate", "eln"),
    ZIP("ZipFile", "zip"),
    TAR("TarFile", "tar", "tgz", "tbz2", "txz"),
    INSTRUMENT("InstrumentFile", "tif", "tiff", "jpg", "jpeg", "png", "dcm", "nii", "nc", "nc4", "fits"),
    TEXT("TextFile");

    private static final int START_SIZE = 8192;
    private static final Pattern CRATE_METADATA = Pattern.compile("([^/]+/)?ro-crate-metadata\\.json(ld)?");

    private final String converter;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of gives an immutable set.
    private final Set<String> extensions;

    FileFormat(String converter, String... extensions) {
        this.converter = converter;
        this.extensions = Set.of(extensions);
    }

    /** The type of the node that reads it. */
    public String converter() {
        return converter;
    }

    /** Whether the converter gives rows, and not one document. */
    public boolean hasRows() {
        return this == TABLE || this == WORKBOOK || this == SPSS || this == JSON_LINES;
    }

    /** In lower case, without that of a compression; empty if the name has none. */
    public static String extension(String fileName) {
        String name = Names.fold(PackedFiles.plainName(fileName));
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? "" : name.substring(dot + 1);
    }

    public static Optional<FileFormat> of(FileElement file) {
        String extension = extension(file.name());
        for (FileFormat format : values()) {
            if (format.extensions.contains(extension)) {
                return Optional.of(format == ZIP && isCrate(file) ? CRATE : format);
            }
        }
        return ofContent(start(file), extension);
    }

    /** The first bytes, unpacked; none if they cannot be read. */
    public static byte[] start(FileElement file) {
        try (InputStream content = PackedFiles.open(file.file())) {
            return content.readNBytes(START_SIZE);
        } catch (IOException | InputException unreadable) {
            return new byte[0];
        }
    }

    private static boolean isCrate(FileElement file) {
        try (ZipArchive zip = ZipArchive.open(file.file())) {
            return zip.entries().stream()
                    .anyMatch(entry -> CRATE_METADATA.matcher(entry.name()).matches());
        } catch (IOException | InputException damaged) {
            return false;
        }
    }

    private static Optional<FileFormat> ofContent(byte[] start, String extension) {
        if (HeaderValues.hasAt(start, 1, "HDF\r\n") || HeaderValues.hasAt(start, 513, "HDF\r\n")) {
            return Optional.of(HDF5);
        }
        if (BuiltInFormat.of(start).isPresent()) {
            return Optional.of(INSTRUMENT);
        }
        if (HeaderValues.hasAt(start, 257, "ustar")) {
            return Optional.of(TAR);
        }
        return TextStart.of(start, start.length == START_SIZE).map(text -> text.format(extension));
    }
}
