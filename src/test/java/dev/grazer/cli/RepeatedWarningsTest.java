package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatedWarningsTest {
    private final Grazer grazer;

    RepeatedWarningsTest(@TempDir Path folder) {
        grazer = Grazer.in(folder)
                .file(
                        "cfood.yml",
                        "root: {type: Directory, match: data, subtree: {t: {type: CSVTableConverter, match: .*}}}");
        for (int i = 10; i < 32; i++) {
            grazer.file("data/" + i + ".csv", "code\n0" + i + "\n");
        }
        grazer.file("data/other.csv", "lot\n07\n");
    }

    @Test
    void aCauseIsToldOnceAndItsOtherFilesAreSummedUp() {
        assertThat(grazer.scan().err().lines().filter(line -> line.contains("column")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("data/10.csv", "\"010\"", "leading zeros"),
                        otherColumn -> assertThat(otherColumn).contains("data/other.csv", "leading zeros"),
                        sum -> assertThat(sum)
                                .contains(
                                        "data/10.csv",
                                        "\"code\"",
                                        "21 more files: data/11.csv, data/12.csv",
                                        "--all-warnings"));
    }

    @Test
    void eachFileIsShownOnRequest() {
        assertThat(grazer.scan("--all-warnings").err().lines().filter(line -> line.contains("leading zeros")))
                .hasSize(23);
    }
}
