package dev.grazer.convert.generate;

import static dev.grazer.convert.generate.Generated.crawl;
import static dev.grazer.convert.generate.Generated.generate;
import static dev.grazer.convert.generate.Generated.model;
import static dev.grazer.convert.generate.Generated.properties;
import static dev.grazer.convert.generate.Generated.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvGeneratorTest {
    private static final String CORES = "site,depth,mass,dry\nKiel,3,1.5,true\n,4,,false\n";

    @TempDir
    Path folder;

    @Test
    void modelHasEachColumnAndTheCfoodCopiesEachCell() {
        Grazer grazer = generated("cores.csv", CORES);

        assertThat(properties(grazer))
                .containsExactlyInAnyOrder("site TEXT", "depth INTEGER", "mass DOUBLE", "dry BOOLEAN");
        assertThat(model(grazer)).hasSize(5);
        assertThat(model(grazer).get("DummyRT").get("properties").findValuesAsText("importance"))
                .containsExactly("RECOMMENDED", "RECOMMENDED", "RECOMMENDED", "RECOMMENDED");
        Grazer.Result scan = grazer.scan();
        assertThat(rows(scan, "BaseElement"))
                .containsExactly(
                        Map.of("site", "Kiel", "depth", "3", "mass", "1.5", "dry", "True"),
                        Map.of("depth", "4", "dry", "False"));
        assertThat(scan.values("DatFileRecord")).hasSize(2);
        assertThat(scan.values("BaseElement")).singleElement().asString().matches("\\[\\{.*},\\{.*}]");
        assertThat(scan.json().findValuesAsText("path")).contains("/data/cores.csv");
        assertThat(scan.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "run.csv, 'step,volt\n1,0.25\n'",
        "run.tsv, 'step\tvolt\r\n1\t0.25\r\n'",
        "RUN.CSV, 'step;volt\n1;0,25\n'",
        "run (2).t+t, 'sep=|\nstep|volt\n1|0.25\n'",
        "run, 'Voltages\n\nstep;volt\n1;0,25\n'"
    })
    void cfoodReadsTheInputHoweverItWasSaved(String name, String content) {
        assertThat(rows(generated(name, content).scan(), "BaseElement"))
                .containsExactly(Map.of("step", "1", "volt", "0.25"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Voltages\n\n", "sep=,\n\"Voltages\nof May\"\n"})
    void columnWithoutANameIsRead(String title) {
        assertThat(rows(generated("run.csv", title + "step,,volt\n1,x,2\n").scan(), "BaseElement"))
                .containsExactly(Map.of("step", "1", "Unnamed: 1", "x", "volt", "2"));
    }

    @Test
    void oddColumnNamesLoadScanAndCrawl() {
        Map<String, String> names = new LinkedHashMap<>();
        for (String kept : List.of(
                "it's \"x\"",
                "$val",
                "US$ $$5 ${name}",
                "a.b",
                "a+b",
                "a_b",
                "(m/s)[1]{2}|^\\d*?",
                "no",
                "010",
                "~",
                "<<",
                "# a: b",
                "- x",
                "Größe 😀",
                "val",
                "type",
                "text",
                "size",
                "ColumnValue",
                "entry",
                "name",
                "mass",
                "Mass_2",
                "\u200Bx")) {
            names.put(kept, kept);
        }
        for (String reserved :
                List.of("id", "Path", "unit", "description", "parents", "role", "value", "TEXT", "BaseElement")) {
            names.put(reserved, reserved + "_column");
        }
        names.putAll(Map.of("MASS", "MASS_3", " two\nlines\t", "two lines", " ", "column"));
        names.put("long".repeat(300), "long".repeat(60));
        names.put("mass\n", "mass_4");
        List<String> columns = List.copyOf(names.keySet());
        String header = columns.stream()
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining(","));
        List<String> cells = IntStream.range(0, columns.size())
                .mapToObj(i -> (columns.get(i).equals("name") ? "n" : "") + i)
                .toList();
        Grazer grazer = Grazer.in(folder).file("data/odd.csv", header + "\n" + String.join(",", cells) + "\n");

        Grazer.Result result = generate(grazer, "csv", "data/odd.csv", "--identifiables", "identifiables.yml");

        assertThat(result.err()).contains("data/odd.csv: the column \"id\" becomes the property \"id_column\"");
        assertThat(model(grazer)).containsKeys(names.values().toArray(String[]::new));
        assertThat(crawl(grazer)).isEqualTo(3);
        Map<String, String> stored =
                rows(grazer.run("export", "--format", "json"), "BaseElement").get(0);
        assertThat(columns.stream().map(names::get).map(stored::get)).isEqualTo(cells);
    }

    @Test
    void secondCrawlInsertsNothing() {
        Grazer grazer = Grazer.in(folder).file("data/cores.csv", CORES + "Kiel,3,1.5,true\n");
        generate(grazer, "csv", "data/cores.csv", "--identifiables", "identifiables.yml");

        assertThat(crawl(grazer)).isEqualTo(5);
        assertThat(crawl(grazer)).isZero();
    }

    @Test
    void fileIsOverwrittenOnlyWithForce() {
        Grazer grazer = Grazer.in(folder).file("data/cores.csv", CORES).file("cfood.yml", "mine");

        assertThat(generate(grazer, "csv", "data/cores.csv").fault()).contains("cfood.yml: exists already", "--force");
        assertThat(folder.resolve("cfood.yml")).hasContent("mine");
        assertThat(folder.resolve("model.yml")).doesNotExist();

        assertThat(generate(grazer, "csv", "data/cores.csv", "--force").code()).isZero();
        assertThat(rows(grazer.scan(), "BaseElement")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({
        "data/../data/cores.csv, is named twice",
        "./model.yml, is named twice",
        "data, is a folder",
        "absent/ids.yml, cannot be written: no such file or folder"
    })
    void outputThatCannotBeRightIsRefusedBeforeAnyIsWritten(String output, String cause) {
        Grazer grazer = Grazer.in(folder).file("data/cores.csv", CORES);

        assertThat(generate(grazer, "csv", "data/cores.csv", "--force", "--identifiables", output)
                        .fault())
                .contains(output + ": " + cause);
        assertThat(folder.resolve("data/cores.csv")).hasContent(CORES);
        assertThat(folder.resolve("model.yml")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "spss"})
    void unreadableInputIsNamed(String format) {
        Grazer grazer = Grazer.in(folder).file("empty", "");

        assertThat(generate(grazer, format, "empty").fault()).contains("empty: is empty");
        assertThat(generate(grazer, format, "absent").fault()).contains("absent: cannot be read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "spss"})
    void helpShowsAnExample(String format) {
        assertThat(Grazer.in(folder).run("generate", format, "--help").out())
                .contains("grazer generate " + format + " -i data/");
    }

    private Grazer generated(String name, String content) {
        Grazer grazer = Grazer.in(folder).file("data/" + name, content);
        Grazer.Result result = generate(grazer, "csv", "data/" + name);
        assertThat(result.code()).as(result.err()).isZero();
        return grazer;
    }
}
