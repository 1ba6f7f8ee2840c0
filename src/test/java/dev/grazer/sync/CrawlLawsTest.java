package dev.grazer.sync;

import static dev.grazer.sync.Draft.file;
import static dev.grazer.sync.Draft.record;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random files that describe parts of one consistent lab, in many spellings. */
class CrawlLawsTest {
    private static final String IDENTIFIABLES =
            "{Site: [name], Sample: [Site, count], Device: [tags], Plate: [Sample], Well: [count, is_referenced_by: [Plate]]}";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void repeatedCrawlWritesNothingAndOrderDoesNotCount(int seed) {
        Random random = new Random(seed);
        List<Draft> before = files(random, 0);
        List<Draft> after = files(random, 1);
        try (Lab first = new Lab(folder).identifying(IDENTIFIABLES);
                Lab second = new Lab(folder).identifying(IDENTIFIABLES).keepingGoing()) {
            for (List<Draft> files : List.of(before, after)) {
                String counts = first.crawl(files);
                List<String> stored = first.records();
                Collections.shuffle(files, random);

                assertThat(second.crawl(files)).isEqualTo(counts).doesNotStartWith("0/0/");
                assertThat(second.records()).isEqualTo(stored);
                assertThat(first.crawl(files)).startsWith("0/0/");
                assertThat(first.calls).extracting(Lab.Call::method).doesNotContain("insert", "update");
            }
        }
    }

    private static List<Draft> files(Random random, int edition) {
        List<Draft> files = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            files.add(InLab.site("site" + i).in("sites"));
        }
        for (int i = 0; i < 20; i++) {
            int number = random.nextInt(8);
            Draft record = switch (random.nextInt(3)) {
                case 0 -> describedSample(random, number, edition);
                case 1 -> plate(random, number, edition);
                default -> device(random, number);
            };
            files.add(record.in("file" + i));
        }
        return files;
    }

    private static Draft sample(Random random, int number) {
        String site = "site" + number % 3;
        int count = number / 3;
        return record("Sample")
                .with("Site", oneOf(random, site, InLab.site(site)))
                .with("count", oneOf(random, count, "0" + count, (double) count));
    }

    private static Draft describedSample(Random random, int number, int edition) {
        Draft sample = sample(random, number);
        return switch (random.nextInt(5)) {
            case 0 ->
                sample.with(
                        "mass",
                        oneOf(random, number + edition, (number + edition) + ".0"),
                        random.nextBoolean() ? "kg" : null);
            case 1 -> sample.with("time", oneOf(random, "2031-04-09T12:00:00Z", "2031-04-09 13:00+01:00"));
            case 2 -> sample.with("link", sample(random, (number + 1 + edition) % 8));
            case 3 -> sample.with("note", "a").with("note", oneOf(random, edition, " " + edition));
            default -> sample.named("sample" + number).with("scan", file("/scan" + (number + edition)));
        };
    }

    private static Draft plate(Random random, int number, int edition) {
        List<Draft> wells = IntStream.rangeClosed(0, (number + edition) % 3)
                .mapToObj(InLab::well)
                .map(well -> random.nextBoolean() ? well.with("note", oneOf(random, edition, List.of(edition))) : well)
                .toList();
        return record("Plate").with("Sample", sample(random, number)).with("Well", wells);
    }

    private static Draft device(Random random, int number) {
        return record(random.nextBoolean() ? "Lens" : "Device")
                .with("tags", List.of("kind" + number % 2, "no" + number / 2));
    }

    private static Object oneOf(Random random, Object... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
