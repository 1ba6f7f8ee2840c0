package dev.grazer.convert.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTableTest {
    private final Tables tables;

    CsvTableTest(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a,b/+1,x/ -2\t,y | | 0={a:1, b:'x'} 1={a:-2, b:'y'}
        a,b/4,x/,y | | 0={a:4.0, b:'x'} 1={a:nan, b:'y'}
        a,b,c,d,e/1.,.5,1E+3,-Infinity,-0 | | 0={a:1.0, b:0.5, c:1000.0, d:-inf, e:0.0}
        a,b,c,d,e,f/0x1F,1d,1_000,NAN, inf,1e | | 0={a:'0x1F', b:'1d', c:'1_000', d:'NAN', e:' inf', f:'1e'}
        a/1.50/x/NULL/ NA | | 0={a:'1.50'} 1={a:'x'} 2={a:nan} 3={a:' NA'}
        a,b/tRue,1/,0.5/FALSE,2 | | 0={a:True, b:1.0} 1={a:nan, b:0.5} 2={a:False, b:2.0}
        a,b/1,/2, | | 0={a:1.0, b:nan} 1={a:2.0, b:nan}
        a,b/9007199254740992,.5/9007199254740993,1 | | 0={a:9007199254740992.0, b:0.5} 1={a:9007199254740993, b:1.0}
        a/-99999999999999999999/NA | | 0={a:-99999999999999999999} 1={a:nan}
        a,b/y,1/n,0 | true_values: ["y", 1], false_values: ["n", 0] | 0={a:True, b:1} 1={a:False, b:0}
        a,b,c/-999.00,-999.0,-999.00/1,x,x | na_values: -999 | 0={a:nan, b:nan, c:'-999.00'} 1={a:1.0, b:'x', c:'x'}
        a,b/NA,/1,2 | keep_default_na: "FALSE" | 0={a:'NA', b:''} 1={a:'1', b:'2'}
        a,b/007,1/NA,2/,.5 | column_types: {a: text} | 0={a:'007', b:1.0} 1={a:'NA', b:2.0} 2={a:nan, b:0.5}
        a,b/007,1/,.5 | column_types: {a: integer} | 0={a:7, b:1.0} 1={a:nan, b:0.5}
        a,b/1,2 | column_types: {a: float} | 0={a:1.0, b:2.0}
        a/1/x | nrows: 1, dtype: str | 0={a:1}
        """)
    void columnsAreTypedAsAWhole(String content, String options, String rows) throws IOException {
        assertThat(tables.csv(content, options)).isEqualTo(rows);
        assertThat(tables.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a,b/"p"q,x"y/"1/2","3""4" | | 0={a:'pq', b:'x"y'} 1={a:'1\\n2', b:'3"4'}
        a/" "/  /""/x | | 0={a:' '} 1={a:nan} 2={a:'x'}
        /a,b/ /x/,/y,z,,/,/, | | 0={a:'x', b:nan} 1={a:nan, b:nan} 2={a:'y', b:'z'}
        a,b/1,2,/3,4, | | 0={a:1, b:2} 1={a:3, b:4}
        t,t,t.1,,t/1,2,3,4,5 | | 0={t:1, t.2:2, t.1:3, Unnamed: 3:4, t.3:5}
        ,Unnamed: 0,NA/1,2,3 | | 0={Unnamed: 0.1:1, Unnamed: 0:2, NA:3}
        junk//a/1 | skiprows: 2 | 0={a:1}
        junk//a/1 | header: "1" | 0={a:1}
        a/mm/1 | skiprows: [1] | 0={a:1}
        1,x | header: null | 0={0:1, 1:'x'}
        1,x | names: [p, q, r] | 0={p:1, q:'x', r:nan}
        a,b/1,x | names: [p, q], header: 0 | 0={p:1, q:'x'}
        a,b,c/1,2,3/4,5,6,7 | usecols: [c, 0] | 0={a:1, c:3} 1={a:4, c:6}
        1,2,3 | usecols: [2, 0], names: [p, q] | 0={p:1, q:3}
        1,2,3 | usecols: [0, 2], names: [p, q, r] | 0={p:1, r:3}
        a,b/1,2/,/3,4 | nrows: 2 | 0={a:1.0, b:2.0} 1={a:nan, b:nan}
        a,b/1,2/, | nrows: 2 | 0={a:1, b:2}
        a,b/1,2/"open | nrows: 1 | 0={a:1, b:2}
        a,b/1,2 | nrows: 0 | ``
        a,b,c/1,2,.5 | index_col: -1 | 0.5={a:1, b:2}
        a,b,c/1,P7,2 | index_col: [1, 0] | ('P7', 1)={c:2}
        a,b,c/1,2,3 | usecols: [1, 2], index_col: false | 2={c:3}
        a,b/x,1,2 | index_col: 1 | 1={a:'x', b:2}
        """)
    void optionsChooseRowsAndColumns(String content, String options, String rows) throws IOException {
        assertThat(tables.csv(content, options)).isEqualTo(rows);
        assertThat(tables.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a;b/1,5;x, y | | 0={a:1.5, b:'x, y'}
        a\tb/1,5\t2,5 | | 0={a:1.5, b:2.5}
        a\tb/1.250\tx | | 0={a:1.25, b:'x'}
        a,b/"1,500",x | decimal: "," | 0={a:1.5, b:'x'}
        a;b/-9,0;x/1;y | na_values: -9 | 0={a:nan, b:'x'} 1={a:1.0, b:'y'}
        a,b/x;y,1 | | 0={a:'x;y', b:1}
        "a;b",c/"x;y",1 | | 0={a;b:'x;y', c:1}
        sep=:/a:b/1,5:x | | 0={a:1.5, b:'x'}
        sep=:/a:b/1:x | skiprows: 1 | 0={a:1, b:'x'}
        sep=:/a:b;c/1:x;2 | delimiter: ";" | 0={a:b:'1:x', c:2}
        junk/a;b/1;x | skiprows: 1 | 0={a:1, b:'x'}
        1;x | names: [a, b] | 0={a:1, b:'x'}
        ` a \t b / 1  "x  y" ` | sep: '\\s+' | 0={a:1, b:'x  y'}
        a::b// 1:::"x" | sep: "::+" | 0={a:1, b:'"x"'}
        a\tb/1\tx | sep: '\\t' | 0={a:1, b:'x'}
        """)
    void separatorAndDecimalMarkAreGivenOrFound(String content, String options, String rows) throws IOException {
        assertThat(tables.csv(content, options)).isEqualTo(rows);
        assertThat(tables.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        Run 7//a,b/1,x ! ! 0={a:1, b:'x'} ! the header is taken from line 3
        Run 7, cold;/;/a;b/1;x ! ! 0={a:1, b:'x'} ! the header is taken from line 3
        Run 7,,/1,2,x ! ! 0={Run 7:1, Unnamed: 1:2, Unnamed: 2:'x'} ! names 1 of 3 columns
        a,b/x,1,2 ! ! x={a:1, b:2} ! the rows are named by their first field
        a,b/x,1,2 ! usecols: [0, 1] ! 0={a:'x', b:1} ! may be shifted
        a;b/1,5;x/2.5;y ! ! 0={a:'1,5', b:'x'} 1={a:'2.5', b:'y'} ! column "a": holds numbers, but is not typed so because of "2.5"
        a;b/1,5;x ! sep: ";" ! 0={a:'1,5', b:'x'} ! or set decimal
        a;b/1,5;x ! decimal: "." ! 0={a:'1,5', b:'x'} ! or set decimal
        a/mm/1/2 ! ! 0={a:'mm'} 1={a:'1'} 2={a:'2'} ! because of "mm"; correct that cell, or set na_values
        a/1 200/(5) ! ! 0={a:'1 200'} 1={a:'(5)'} ! because of "1 200"
        a, b/1, x ! ! 0={a:1,  b:' x'} ! the spaces in " b" are part of the column's name
        a;b/1.250;x ! ! 0={a:1.25, b:'x'} ! column "a": "1.250" is read as 1.25
        a/007 ! ! 0={a:7} ! column "a": "007" is read as a number
        a;b/1,250;x ! ! 0={a:1.25, b:'x'} ! column "a": "1,250" is read as 1.25
        a;b/1.250;x ! decimal: "," ! 0={a:1.25, b:'x'} ! column "a": "1.250" is read as 1.25
        a;b/1;2/end ! ! 0={a;b:'1;2'} 1={a;b:'end'} ! (line 3 does not fit it); if that is the separator, set sep: ";"
        a|b/1|2 ! ! 0={a|b:'1|2'} ! set sep: "|"
        mass/1 ! column_types: {mas: text} ! 0={mass:1} ! there is no column "mas"; did you mean "mass"?
        a/yes ! true_values: yes ! 0={a:'yes'} ! YAML reads yes as True
        """)
    void whatIsGuessedOrLostIsWarnedOf(String content, String options, String rows, String warning) throws IOException {
        assertThat(tables.csv(content, options)).isEqualTo(rows);
        assertThat(tables.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void cfoodThatKnowsUnnamedColumnsKeepsItsTitle() throws IOException {
        assertThat(tables.csv("Run,/a,b/c,d", "subtree: {cell: {match_name: 'Unnamed: 1'}}"))
                .isEqualTo("0={Run:'a', Unnamed: 1:'b'} 1={Run:'c', Unnamed: 1:'d'}");
    }

    @Test
    void atMostTenLinesAreATitle() throws IOException {
        assertThat(tables.csv("x,/".repeat(10) + "a,b/1,2", "")).isEqualTo("0={a:1, b:2}");
        assertThat(tables.csv("x,/".repeat(11) + "a,b/1,2", "")).endsWith("11={x:'1', Unnamed: 1:'2'}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a,b/"1/1",2/3,4,5 | | t.csv:4: this record has 3 fields, but the table has 2 columns
        a,b/1,2/"3,4/5,6 | | t.csv:3: a quote in this record is never closed
        a;b/1;2/"3;4/5;6 | | t.csv:3: a quote in this record is never closed
        a/1/1.5 | column_types: {a: integer} | t.csv:3: column "a": "1.5" is not an integer
        a/x | column_types: {a: float} | t.csv:2: column "a": "x" is not a number
        a/1 | header: 2 | t.csv: header is 2, but the table ends before
        a/1 | skiprows: 2 | t.csv: holds only blank and skipped lines
        mass/1 | usecols: mas | t.csv: usecols: there is no column "mas"; did you mean "mass"?
        a/1 | usecols: 1 | t.csv: usecols: there is no column 1 among 1
        a/1 | index_col: -2 | t.csv: index_col: there is no column -2
        a,b/1,2 | index_col: [1, -1] | t.csv: index_col lists the column -1 twice
        a/1,2,3 | index_col: 0 | so index_col must list 2 positions
        a/1 | names: [p, q], header: 0 | names lists 2 columns, but the table has only 1
        a/1 | header: -1 | header must be a whole number from 0 up, not "-1"
        a/1 | header: [0, 1] | header must be a whole number from 0 up, not a list
        a/1 | names: [p, p] | names holds "p" twice
        a/1 | sep: ";", delimiter: ";" | give only one of them
        a/1 | sep: "" | sep: "" cannot separate fields
        a/1 | sep: "((" | cfood.yml:1:17: sep:
        a/1 | keep_default_na: maybe | keep_default_na must be true or false
        a/1 | column_types: {a: int} | column_types of "a" must be one of "float", "integer", "text"
        """)
    void faultsNameThePlaceAndTheCause(String content, String options, String message) {
        assertThatThrownBy(() -> tables.csv(content, options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void oneLateCellDecidesALongColumn() throws IOException {
        String rows = tables.csv("n,m/" + "1,2/".repeat(30_000) + "x,3", "");

        assertThat(rows).startsWith("0={n:'1', m:2} 1=").endsWith(" 29999={n:'1', m:2} 30000={n:'x', m:3}");
    }

    @Test
    void quotingEveryFieldChangesNothing() throws IOException {
        List<String> cells = List.of("1", " 2", "0.5", "", "NA", "x y", "true", "\u00e4");
        Random random = new Random(4);
        for (int round = 0; round < 100; round++) {
            String end = List.of("\n", "\r\n", "\r", "\n \n").get(random.nextInt(4));
            StringBuilder plain = new StringBuilder("a,b" + end);
            StringBuilder quoted = new StringBuilder(plain);
            for (int row = random.nextInt(4); row >= 0; row--) {
                String first = cells.get(random.nextInt(cells.size()));
                String second = cells.get(random.nextInt(cells.size()));
                plain.append(first + "," + second + end);
                quoted.append('"' + first + "\",\"" + second + '"' + end);
            }
            assertThat(tables.csv("t.csv", quoted.toString().getBytes(UTF_8), ""))
                    .isEqualTo(tables.csv("t.csv", plain.toString().getBytes(UTF_8), ""));
        }
    }
}
