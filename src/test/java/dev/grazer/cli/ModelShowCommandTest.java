package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelShowCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsEachEntityWithItsParentsAndUses() {
        Grazer grazer = Grazer.in(folder).file("model", """
                Kiln:
                  description: "An oven\\nfor clay"
                  parent: Device
                  obligatory_properties:
                    peak: {datatype: DOUBLE, unit: °C}
                    Kiln: {datatype: LIST<Kiln>}
                """);

        assertThat(grazer.run("model", "show", "model").out()).isEqualTo("""
                RecordType Kiln - An oven\\nfor clay
                  parent       Device (inherits obligatory)
                  obligatory   peak
                  obligatory   Kiln: LIST<Kiln>
                Property peak: DOUBLE [°C]
                """);
    }

    @Test
    void itemTypeIsSplitAtTheLastEqualsSign() {
        Grazer grazer = Grazer.in(folder).file("s.json", "{\"title\": \"a=b\", \"type\": \"array\"}");

        assertThat(grazer.run("model", "show", "s.json", "--array-item-type", "a=b=FILE")
                        .out())
                .isEqualTo("Property a=b: LIST<FILE>\n");
        assertThat(grazer.run("model", "show", "s.json", "--array-item-type", "FILE")
                        .code())
                .isEqualTo(2);
    }

    @Test
    void referenceIsRelativeToTheFileItStandsIn() {
        Grazer grazer = Grazer.in(folder)
                .file("a/s.json", "{\"$ref\": \"parts/one.json\"}")
                .file("a/parts/one.json", "{\"$ref\": \"two%20x.json#/lens\"}")
                .file("a/parts/two x.json", "{\"lens\": {\"title\": \"Lens\", \"type\": \"glass\"}}");

        assertThat(grazer.run("model", "show", "a/s.json").fault())
                .startsWith("error: a/parts/two x.json#/lens: \"Lens\": the type \"glass\"");
    }

    @Test
    void missingFileIsOneLine() {
        assertThat(Grazer.in(folder).run("model", "show", "absent.yml").fault()).contains("absent.yml", "no such file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"show", "diff", "sync"})
    void helpShowsAnExample(String command) {
        assertThat(Grazer.in(folder).run("model", command, "--help").out())
                .contains("grazer model " + command + " model.yml");
    }
}
