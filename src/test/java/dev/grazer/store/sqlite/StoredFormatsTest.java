package dev.grazer.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What any release has stored opens whole. Each format has a store in src/test/resources/stores, made of the lab beside
 * it by the Grazer of that format. Those files never change.
 */
class StoredFormatsTest {
    static IntStream formats() {
        return IntStream.rangeClosed(1, Format.CURRENT.migrations().size());
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aStoreOfThisFormatIsReadSearchedAndWrittenTo(int format, @TempDir Path store) throws IOException {
        Path fixture = Path.of("src/test/resources/stores/format-" + format);
        Files.copy(fixture.resolve("store.sqlite"), store.resolve("store.sqlite"));
        Grazer grazer = Grazer.in(fixture);
        String place = "--store=" + store;

        assertThat(grazer.run("export", "--origins", "--format=json", place).json())
                .isEqualTo(Grazer.JSON.readTree(fixture.resolve("export.json").toFile()));
        assertThat(grazer.run("query", "COUNT Sample WITH Site = north AND taken IN 2024 AND count = 1", place)
                        .out())
                .isEqualTo("1\n");
        assertThat(grazer.run("query", "COUNT Core WHICH WAS UPDATED SINCE 2020", place)
                        .out())
                .isEqualTo("1\n");
        assertThat(grazer.run("crawl", "lab", place).out()).endsWith("0 inserted, 0 updated, 5 unchanged\n");
        assertThat(grazer.run("crawl", "lab", "--add-prefix=/moved", place).out())
                .endsWith("2 inserted, 2 updated, 1 unchanged\n");
    }
}
