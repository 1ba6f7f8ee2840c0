package dev.grazer.convert.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What real programs write. The files beside this test hold one small table each, as SheetJS 0.18.5 saved it. */
class RealWorkbooksTest {
    private final Tables tables;

    RealWorkbooksTest(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"biff2.xls", "biff3.xls", "biff4.xls", "biff5.xls", "binary.xlsb"})
    void oldAndBinaryWorkbooksAreRead(String name) throws Exception {
        byte[] book = resource(name);

        assertThat(tables.workbook(book, "usecols: [1, 2, 3]"))
                .isEqualTo("0={mass:1.5, n:3, ok:True} 1={mass:-2.25, n:70000, ok:False}");
        BadInput.readsOrRefusesMutationsOf(book, "t.xlsx", 100, content -> tables.workbook(content, ""));
        assertThatThrownBy(() -> tables.workbook(Arrays.copyOf(book, book.length / 2), ""))
                .hasMessageContaining("cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"biff5.xls", "binary.xlsb"})
    void theyHaveDatesAndSeveralSheets(String name) throws IOException {
        assertThat(tables.workbook(resource(name), "usecols: day, nrows: 1"))
                .isEqualTo("0={day:datetime.datetime(2024, 2, 29, 0, 0)}");
        assertThat(tables.workbook(resource(name), "sheet_name: Other")).isEqualTo("0={k:5}");
    }

    @Test
    void excel4HasCodePagesFormatsAndFormulas() throws IOException {
        String records = """
                0904 0600 0000 1000 0000
                4200 0200 e304
                1e04 0400 0000 01 30
                1e04 0900 0000 06 642e6d2e7979
                4304 0200 0000
                4304 0200 0001
                0402 0a00 0000 0000 0000 0200 e4e0
                7e02 0a00 0000 0100 0100 9ec40200
                0604 0e00 0000 0200 0000 000000000000ffff
                0702 0300 0100 78
                0604 0e00 0000 0300 0000 000000000000f83f
                bd00 1200 0000 0400 0000 06000000 0000 67000000 0500
                0a00 0000""";

        assertThat(tables.workbook(HexFormat.of().parseHex(records.replaceAll("\\s", "")), "header: null"))
                .isEqualTo("0={0:'да', 1:datetime.datetime(2024, 2, 29, 0, 0), 2:'x', 3:1.5, 4:1, 5:0.25}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <c t='d'><v>08:19:59.99999999999845125</v></c>         | '08:20:00'
        <c t='d'><v>2024-03-01T08:20:00.00000000000154</v></c> | datetime.datetime(2024, 3, 1, 8, 20)
        <c t='d' s='3'><v>1899-12-31T08:20:00</v></c>          | '08:20:00'
        <c t='d'><v>P0Y0M1DT2H</v></c>                         | '26:00:00'
        <c s='1'><v>NaN</v></c>                                | nan
        <c><v>-nan(ind)</v></c>                                | nan
        <c><v>-INF</v></c>                                     | -inf
        <c><v>1e17</v></c>                                     | 100000000000000000
        <c t='b'><v>TRUE</v></c>                               | True
        """)
    void unusualCellsAreNoDamage(String cell, String value) throws IOException {
        assertThat(tables.workbook(sheet("<row>" + cell + "</row>"), "header: null"))
                .isEqualTo("0={0:" + value + "}");
        assertThat(tables.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0.0 mm         | 1.5
        0 s            | 1.5
        0 days         | 1.5
        General m/s    | 1.5
        pH 0.0         | 1.5
        [s].00         | 36:00:00
        dd.mm.yy 00:00 | datetime
        """)
    void lettersBesideDigitsAreAUnit(String format, String value) throws IOException {
        Map<String, String> parts = Books.xlsxParts("<row><c s='3'><v>1.5</v></c></row>");
        parts.compute("xl/styles.xml", (name, xml) -> xml.replace("'h:mm'", "'" + format + "'"));

        assertThat(tables.workbook(Books.zip(parts), "header: null")).contains(value);
    }

    @Test
    void aRowMayComeInSeveralTags() throws IOException {
        String rows =
                "<row r='1'><c><v>1</v></c></row><row r='1'><c r='C1'><v>3</v></c></row><row r='1'><c r='B1'><v>2</v></c></row>";

        assertThat(tables.workbook(sheet(rows), "header: null")).isEqualTo("0={0:1, 1:2, 2:3}");
    }

    @Test
    void macroSheetsArePassedOver() throws IOException {
        Map<String, String> parts = Books.xlsxParts("<row><c><v>1</v></c></row>");
        parts.compute("xl/book.xml", (name, xml) -> xml.replace("<sheets>", "<sheets><sheet name='Module' r:id=''/>"));
        parts.compute("xl/_rels/book.xml.rels", (name, xml) -> xml.replace("chartsheet", "xlMacrosheet"));

        assertThat(tables.workbook(Books.zip(parts), "header: null")).isEqualTo("0={0:1}");
    }

    static Stream<Arguments> doubtful() throws IOException {
        String raised = "<r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>5</t></r>";
        String odsCell = "<table-row><table-cell><p>10<span style-name='T1'>5</span></p></table-cell></table-row>";
        String odsStyles = """
                <automatic-styles><style name='T1'><text-properties text-position='super 58%'/></style>
                <style name='t'><table-properties display='false'/></style></automatic-styles><body>""";
        String ods = Books.odsContent(odsCell).replace("<body>", odsStyles);
        return Stream.of(
                Arguments.of(sheet("<row><c><is>" + raised + "</is></c></row>"), "A1 has superscript"),
                Arguments.of(
                        changed("<row><c t='s'><v>0</v></c></row>", "xl/texts.xml", "<t>name</t>", raised),
                        "A1 has superscript"),
                Arguments.of(Books.zip(Map.of("content.xml", ods)), "A1 has superscript"),
                Arguments.of(Books.xls(RealWorkbooksTest::raise), "A1 has superscript"),
                Arguments.of(
                        changed(
                                "<row><c><v>1</v></c></row>",
                                "xl/book.xml",
                                "name='Data'",
                                "name='Data' state='hidden'"),
                        "\"Data\", is hidden"),
                Arguments.of(
                        Books.zip(Map.of(
                                "content.xml",
                                ods.replace("name='Data'", "name='Data' style-name='t'")
                                        .replace("<p>10", "<p>"))),
                        "\"Data\", is hidden"),
                Arguments.of(
                        Books.xls(book -> {
                            book.createSheet("Data").createRow(0).createCell(0).setCellValue(1);
                            book.createSheet("Other");
                            book.setSheetHidden(0, true);
                        }),
                        "\"Data\", is hidden"),
                Arguments.of(
                        changed(
                                "<row><c><f>1+1</f><v>0</v></c></row>",
                                "xl/book.xml",
                                "</sheets>",
                                "</sheets><calcPr fullCalcOnLoad='1'/>"),
                        "A1 has a formula that was never calculated"),
                Arguments.of(
                        Books.xls(book ->
                                book.createSheet().createRow(0).createCell(0).setCellFormula("1+1")),
                        "A1 has a formula that was never calculated"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void whatAPersonSeesOtherwiseIsWarnedOf(byte[] book, String warning) throws IOException {
        assertThat(tables.workbook(book, "header: null")).isNotEmpty();
        assertThat(tables.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void raisedUnitsAndCalculatedZerosAreNot() throws IOException {
        String unit = "<c><is><r><t>m</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r></is></c>";

        assertThat(tables.workbook(sheet("<row>" + unit + "</row><row><c><f>1-1</f><v>0</v></c></row>"), ""))
                .isEqualTo("0={m2:0}");
        assertThat(tables.warnings()).isEmpty();
    }

    private static void raise(HSSFWorkbook book) {
        HSSFFont font = book.createFont();
        font.setTypeOffset(HSSFFont.SS_SUPER);
        HSSFRichTextString text = new HSSFRichTextString("105");
        text.applyFont(2, 3, font);
        book.createSheet().createRow(0).createCell(0).setCellValue(text);
    }

    private static byte[] changed(String rows, String part, String old, String replacement) throws IOException {
        Map<String, String> parts = Books.xlsxParts(rows);
        parts.compute(part, (name, xml) -> xml.replace(old, replacement));
        return Books.zip(parts);
    }

    private static byte[] sheet(String rows) throws IOException {
        return Books.zip(Books.xlsxParts(rows));
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = RealWorkbooksTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }
}
