package dev.grazer.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.replay.Replay;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.scan.routes.Engine;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.SecurityMode;
import dev.grazer.sync.SourceOptions;
import dev.grazer.sync.SourceRoutes;
import dev.grazer.sync.UnitScanner;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the three roles do with units, without a broker between them. */
class ReplayTest {
    private static final Engine ENGINE = Engine.start();

    private static final SourceRoutes ROUTES = SourceRoutes.of(ENGINE, SourceOptions.STANDARD);

    @TempDir
    Path folder;

    @AfterAll
    static void stop() {
        ENGINE.close();
    }

    @Test
    void exampleLabIsStoredAsByACleanCrawlWithNothingReadByTheWriter() throws IOException {
        Path example = Path.of("examples/lab");
        try (Stream<Path> files = Files.walk(example)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Grazer.in(folder).file("lab/" + example.relativize(file), Files.readAllBytes(file));
            }
        }
        Shelf shelf = new Shelf(folder);
        List<Path> units = list(file -> true, shelf.data("")).ready();
        assertThat(units).hasSizeGreaterThan(3);

        Replay replay = new Replay(units.stream().map(this::read).toList());

        write(replay, shelf.data(""));

        assertThat(replay.taken()).isGreaterThan(units.size());
        assertThat(replay.read()).isZero();
        assertThat(shelf.stored("writer")).isNotEmpty().isEqualTo(shelf.cleanCrawl("clean"));
    }

    @Test
    void olderResultNeverReplacesANewerOne() {
        Shelf shelf = Shelf.in(folder).method("p/run1", "old");
        Path run = shelf.data("p/run1");
        ScanResult older = read(run);
        shelf.method("p/run1", "new");
        Replay both = new Replay(List.of(older, read(run), older));

        write(both, run);
        write(new Replay(List.of(older)), run);

        assertThat(both.read()).isZero();
        assertThat(shelf.stored("writer").toString()).contains("new").doesNotContain("old");
    }

    @Test
    void unitThatHasChangedSinceItsResultIsReadByTheWriter() {
        Shelf shelf = Shelf.in(folder).method("p/run1", "old").method("p/run2", "kept");
        Replay replay = new Replay(List.of(read(shelf.data(""))));
        shelf.method("p/run1", "new");

        write(replay, shelf.data(""));

        assertThat(replay.taken()).isEqualTo(2);
        assertThat(shelf.stored("writer")).isEqualTo(shelf.cleanCrawl("clean"));
    }

    @Test
    void resultOfAnotherCfoodIsNotUsed() throws IOException {
        Shelf shelf = Shelf.in(folder).method("p/run1", "xrd");
        Replay replay = new Replay(List.of(read(shelf.data(""))));
        Path cfood = folder.resolve("lab/cfood.yml");
        Files.writeString(cfood, Files.readString(cfood).replace("method: $v", "method: by $v"));

        write(replay, shelf.data(""));

        assertThat(replay.metOtherSetup()).isTrue();
        assertThat(shelf.stored("writer").toString()).contains("by xrd");
    }

    @Test
    void faultThatAWorkerMetSetsItsUnitAside() {
        Shelf shelf = Shelf.in(folder).method("p/run1", "xrd").write("p/run2/meta.json", "{broken");
        Replay replay = new Replay(List.of(read(shelf.data(""))));

        CrawlReport report = write(replay, shelf.data(""));

        assertThat(replay.read()).isZero();
        assertThat(report.failures())
                .singleElement()
                .satisfies(failure -> assertThat(failure.message()).startsWith("lab/data/p/run2/meta.json:1:"));
        assertThat(shelf.stored("writer")).isEqualTo(shelf.cleanCrawl("clean"));
    }

    @Test
    void conflictWithAUnitThatWasWrittenEarlierIsFound() {
        Shelf shelf = Shelf.in(folder).method("p/run1", "xrd");
        write(new Replay(List.of(read(shelf.data("")))), shelf.data(""));
        Path twin = shelf.method("p/run01", "sem").data("p/run01");

        CrawlReport report = write(new Replay(List.of(read(twin))), twin);

        assertThat(report.failures()).anySatisfy(it -> assertThat(it.message()).contains("xrd", "sem"));
        assertThat(shelf.stored("writer").toString()).doesNotContain("sem");
    }

    @Test
    void anyMixOfOldAndNewResultsGivesWhatPlainCrawlsGive() {
        Random random = new Random(6);
        Shelf shelf = Shelf.in(folder);
        List<ScanResult> results = new ArrayList<>();
        for (int step = 0; step < 8; step++) {
            String project = random.nextBoolean() ? "p" : "q";
            String run = project + "/run" + random.nextInt(2);
            switch (random.nextInt(3)) {
                case 0 -> shelf.aim(project, "aim " + step);
                case 1 -> shelf.method(run, "method " + step);
                default -> shelf.write(run + "/" + step + ".dat", "");
            }
            results.add(read(shelf.data(random.nextBoolean() ? run : project)));
            Collections.shuffle(results, random);

            write(new Replay(results.subList(0, 1 + random.nextInt(results.size()))), shelf.data(""));

            assertThat(shelf.stored("writer")).isEqualTo(shelf.cleanCrawl("clean"));
        }
    }

    @Test
    void listerNamesTheInnermostUnitsOrElseThePathItself() {
        Shelf shelf = Shelf.in(folder).method("p/run1", "xrd").method("p/run2", "sem");

        assertThat(list(file -> true, shelf.data("")).ready())
                .containsExactly(shelf.data("p/run1"), shelf.data("p/run2"), shelf.data("q"));
        assertThat(list(file -> true, shelf.data("p/run1/meta.json")).ready()).containsExactly(shelf.data("p/run1"));
        assertThat(list(file -> true, shelf.data("p/about.json")).ready()).containsExactly(shelf.data("p/about.json"));
        assertThat(list(file -> true, shelf.data("p/gone")).ready()).containsExactly(shelf.data("p/gone"));
    }

    @Test
    void listerHoldsBackAllInsideAUnitWhoseFileIsBeingWritten() {
        Shelf shelf = Shelf.in(folder).method("p/run1", "xrd");

        UnitScanner.Listing listing = list(file -> !file.endsWith("p/about.json"), shelf.data(""));

        assertThat(listing.ready()).containsExactly(shelf.data("q"));
        assertThat(listing.postponed()).map(unit -> unit.path()).containsExactly("lab/data/p");
    }

    private UnitScanner.Listing list(Predicate<Path> settled, Path path) {
        return crawler().units().list(request(settled, path), ROUTES.cfood());
    }

    private ScanResult read(Path path) {
        ScanResult result = crawler().units().read(request(file -> true, path), ROUTES.cfood(), warning -> {});
        return ResultReader.decode(ResultWriter.encode(result));
    }

    private CrawlReport write(Replay replay, Path path) {
        try (Store store = SqliteStore.openToWrite(file("writer"), Warnings.IGNORE)) {
            return crawler()
                    .crawl(request(file -> true, path), store, ROUTES, warning -> {}, CrawlObserver.NONE, replay);
        }
    }

    private Crawler crawler() {
        return new Crawler(CrawlSource.inFolder(file("lab")), folder, Warnings.IGNORE);
    }

    private CrawlRequest request(Predicate<Path> settled, Path path) {
        return new CrawlRequest(
                new ScanRequest(List.of(file("lab/data")), List.of(), true),
                SecurityMode.UPDATE,
                new Prefixes("", ""),
                new StateFolder(file("writer"), ""),
                new Refresh(false, List.of(path), true, settled));
    }

    private UserFile file(String path) {
        return new UserFile(folder.resolve(path), path);
    }
}
