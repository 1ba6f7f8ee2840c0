package dev.grazer.text.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %Y-%m-%d | 3 May      | ''
            %Y-%m-%d | 2023-02-29 | : the month 2023-02 has no day 29
            %Y-%m-%d | 2023-02-32 | : "2" is left over
            %Y       | 0000       | : the year 0 is not between 1 and 9999
            %S       | 60         | : a minute has no second 60
            %z       | +01:0030   | : +01:0030 is no offset from UTC
            """)
    void textThatDoesNotFitIsQuotedWithTheFormat(String format, String text, String reason) {
        assertThatThrownBy(() -> DateFormat.compile(format).parse(text))
                .isInstanceOf(InputException.class)
                .hasMessage("\"%s\" does not fit the date format \"%s\"%s", text, format, reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %Y-%q    | has the unknown code %q
            %-d      | has the unknown code %-; leave the minus out
            %Y %     | ends in a lone %
            %Y-%m-%m | has the code %m twice
            %G-W%V   | is no ISO week date
            """)
    void badFormatIsAFaultBeforeAnyText(String format, String problem) {
        assertThatThrownBy(() -> DateFormat.compile(format))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("the date format \"" + format + "\" " + problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %X    | 6:00:05       |
            %X.%f | 6:00:05.000   |
            %X %Z | 6:00:05 UTC   |
            %X.%f | 6:00:05.9     | the fraction of a second read by "%X.%f" is dropped
            %X%z  | 6:00:05-05:00 | the time zone read by "%X%z" is dropped; the wall-clock time stays
            """)
    void wholeSecondsComeWithAWarningOfWhatIsDropped(String format, String text, String warning) {
        List<String> warnings = new ArrayList<>();

        String result =
                DateFormat.compile(format).parseToSeconds(text, warnings::add).text();

        assertThat(result).isEqualTo("1900-01-01T06:00:05");
        assertThat(warnings).isEqualTo(warning == null ? List.of() : List.of(warning));
    }
}
