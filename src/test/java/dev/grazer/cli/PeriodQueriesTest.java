package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What LinkAhead's database does, asked of a crawled store on the command line. */
class PeriodQueriesTest {
    private static Grazer grazer;

    @BeforeAll
    static void crawl(@TempDir Path folder) {
        grazer = Grazer.in(folder)
                .file("model.yml", "Sample:\ncode: {datatype: TEXT}\ndate: {datatype: DATETIME}")
                .file("identifiables.yml", "Sample: [code]")
                .file("cfood.yml", """
                        data:
                          type: Directory
                          match: data
                          subtree:
                            table:
                              type: CSVTableConverter
                              match: .*
                              subtree:
                                row: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Sample}}
                        """);
        for (String first : new String[] {"2017-01-01", "2018-12-31"}) {
            grazer.file(
                    "data/samples.csv",
                    "code,date\nA," + first + "\nB,2019-05-16\nC,2019-07-24T09:30:00\nD,2020-01-01\n");
            grazer.run("crawl", ".", "-s", "update", "--full", "--format", "json")
                    .json();
        }
    }

    @ParameterizedTest
    @CsvSource({
        ">= 2019, 3",
        "<= 2019, 3",
        ">= 2019-07, 2",
        "<= 2019-07, 3",
        ">= 2019-07-24, 2",
        "<= 2019-07-24, 3",
        "> 2019, 1",
        "< 2019, 1",
        "= 2019-07-24, 0",
        "IN 2019-07-24, 1"
    })
    void aPeriodIncludesWhatLiesInIt(String condition, int count) {
        assertThat(grazer.run("query", "COUNT RECORD Sample WITH date " + condition, "--format", "json")
                        .json()
                        .get("count")
                        .asInt())
                .isEqualTo(count);
    }

    @Test
    void oldVersionsAreRowsOfTheirOwn() {
        String query = "FIND ANY VERSION OF Sample WITH date < 2019";

        assertThat(grazer.run("query", query).out()).contains("version", "2017-01-01", "2018-12-31");
        assertThat(grazer.run("query", query, "--sort", "date").fault()).contains("cannot be sorted");
    }
}
