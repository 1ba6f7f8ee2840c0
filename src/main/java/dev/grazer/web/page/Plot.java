package dev.grazer.web.page;

import dev.grazer.store.UserStore.RecordCount;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The number of records over time, as a line of steps. Its path is in a square of 1000 units, which the template
 * stretches; the labels stay outside it, evenly spaced, and so keep their size on any screen.
 *
 * @param levels the labels of the vertical axis, from the top
 */
record Plot(String path, List<String> levels, List<String> times, String summary) {
    private static final int SIZE = 1000;
    private static final int STEPS = 4;
    private static final Duration SHORTEST = Duration.ofMinutes(10);

    /** Takes at least one count, the oldest first. */
    static Plot of(List<RecordCount> counts, Instant now) {
        RecordCount latest = counts.get(counts.size() - 1);
        Instant first = counts.get(0).time();
        Instant end = Collections.max(List.of(now, latest.time()));
        Duration span = Collections.max(
                List.of(SHORTEST, Duration.between(first, end).dividedBy(20).multipliedBy(21)));
        Instant start = end.minus(span);
        long step =
                roundUp((counts.stream().mapToLong(RecordCount::records).max().orElseThrow() + STEPS - 1) / STEPS);

        // Of the counts that fall on one unit, the last is drawn.
        SortedMap<Long, Long> points = new TreeMap<>();
        for (RecordCount count : counts) {
            long x = Duration.between(start, count.time()).toMillis() * SIZE / span.toMillis();
            points.put(Math.min(Math.max(x, 0), SIZE - 10), SIZE - count.records() * SIZE / (step * STEPS));
        }
        StringBuilder path = new StringBuilder("M0 " + SIZE);
        points.forEach((x, y) -> path.append("H").append(x).append("V").append(y));
        return new Plot(
                path + "H" + SIZE,
                IntStream.rangeClosed(0, STEPS)
                        .mapToObj(level -> Formats.number((STEPS - level) * step))
                        .toList(),
                Stream.of(start, start.plus(span.dividedBy(2)), end)
                        .map(time -> label(time, span))
                        .toList(),
                Formats.count(latest.records(), "record") + ", by the time of insertion (UTC)");
    }

    /** To 1, 2 or 5 with some zeros. */
    private static long roundUp(long number) {
        for (long power = 1; ; power *= 10) {
            for (long round : List.of(power, 2 * power, 5 * power)) {
                if (round >= number) {
                    return round;
                }
            }
        }
    }

    private static String label(Instant time, Duration span) {
        return span.toDays() < 4
                ? Formats.time(time)
                : time.atOffset(ZoneOffset.UTC).toLocalDate().toString();
    }
}
