package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollectorWatchTest {
    @ParameterizedTest
    @CsvSource({"0.95, 980, 20", "0.95, 500, -1", "0.5, 980, -1"})
    void givesUpOnlyIfAFullHeapLeavesNoTimeForWork(double usedShare, long millisOfEachSecond, int expectedSecond) {
        AtomicLong collecting = new AtomicLong();
        CollectorWatch watch = new CollectorWatch(collecting::get);

        int givenUpAt = -1;
        for (int second = 0; second < 100 && givenUpAt < 0; second++) {
            collecting.addAndGet(millisOfEachSecond);
            givenUpAt = watch.isHopeless(second * 1000L, usedShare) ? second : -1;
        }

        assertThat(givenUpAt).isEqualTo(expectedSecond);
    }
}
