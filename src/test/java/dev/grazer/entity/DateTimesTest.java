package dev.grazer.entity;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.entity.DateTimes.DateTime;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.Value;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateTimesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            2031,                     2031,                     2031-01-01T00:00:00Z,   2032-01-01T00:00:00Z
            2032-02,                  2032-02,                  2032-02-01T00:00:00Z,   2032-03-01T00:00:00Z
            ' 2031-04-09 ',           2031-04-09,               2031-04-09T00:00:00Z,   2031-04-10T00:00:00Z
            2031-04-09T14,            2031-04-09T14,            2031-04-09T14:00:00Z,   2031-04-09T15:00:00Z
            2031-04-09 14:05-02,      2031-04-09T14:05-02,      2031-04-09T16:05:00Z,   2031-04-09T16:06:00Z
            2031-04-09 14:05:30+0100, 2031-04-09T14:05:30+0100, 2031-04-09T13:05:30Z,   2031-04-09T13:05:31Z
            2031-04-09T14:05:30.5Z,   2031-04-09T14:05:30.5Z,   2031-04-09T14:05:30.5Z, 2031-04-09T14:05:30.500000001Z
            """)
    void keepsThePrecisionAndKnowsTheInterval(String text, String iso, Instant start, Instant end) {
        assertThat(DateTimes.parse(text).orElseThrow())
                .extracting(DateTime::iso, DateTime::start, DateTime::end)
                .containsExactly(iso, start, end);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "31",
                "20310409",
                "09.04.2031",
                "2031-4-9",
                "2031-13",
                "2031-02-29",
                "2031-04T14",
                "2031-04-09Z",
                "2031-04-09T",
                "2031-04-09T24:00",
                "2031-04-09T14:05:30.1234567890",
                "2031-04-09T14:05+25:00"
            })
    void refusesOtherTextAndWhatDoesNotExist(String text) {
        assertThat(DateTimes.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2031-04-09T14:05:30+01:00, 2031-04-09 13:05:30, true",
        "2031-04-09T14:05, 2031-04-09T14:05:00.000Z, true",
        "2031-04-09T14:05:30, 2031-04-09T14:05:30.000000001, false",
        "2031-04-09, 2031-04-09T00:00:00, false",
        "2031, 2031-01, false"
    })
    void timesAreEqualByInstantAndDatesByThemselves(String one, String other, boolean equal) {
        assertThat(key(one).equals(key(other))).isEqualTo(equal);
    }

    @Test
    void takesDatesAndTimesButNoNumbers() {
        Value time = new DateTimeValue(LocalDateTime.of(2031, 4, 9, 14, 5), ZoneOffset.ofHours(2));

        assertThat(DateTimes.of(time).map(DateTime::iso)).contains("2031-04-09T14:05:00+02:00");
        assertThat(DateTimes.of(new DateValue(LocalDate.of(2031, 4, 9))).map(DateTime::iso))
                .contains("2031-04-09");
        assertThat(DateTimes.of(Value.of(2031))).isEmpty();
    }

    private static String key(String text) {
        return DateTimes.parse(text).orElseThrow().key();
    }
}
