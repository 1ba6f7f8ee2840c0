package dev.grazer.web.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalShortcutsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void byteOrderMarkTrailingCommasAndOtherMembersAreAccepted() throws IOException {
        assertThat(load("\uFEFF[{\"description\": \"Größe\", \"query\": \"FIND x\", \"more\": [1,],},\n]"))
                .contains(List.of(new Shortcut("Größe", "FIND x")));
        assertThat(warnings).isEmpty();
    }

    @Test
    void incompleteEntryIsSkippedWithItsPosition() throws IOException {
        assertThat(load("""
                [{"description": "No query"},
                 {"description": " ", "query": "FIND x"},
                 null,
                 {"description": "Number", "query": 1},
                 {"description": "Good", "query": "FIND x"}]""")).contains(List.of(new Shortcut("Good", "FIND x")));
        assertThat(warnings)
                .map(warning -> warning.replaceAll(" this .* ", " "))
                .containsExactly(
                        "own.json:1:2: query",
                        "own.json:2:2: description",
                        "own.json:3:2: description",
                        "own.json:4:2: query");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "[", "[,]", "[] []", "[NaN]", "[{'query': 1}]", "[/* none */]", "[{\"query\": "})
    void whatIsNoJsonArrayIsReportedWithItsPosition(String json) throws IOException {
        assertThat(load(json)).isEmpty();
        assertThat(warnings).singleElement().asString().matches("own.json:1:\\d+: [^`]*JSON[^`]*");
    }

    @Test
    void missingFileIsAFaultOnlyIfItWasNamed() {
        UserFile missing = new UserFile(folder.resolve("none.json"), "none.json");

        assertThat(new GlobalShortcuts(missing, false).load(warnings::add)).contains(List.of());
        assertThat(new GlobalShortcuts(missing, true).load(warnings::add)).isEmpty();
        assertThat(warnings).singleElement().asString().startsWith("none.json: ");
    }

    private Optional<List<Shortcut>> load(String json) throws IOException {
        Path file = Files.writeString(folder.resolve("own.json"), json);
        return new GlobalShortcuts(new UserFile(file, "own.json"), false).load(warnings::add);
    }
}
