package dev.grazer.convert.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the sheets here, a leading ' makes a text, and 1@2 is the number 1 in the style 2 of {@link Books}. */
class WorkbookTableTest {
    private final Tables tables;

    WorkbookTableTest(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a,b,c/3.0,'12,TRUE/4,5,FALSE | | 0={a:3, b:12, c:True} 1={a:4, b:5, c:False}
        a,b/TRUE,x/,y | | 0={a:1.0, b:'x'} 1={a:nan, b:'y'}
        a/1/x/FALSE/#REF! | | 0={a:1} 1={a:'x'} 2={a:False} 3={a:nan}
        a,b/TRUE,true/false,FALSE | | 0={a:True, b:True} 1={a:'false', b:False}
        a,b/true,tRue/False,false | | 0={a:True, b:'tRue'} 1={a:False, b:'false'}
        a/1//2// | | 0={a:1.0} 1={a:nan} 2={a:2.0}
        a,2023/1,x,y | | 0={a:1, 2023:'x', Unnamed: 2:'y'}
        a/-999/1 | na_values: -999 | 0={a:nan} 1={a:1.0}
        a,b/#REF!,/x,y | keep_default_na: false | 0={a:nan, b:''} 1={a:'x', b:'y'}
        a/7/1.5/45351@1 | column_types: {a: text} | 0={a:'7'} 1={a:'1.5'} 2={a:'2024-02-29 00:00:00'}
        //a/1 | header: 2 | 0={a:1}
        //a/1 | skiprows: 2 | 0={a:1}
        a,b/1,x | names: [p, q] | 0={p:1, q:'x'}
        a,b/1,2/3,4,note | nrows: 1 | 0={a:1, b:2}
        a,b,c/u,1,x/,2,y | index_col: [0, 1] | ('u', 1)={c:'x'} ('u', 2)={c:'y'}
        a,b/u,1/,2 | index_col: 0 | u={b:1} nan={b:2}
        a,b,c/45351@1,1,x | index_col: [0, 1] | (Timestamp('2024-02-29 00:00:00'), 1)={c:'x'}
        a,b/2024-03-01,2024-03-02 | index_col: 0, parse_dates: true | 2024-03-01 00:00:00={b:'2024-03-02'}
        a,b/2024-03-01,1/soon,2 | index_col: 0, parse_dates: true | 2024-03-01={b:1} soon={b:2}
        a/1 | sheet_name: 2024 | 0={year:2024}
        a/1 | sheet_name: 1 | 0={year:2024}
        a,b/'007,1/12,2/NA,3 | converters: {a: str, other: int} | 0={a:'007', b:1} 1={a:'12', b:2} 2={a:nan, b:3}
        a,b/'007,1/,.5 | converters: {a: int} | 0={a:7, b:1.0} 1={a:nan, b:0.5}
        a,b/1,'2 | converters: {a: int, b: float} | 0={a:1.0, b:2.0}
        a,b/0,1/,2/FALSE,3/.5,4 | converters: {a: bool} | 0={a:False, b:1} 1={a:False, b:2} 2={a:False, b:3} 3={a:True, b:4}
        a,b/1,x/,y/3,z | obligatory_columns: [a, other], existing_columns: b | 0={a:1.0, b:'x'} 2={a:3.0, b:'z'}
        a,b/,x/,y | unique_keys: a | 0={a:nan, b:'x'} 1={a:nan, b:'y'}
        """)
    void cellsAndOptionsGiveTheseRows(String sheet, String options, String rows) throws IOException {
        assertThat(tables.workbook(Books.xlsx(sheet), options)).isEqualTo(rows);
        assertThat(tables.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        45351@1 | | 2024-02-29 00:00:00
        45351.500001@2 | | 2024-02-29 12:00:00.086000
        45351.9999999999@2 | | 2024-03-01 00:00:00
        59@1 | | 1900-02-28 00:00:00
        61@1 | | 1900-03-01 00:00:00
        0.3333333@3 | | 08:00:00
        1.5@4 | | 36:00:00
        -0.25@4 | | -06:00:00
        1.5@5 | | 1.5
        1.5@6 | | 1.5
        0.00001@7 | | 00:00:00.864000
        0.25@8 | | 0.25
        2024-03-02T10:30 | date | 2024-03-02 10:30:00
        2024-03-02 10:30:00.5+02:00 | datetime | 2024-03-02 10:30:00.500000+02:00
        '20240302 | date | 2024-03-02 00:00:00
        3\\2\\2024 | time | 2024-03-02 00:00:00
        """)
    void datesAndTimesHaveTheseTexts(String cell, String conversion, String text) throws IOException {
        String converters = conversion == null ? "" : ", converters: {a: " + conversion + "}";

        assertThat(tables.workbook(Books.xlsx("a,b/" + cell + ",1"), "index_col: 0" + converters))
                .isEqualTo(text + "={b:1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        /,Run 7//,a,b/,1,x | usecols: [a, b] | 0={a:1, b:'x'} | the header is taken from row 4
        a,b/1,=/2,= | | 0={a:1.0, b:nan} 1={a:2.0, b:nan} | column "b": a formula has no stored result
        a/1/= | | 0={a:1} | column "a": a formula has no stored result
        a/99999999@1 | | 0={a:nan} | the cell A2 is formatted as a date, but 99999999 is none
        a/-2.7/3.7 | converters: {a: int} | 0={a:-2} 1={a:3} | column "a": converters makes -2 of "-2.7"
        `` | header: 3, usecols: 2 | `` | the sheet has no rows to read
        a/1/x/'2 | | 0={a:1} 1={a:'x'} 2={a:'2'} | column "a": holds numbers, but is not typed so because of "x"
        a/no | converters: {a: bool} | 0={a:True} | column "a": converters makes True of "no"
        a,b/x,1 | names: p | x={p:1} | the rows are named by their first field
        a,b/x,/,/y,2 | obligatory_columns: [a, b] | 2={a:'y', b:2.0} | row 2 is left out: no value in the obligatory column "b"
        a,b/1,x/1,y/1,x/1,x | unique_keys: [[a, b]] | 0={a:1, b:'x'} 1={a:1, b:'y'} | rows 4, 5 are left out
        """)
    void whatIsGuessedOrLostIsWarnedOf(String sheet, String options, String rows, String warning) throws IOException {
        assertThat(tables.workbook(Books.xlsx(sheet), options)).isEqualTo(rows);
        assertThat(tables.warnings()).singleElement().asString().contains("t.xlsx", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        a/1 | sheet_name: Date | t.xlsx: there is no sheet "Date", only "Data", "2024"; did you mean "Data"?
        a/1 | sheet_name: 2 | t.xlsx: there is no sheet "2"
        a/1 | header: 2 | t.xlsx: header is 2, but the table ends before
        a/1 | existing_columns: b | t.xlsx: existing_columns: there is no column "b"
        a/1 | unique_keys: b | t.xlsx: unique_keys: there is no column "b"
        a/1/x | converters: {a: float} | t.xlsx:3: column "a": "x" is not a number
        a/'2.5 | converters: {a: int} | t.xlsx:2: column "a": "2.5" is not an integer
        a/13\\2\\2024 | converters: {a: date} | t.xlsx:2: column "a": "13/2/2024" is not a date
        a/45000 | converters: {a: date} | t.xlsx:2: column "a": "45000" is not a date
        a/1 | converters: {a: list} | converters of "a" must be one of "bool", "date"
        """)
    void faultsNameThePlaceAndTheCause(String sheet, String options, String message) {
        assertThatThrownBy(() -> tables.workbook(Books.xlsx(sheet), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
