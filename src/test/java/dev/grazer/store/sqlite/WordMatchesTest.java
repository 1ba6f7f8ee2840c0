package dev.grazer.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.store.StoreException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordMatchesTest {
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 100", "false, 0"})
    void findsTheSameOnOneConnectionAndOnTwo(boolean isFile, long mostAlone, @TempDir Path folder) {
        String uri = isFile ? folder.resolve("a b%.sqlite").toUri() + "?mode=rwc" : "file:";
        try (Database index = Database.open(uri, new StoreFaults("index"))) {
            index.script("CREATE VIRTUAL TABLE texts USING fts5(words, content = '', contentless_delete = 1)");
            WordMatches matches = new WordMatches(index, mostAlone);
            assertThat(matches.in("texts", "core").toList()).isEmpty();
            for (long id = 1; id <= 7; id++) {
                index.execute("INSERT INTO texts (rowid, words) VALUES (?, ?)", id, id == 2 ? "rim" : "core");
            }

            assertThat(matches.in("texts", "core").toList()).containsExactly(1L, 3L, 4L, 5L, 6L, 7L);
            assertThat(matches.in("texts", "ri*").toList()).containsExactly(2L);
            assertThatThrownBy(() -> matches.in("texts", "\"")).isInstanceOf(StoreException.class);
        }
    }
}
