package dev.grazer.store.browse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Counts numbers or times in bins of equal width with round edges. */
public record Histogram(List<Bin> bins) {
    private static final int MOST_BINS = 24;
    private static final List<TimeStep> TIME_STEPS = List.of(
            new TimeStep(ChronoUnit.SECONDS, 19, List.of(1, 5, 15)),
            new TimeStep(ChronoUnit.MINUTES, 16, List.of(1, 5, 15)),
            new TimeStep(ChronoUnit.HOURS, 16, List.of(1, 6)),
            new TimeStep(ChronoUnit.DAYS, 10, List.of(1, 2, 7)),
            new TimeStep(ChronoUnit.MONTHS, 7, List.of(1, 3)),
            new TimeStep(ChronoUnit.YEARS, 4, List.of(1, 2, 5, 10, 50, 100, 500)));
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    /** The values from one edge up to the next, which is not included. The edges are spelled as in a query. */
    public record Bin(String from, String below, long count) {}

    private record Edge(double place, String text) {}

    /** Widths of a bin, and how many characters of a time its edges need. */
    private record TimeStep(ChronoUnit unit, int characters, List<Integer> multiples) {}

    /** The least and the greatest of some values. */
    private record Extent(double least, double greatest) {
        static Extent of(List<double[]> values) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (double[] some : values) {
                if (some.length > 0) {
                    least = Math.min(least, some[0]);
                    greatest = Math.max(greatest, some[some.length - 1]);
                }
            }
            return new Extent(least, greatest);
        }
    }

    /** Takes finite numbers, in parts that are each in ascending order. There is no histogram of fewer than two distinct ones. */
    public static Optional<Histogram> ofNumbers(List<double[]> values) {
        Extent all = Extent.of(values);
        if (all.least() >= all.greatest()) {
            return Optional.empty();
        }
        BigDecimal least = BigDecimal.valueOf(all.least());
        BigDecimal greatest = BigDecimal.valueOf(all.greatest());
        BigDecimal step = step(greatest.subtract(least), () -> areMultiples(values, 1));
        List<Edge> edges = new ArrayList<>();
        BigDecimal edge = least.divide(step, 0, RoundingMode.FLOOR).multiply(step);
        for (; edge.compareTo(greatest.add(step)) <= 0; edge = edge.add(step)) {
            BigDecimal bare = edge.stripTrailingZeros();
            edges.add(
                    new Edge(edge.doubleValue(), Math.abs(bare.scale()) < 12 ? bare.toPlainString() : bare.toString()));
        }
        return Optional.of(count(values, edges));
    }

    /** The same for seconds since 1970. */
    public static Optional<Histogram> ofTimes(List<double[]> values) {
        Extent all = Extent.of(values);
        if (all.least() >= all.greatest()) {
            return Optional.empty();
        }
        // A stored day would lie in no bin that is shorter than a day.

        for (TimeStep step : TIME_STEPS) {
            for (int multiple : step.multiples()) {
                long seconds = step.unit().getDuration().toSeconds() * multiple;
                if ((all.greatest() - all.least()) / (double) seconds < MOST_BINS
                        && (step.unit().isDateBased() || !areMultiples(values, 86_400))) {
                    return Optional.of(count(values, edges(all, step, multiple)));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areMultiples(List<double[]> values, int factor) {
        return values.stream()
                .flatMapToDouble(Arrays::stream)
                .allMatch(value -> value / factor == Math.rint(value / factor));
    }

    /** 1, 2 or 5 times a power of ten. */
    private static BigDecimal step(BigDecimal span, BooleanSupplier areWhole) {
        for (int power = span.precision() - span.scale() - 3; ; power++) {
            for (int digit : List.of(1, 2, 5)) {
                BigDecimal step = BigDecimal.valueOf(digit, -power);
                if (step.multiply(BigDecimal.valueOf(MOST_BINS)).compareTo(span) > 0
                        && (power >= 0 || !areWhole.getAsBoolean())) {
                    return step;
                }
            }
        }
    }

    private static List<Edge> edges(Extent all, TimeStep step, int multiple) {
        LocalDateTime edge = roundDown((long) Math.floor(all.least()), step.unit(), multiple);
        List<Edge> edges = new ArrayList<>();
        do {
            edges.add(new Edge(
                    (double) edge.toEpochSecond(ZoneOffset.UTC),
                    SECOND.format(edge).substring(0, step.characters())));
            edge = edge.plus(multiple, step.unit());
        } while (edges.get(edges.size() - 1).place() <= all.greatest());
        return edges;
    }

    private static LocalDateTime roundDown(long second, ChronoUnit unit, int multiple) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
        return switch (unit) {
            case YEARS -> LocalDateTime.of(time.getYear() / multiple * multiple, 1, 1, 0, 0);
            case MONTHS ->
                LocalDateTime.of(time.getYear(), (time.getMonthValue() - 1) / multiple * multiple + 1, 1, 0, 0);
            case DAYS -> time.truncatedTo(unit);
            default ->
                time.minusSeconds(Math.floorMod(second, unit.getDuration().toSeconds() * multiple));
        };
    }

    private static Histogram count(List<double[]> values, List<Edge> edges) {
        double[] places = edges.stream().mapToDouble(Edge::place).toArray();
        long[] counts = new long[places.length - 1];
        values.forEach(some -> count(some, places, counts));
        return new Histogram(IntStream.range(0, counts.length)
                .mapToObj(
                        bin -> new Bin(edges.get(bin).text(), edges.get(bin + 1).text(), counts[bin]))
                .toList());
    }

    private static void count(double[] values, double[] places, long[] counts) {
        int start = 0;
        for (int bin = 0; bin < counts.length; bin++) {
            int end = bin == counts.length - 1 ? values.length : countBelow(values, places[bin + 1]);
            counts[bin] += end - start;
            start = end;
        }
    }

    /** How many of these ascending values are less than the bound. */
    public static int countBelow(double[] values, double bound) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] < bound) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
