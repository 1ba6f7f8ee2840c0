package dev.grazer.convert.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guess never overrules a reading that works, and what is doubtful is said. */
class TableGuessesTest {
    private final Tables tables;

    TableGuessesTest(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        `x,y\t/1,25\t`          |           | `0={x:1, y\t:25}`                  | part of the column's name
        `x\t/1\t`               |           | `0={x\t:1}`                        | part of the column's name
        a,b;c/1,x;y             |           | 0={a:1, b;c:'x;y'}                 | ";" would also fit; sep
        a;m, g/x;1,5            |           | 0={a;m:'x;1',  g:5}                | ";" would also fit; sep
        a;m, g/x;1,5            | m, g      | 0={a:'x', m, g:1.5}                | "," would also fit; sep
        a;m, g/x;1,5/y;2        |           | 0={a:'x', m, g:1.5} 1={a:'y', m, g:2.0} | "," would also fit; sep
        tags/a;b/c;d            | tags      | 0={tags:'a;b'} 1={tags:'c;d'}      | set sep: ";"
        Title/a;b/c;d           | b         | 0={a:'c', b:'d'}                   | skipped as a title
        id,/a,b/c,d             | id        | 0={id:'a', Unnamed: 1:'b'} 1={id:'c', Unnamed: 1:'d'} | set header: 1
        a;m, g/x;1/y;2/End      |           | 0={a;m:'x;1',  g:nan} 1={a;m:'y;2',  g:nan} 2={a;m:'End',  g:nan} | set sep: ";"
        a;b/0.5;1,5             |           | 0={a:0.5, b:'1,5'}                 | set decimal: ","
        a,b/1,"/2,"/3,x         |           | 0={a:1, b:'\\n2,'} 1={a:3, b:'x'}   | a quote in line 2
        a/1.10/1.1              |           | 0={a:1.1} 1={a:1.1}                | "1.10" and "1.1" are both read as 1.1
        a,b/x,1/Total,1         |           | 0={a:'x', b:1} 1={a:'Total', b:1}  | line 3 looks like a summary
        a,b,/x,1,               |           | 0={a:'x', b:1, Unnamed: 2:nan}     | usecols leaves it out
        start_date/45352        |           | 0={start_date:45352}               | count of days
        a/1e999                 |           | 0={a:inf}                          | column_types
        a/2E10                  |           | 0={a:20000000000.0}                | column_types
        a,b/1,x/,/2,y           | a         | 0={a:1.0, b:'x'} 1={a:nan, b:nan} 2={a:2.0, b:'y'} | line 3 is empty
        """)
    void theReadingThatWorksStandsAndTheOtherIsNamed(String content, String wanted, String rows, String warning)
            throws IOException {
        assertThat(tables.csv(content, naming(wanted))).isEqualTo(rows);
        assertThat(tables.warnings()).anyMatch(message -> message.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a,b;c/1,x;y             | sep: ','
        a,b/1,"/2,"/3,x         | sep: '[,]'
        a,b/1,"one, two/three, four" |
        a,b/1,x;y/2,z;w         |
        a;b/0.5;1,5             | decimal: ','
        a/1.10/1.1              | column_types: {a: text}
        a/1.50/1.25/1.50/1e-7/2 |
        1,5;2,5                 | names: [a, b], sep: ';', decimal: ','
        a,b/1,x/,/2,y           | subtree: {row: {match_properties: {b: '(?!nan)'}}}
        """)
    void whatIsSettledOrOrdinaryGetsNoWarning(String content, String options) throws IOException {
        assertThat(tables.csv(content, options)).isNotEmpty();
        assertThat(tables.warnings()).isEmpty();
    }

    @Test
    void theNumberOfGivenNamesTellsTheSeparator() throws IOException {
        assertThat(tables.csv("1,5;2,5", "names: [a, b]")).isEqualTo("0={a:1.5, b:2.5}");
    }

    @Test
    void aWorkbookKeepsTheHeaderThatTheCfoodNames() throws IOException {
        byte[] book = Books.xlsx("id/a,b/c,d");

        assertThat(tables.workbook(book, naming("id"))).startsWith("0={id:'a'");
        assertThat(tables.workbook(book, "existing_columns: id")).startsWith("0={id:'a'");
        assertThat(tables.workbook(book, naming("b"))).isEqualTo("0={a:'c', b:'d'}");
    }

    @Test
    void aCoverSheetAndNumbersThatAreTextAreWarnedOf() throws IOException {
        assertThat(tables.workbook(Books.xlsx("Our export/'4.000"), "")).isEqualTo("0={Our export:4.0}");
        assertThat(tables.warnings())
                .satisfiesExactly(
                        thousands -> assertThat(thousands).contains("could also separate thousands"),
                        cover -> assertThat(cover).contains("\"Data\", has only a few lines", "sheet_name"));
    }

    private static String naming(String column) {
        return column == null ? "" : "subtree: {row: {subtree: {cell: {match_name: '" + column + "'}}}}";
    }
}
