package dev.grazer.sync;

import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.spill.Graph;
import dev.grazer.spill.Scratch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Counts what is read from the store, which must grow no faster than the scan. {@code -Drecords} sets the size. */
class ScaleTest extends InLab {
    private static final int SIZE = Integer.getInteger("records", 2_000);

    @AutoClose
    private final Scratch scratch = new Scratch();

    private static List<Draft> many(IntFunction<Draft> make) {
        return IntStream.range(0, SIZE).mapToObj(make).toList();
    }

    private void assertFoundAgain(List<Draft> records, int entities) {
        assertThat(lab.crawl(records)).isEqualTo(entities + "/0/0");
        assertThat(lab.crawl(records)).isEqualTo("0/0/" + entities);
        assertThat(lab.calls.stream().mapToLong(Lab.Call::results).sum()).isLessThan(4L * entities);
    }

    private void assertFewCalls() {
        assertThat(lab.calls).hasSizeLessThan(10 + SIZE / 1_000);
    }

    @Test
    void identifyingChainWhoseRecordsShareAValue() {
        lab.identifying("Sample: [code, link]");
        Draft last = null;
        for (int i = 0; i < SIZE; i++) {
            last = sample("same").with("link", last);
        }

        assertFoundAgain(List.of(last), SIZE);
    }

    @Test
    void ringOfPlainReferences() {
        List<Draft> ring = many(InLab::sample);
        IntStream.range(0, SIZE).forEach(i -> ring.get(i).with("link", ring.get((i + 1) % SIZE)));

        assertFoundAgain(ring, SIZE);
        assertFewCalls();
    }

    @Test
    void oneRecordWithManyReferrers() {
        Draft shared = well(1);

        assertFoundAgain(many(i -> plate("p" + i, shared)), SIZE + 1);
        assertFewCalls();
    }

    @Test
    void oneReferrerOfManyRecords() {
        assertFoundAgain(List.of(plate("p", many(InLab::well).toArray(Draft[]::new))), SIZE + 1);
        assertFewCalls();
    }

    @Test
    void longIdentifyingList() {
        lab.identifying("{Sample: [link], Site: [name]}");

        assertFoundAgain(List.of(record("Sample").with("link", many(i -> site("s" + i)))), SIZE + 1);
        assertFewCalls();
    }

    @Test
    void manyRecordsWithOneIdentity() {
        assertFoundAgain(many(i -> plate("p", well(1).with("mass", 2, i % 2 == 0 ? "g" : null))), 2);
        assertFewCalls();
    }

    @Test
    void sharedIdentifyingValueIsNotWhatIsAskedFor() {
        lab.identifying("Sample: [code, count]");
        List<Draft> records = many(i -> sample("same").with("count", i));
        assertFoundAgain(records, SIZE);
        assertFewCalls();

        lab.crawl(records.subList(0, 5));

        assertThat(lab.calls).allMatch(call -> call.results() == 5);
    }

    @Test
    void chainOfUnitsFailsInOneGo() {
        List<Draft> heaters = many(i -> {
            Draft heater = record("Heater")
                    .named("h" + i)
                    .with("code", i)
                    .with("mass", 1)
                    .in("unit" + i);
            return heater.with(
                    "link", i % 2 == 0 ? "h" + (i - 1) : record("Heater").with("code", i - 1));
        });

        assertThat(lab.keepingGoing().report(heaters).failures()).hasSize(SIZE);
        assertFewCalls();
    }

    @Test
    void componentsOfALongPathComeInOrderAndWithoutRecursion() {
        int length = 200_000;
        Graph.Builder path = new Graph.Builder(scratch);
        IntStream.range(1, length).forEach(vertex -> path.add(vertex - 1, vertex));
        path.add(length - 2, 1);
        List<Integer> sizes = new ArrayList<>();
        List<Integer> firsts = new ArrayList<>();

        path.build(length).forEachComponent(component -> {
            sizes.add(component.length);
            firsts.add(component[0]);
        });

        assertThat(sizes).containsExactly(1, length - 2, 1);
        assertThat(firsts).containsExactly(length - 1, 1, 0);
    }
}
