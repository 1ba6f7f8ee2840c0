package dev.grazer.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.conformance.Canonical;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.routes.Engine;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Skipping changes nothing: the store equals what full crawls make of the same successive states of the folder. */
@dev.grazer.Slow
class SkippingLawTest {
    private static final int STEPS = 25;

    @AutoClose
    private static final Engine ENGINE = Engine.start();

    private static final SourceRoutes ROUTES = SourceRoutes.of(ENGINE, SourceOptions.STANDARD);

    @TempDir
    Path folder;

    private long skippedUnits;

    /** {@code -Dseeds=200} looks further. */
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void holdsForAnyOrderOfDropsEditsKillsAndRepeats(long seed) throws IOException {
        ChangingLab lab = new ChangingLab(folder, seed);
        Random random = new Random(-seed);
        boolean keepGoing = seed % 3 != 0;

        crawl("skipping", keepGoing, Refresh.CHANGED);
        crawl("full", keepGoing, Refresh.FULL);
        boolean upToDate = true;

        for (int step = 1; step <= STEPS; step++) {
            // No change at all stands for a repeated message.
            List<Path> changed = random.nextInt(6) == 0 ? List.of() : List.of(lab.change());
            // As a watcher would: only along the changed path, and without retrying what nothing can have mended.
            Refresh refresh =
                    upToDate && keepGoing ? new Refresh(false, changed, false, file -> true) : Refresh.CHANGED;

            String outcome = crawl("skipping", keepGoing, refresh);

            assertThat(outcome).as("step %d, %s", step, changed).isEqualTo(crawl("full", keepGoing, Refresh.FULL));
            assertThat(export("skipping"))
                    .as("step %d, %s", step, changed)
                    .containsExactlyInAnyOrderElementsOf(export("full"));
            upToDate = random.nextInt(6) != 0;
        }
        assertThat(skippedUnits).as("skipped units").isPositive();
    }

    /** What was written, or that the crawl failed as a whole. */
    private String crawl(String storeName, boolean keepGoing, Refresh refresh) {
        CrawlSource source = CrawlSource.inFolder(UserFile.of(folder));
        UserFile place = UserFile.of(folder.resolve(storeName));
        CrawlRequest request = new CrawlRequest(
                new ScanRequest(source.folders(), List.of(), keepGoing),
                SecurityMode.UPDATE,
                new Prefixes("", ""),
                new StateFolder(place, ""),
                refresh);
        try (Store store = SqliteStore.openToWrite(place, Warnings.IGNORE)) {
            CrawlReport report = new Crawler(source, folder, Warnings.IGNORE)
                    .crawl(request, store, ROUTES, message -> {}, CrawlObserver.NONE);
            skippedUnits += report.skippedUnits();
            return report.total().inserted() + " inserted, " + report.total().updated() + " updated";
        } catch (InputException fault) {
            return "failed";
        }
    }

    private List<String> export(String store) {
        return Canonical.records(
                Grazer.in(folder)
                        .run("export", "--store", store, "--format", "json")
                        .json(),
                4);
    }
}
