package dev.grazer.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchTest {
    private static final String STAGING = "grazer.limit.staging-bytes";

    @AfterEach
    void restoreLimit() {
        System.clearProperty(STAGING);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "200000", "100000000"})
    void mapsAndRowsHoldWhatWasPutOnTheHeapAndOffIt(String heapBytes) {
        System.setProperty(STAGING, heapBytes);
        Random random = new Random(1);
        Map<Long, Long> expected = new HashMap<>();
        List<String> texts = new ArrayList<>();
        try (Scratch scratch = new Scratch()) {
            LongMap map = new LongMap(scratch);
            ByteRows rows = new ByteRows(scratch);
            for (long value = 1; value < 30_000; value++) {
                long key = random.nextBoolean() ? random.nextLong() : random.nextInt(5_000);
                assertThat(map.put(key, value)).isEqualTo(expected.getOrDefault(key, 0L));
                expected.put(key, value);
                texts.add("ä\uD83E\0".repeat(value % 10_000 == 0 ? 40_000 : random.nextInt(9)));
                rows.add(new ByteWriter().text(texts.get(texts.size() - 1)));
            }

            assertThat(expected)
                    .allSatisfy((key, value) -> assertThat(map.get(key)).isEqualTo(value));
            assertThat(IntStream.range(0, rows.size())
                            .mapToObj(row -> new ByteReader(rows.get(row)).text())
                            .toList())
                    .isEqualTo(texts);
        }
    }
}
