package dev.grazer.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    @Test
    void quotedTextCanNeitherBreakTheLineNorSteerTheTerminal() {
        assertThat(Messages.quote("a\r\n\t\u001B[2J\u0085é")).isEqualTo("\"a\\r\\n\\t\\x1b[2J\\x85é\"");
        assertThat(Messages.quote("a\u2028b\u202Ec")).isEqualTo("\"a\\u2028b\\u202ec\"");
    }

    @Test
    void longTextIsCutBetweenCharacters() {
        assertThat(Messages.quote("a" + "😀".repeat(500))).isEqualTo("\"a" + "😀".repeat(199) + "...\"");
    }

    @Test
    void countHasItsPlural() {
        assertThat(List.of(Messages.count(0, "file"), Messages.count(1, "file")))
                .containsExactly("0 files", "1 file");
    }

    @ParameterizedTest
    @CsvSource({"Directry, Directory", "directory, Directory", "Driectroy, Directory", "mach, match", "Dates, Date"})
    void slipOfTheFingersGetsTheClosestWord(String written, String meant) {
        assertThat(Messages.didYouMean(written, List.of("Date", "Directory", "match")))
                .isEqualTo("; did you mean \"" + meant + "\"?");
    }

    @ParameterizedTest
    @CsvSource({"Folder", "id", "match"})
    void distantShortOrCorrectWordGetsNoSuggestion(String written) {
        assertThat(Messages.didYouMean(written, List.of("Directory", "in", "match")))
                .isEmpty();
    }
}
