package dev.grazer.convert.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.convert.table.column.ColumnType;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFileTest {
    private static final String TEXT = "Gr\u00f6\u00dfe,b\r\n1,\"\u20ac\"\r\n";
    private static final String ROWS = "0={Gr\u00f6\u00dfe:1, b:'\u20ac'}";

    private final Path folder;
    private final Tables tables;

    CsvFileTest(@TempDir Path folder) {
        this.folder = folder;
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void byteOrderMarkStatesTheEncoding(String charset) throws IOException {
        assertThat(tables.csv("t.csv", ("\ufeff" + TEXT).getBytes(charset), "")).isEqualTo(ROWS);
        assertThat(tables.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "utf-8-sig, UTF-8",
        "utf_16, x-UTF-16LE-BOM",
        "utf-16, UTF-16",
        "utf-16, UTF-16LE",
        "utf-16-be, UTF-16BE",
        "cp1252, windows-1252",
        "latin-9, ISO-8859-15"
    })
    void encodingsGoByTheirPythonNames(String name, String charset) throws IOException {
        assertThat(tables.csv("t.csv", TEXT.getBytes(charset), "encoding: " + name))
                .isEqualTo(ROWS);
        assertThat(tables.warnings()).isEmpty();
    }

    @Test
    void textThatIsNoUtf8IsReadAsWindows1252WithAWarning() throws IOException {
        assertThat(tables.csv("t.csv", TEXT.getBytes(TextFiles.WINDOWS_1252), ""))
                .isEqualTo(ROWS);
        assertThat(tables.warnings()).singleElement().asString().contains("t.csv: line 1 is not valid UTF-8");
    }

    @ParameterizedTest
    @CsvSource({"gz, gz", "BZ2, bzip2", "xz, xz"})
    void compressedFileIsUnpackedAndACutOneRefused(String extension, String method) throws Exception {
        byte[] packed = packed(TEXT, method);
        String name = "t.csv." + extension;

        assertThat(tables.csv(name, packed, "")).isEqualTo(ROWS);
        assertThatThrownBy(() -> tables.csv(name, Arrays.copyOf(packed, packed.length - 6), ""))
                .hasMessageStartingWith(name + ": cannot be unpacked");
        assertThatThrownBy(() -> tables.csv("t.csv", packed, "")).hasMessageStartingWith("t.csv: is compressed");
        BadInput.readsOrRefusesMutationsOf(packed, name, 40, content -> tables.csv(name, content, ""));
    }

    @Test
    void zipMustHoldOneFile() throws IOException {
        assertThat(tables.csv("t.zip", Books.zip(Map.of("d/", "", "d/t.csv", TEXT, "__MACOSX/t", "")), ""))
                .isEqualTo(ROWS);
        assertThatThrownBy(() -> tables.csv("t.zip", Books.zip(Map.of("a", TEXT, "b", TEXT)), ""))
                .hasMessageStartingWith("t.zip: holds 2 files");
    }

    static Stream<Arguments> otherFormats() throws IOException {
        return Stream.of(
                Arguments.of(new byte[0], "t.csv: is empty"),
                Arguments.of(
                        Books.xlsx("a/1"), "t.csv: is a workbook or a ZIP archive, not CSV text; XLSXTableConverter"),
                Arguments.of(Books.xls(book -> {}), "t.csv: is an Excel workbook"),
                Arguments.of("\n<!DOCTYPE html><p>404".getBytes(UTF_8), "t.csv: is a web page"),
                Arguments.of("%PDF-1.7".getBytes(UTF_8), "t.csv: is a PDF document"),
                Arguments.of("a,b\n1,2".getBytes(UTF_16LE), "t.csv:1: holds NUL bytes"),
                Arguments.of("a,b\n1,\0\0".getBytes(UTF_8), "t.csv:2: holds NUL bytes"),
                Arguments.of(new byte[] {-3, 5, 90, 17, -70, 2}, "t.csv: holds binary data"),
                Arguments.of(new byte[] {-1, -2, 'a', 0, '\n', 0, 'b'}, "t.csv:2: is not valid UTF-16LE"));
    }

    @ParameterizedTest
    @MethodSource("otherFormats")
    void fileOfAnotherFormatIsRefused(byte[] content, String message) {
        assertThatThrownBy(() -> tables.csv("t.csv", content, "")).hasMessageStartingWith(message);
    }

    @Test
    void shortUnfinishedLastLineIsWarnedOf() throws IOException {
        assertThat(tables.csv("t.csv", "a,b\n1,x".getBytes(UTF_8), "")).isEqualTo("0={a:1, b:'x'}");
        assertThat(tables.warnings()).isEmpty();
        assertThat(tables.csv("t.csv", "a,b\n1,x\n2".getBytes(UTF_8), "")).endsWith("1={a:2, b:nan}");
        assertThat(tables.warnings()).singleElement().asString().contains("the last line, 3, is short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        table-columns | 2 | a,b,c | t.csv:1: more than 2 columns
        table-columns | 2 | a,b/"1",2,3 | t.csv:2: more than 2 columns
        table-cells | 5 | a,b,c/1/2 | t.csv: more than 5 cells
        table-row-characters | 5 | a/123456 | t.csv:2: more than 5 characters in one row
        table-row-characters | 5 | a/"123/456" | t.csv:2: more than 5 characters in one row
        """)
    void tablePastALimitIsRefused(String limit, int value, String content, String message) throws Exception {
        BadInput.withLimit(
                limit,
                value,
                () -> assertThatThrownBy(() -> tables.csv(content, "")).hasMessageStartingWith(message));
    }

    @Test
    void openQuoteDoesNotGatherTheWholeFile() throws Exception {
        BadInput.withLimit(
                "table-row-characters",
                100,
                () -> assertThatThrownBy(() -> tables.csv("a/\"" + "x/".repeat(20_000), ""))
                        .hasMessageStartingWith("t.csv:2: more than 100 characters in one row"));
    }

    @Test
    void unpackedSizeIsLimited() throws Exception {
        byte[] packed = packed("1\n".repeat(1000), "gz");

        BadInput.withLimit(
                "archive-bytes",
                1000,
                () -> assertThatThrownBy(() -> tables.csv("t.gz", packed, ""))
                        .hasMessageStartingWith("t.gz: more than 1000 bytes when unpacked"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", sep: ';'", ", sep: '\\s+'", ", sep: '; *'"})
    void damagedTextIsReadOrRefused(String separator) throws Exception {
        String mark = separator.contains("s+") ? " " : ";";
        byte[] text = "\ufeffn;\"x\"\r\n1;\"\u00e4\"\n\n22;1,5\n333;\"\"\n4444;true"
                .replace(";", mark)
                .getBytes(UTF_8);

        BadInput.readsOrRefusesMutationsOf(
                text, "t.csv", 150, content -> tables.csv("t.csv", content, "column_types: {n: integer}" + separator));
    }

    @Test
    void outlineGivesEachColumnItsOwnType() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "step;volt\n1;0,25\n");

        assertThat(CsvOutline.of(UserFile.of(file), Warnings.IGNORE))
                .isEqualTo(new CsvOutline(
                        ";",
                        true,
                        List.of(
                                new CsvOutline.Heading("step", ColumnType.INTEGER),
                                new CsvOutline.Heading("volt", ColumnType.FLOAT))));
    }

    @Test
    void scanNamesTheFileEvenWhereNoNodeLooksInside() {
        Grazer grazer = Grazer.in(folder)
                .file(
                        "cfood.yml",
                        "root: {type: Directory, match: data, subtree: {t: {type: CSVTableConverter, match: .*}}}")
                .file("data/t.csv", "a,b\n1,2\n3,4,5\n");

        assertThat(grazer.scan().fault()).contains("data/t.csv:3: ", "this record has 3 fields");
    }

    private static byte[] packed(String text, String method) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream packing = new CompressorStreamFactory().createCompressorOutputStream(method, out)) {
            packing.write(text.getBytes(UTF_8));
        }
        return out.toByteArray();
    }
}
