package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCrawlTest {
    private Grazer lab;

    @BeforeEach
    void writeLab(@TempDir Path folder) {
        lab = Grazer.in(folder)
                .file("cfood.yml", """
                        root:
                          type: Directory
                          match: data
                          subtree:
                            table:
                              type: CSVTableConverter
                              match: .*csv
                              subtree:
                                row: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Core}}
                        """)
                .file("identifiables.yml", "Core: [name]")
                .file(
                        "model.yml",
                        "{Core: , day: {datatype: DATETIME}, note: {datatype: TEXT}, mass: {datatype: DOUBLE}}");
    }

    @Test
    void anEmptyCellHasNoValueInAnyDatatypeAndErasesNone() {
        lab.file("data/cores.csv", "name,day,note,mass\nA,2024-03-01,wet,1.5\nB,,,\n")
                .run("crawl", ".");
        Grazer.Result again =
                lab.file("data/cores.csv", "name,day,note,mass\nA,,,\nB,,,\n").run("crawl", ".");

        assertThat(again.out()).endsWith("0 inserted, 0 updated, 2 unchanged\n");
        Grazer.Result stored = lab.run("export", "--format", "json");
        assertThat(stored.values("day")).containsExactly("\"2024-03-01\"", "null");
        assertThat(stored.values("note")).containsExactly("\"wet\"", "null");
        assertThat(stored.values("mass")).containsExactly("1.5", "null");
    }

    @Test
    void aValueThatDoesNotFitIsReportedWithItsRow() {
        lab.file("data/cores.csv", "name,day\nA,2024-03-01\nB,soon\n");

        assertThat(lab.run("crawl", ".").fault()).contains("data/cores.csv: ", "\"soon\"", "element data/cores.csv/1)");
    }
}
