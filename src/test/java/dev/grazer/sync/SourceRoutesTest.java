package dev.grazer.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.routes.Engine;
import dev.grazer.store.Store;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.plan.Guards;
import dev.grazer.sync.skip.Refresh;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The aggregator of the route {@code SOURCE.write}. */
class SourceRoutesTest {
    @TempDir
    Path folder;

    @Test
    void piecesAreJoinedToFullBatches() {
        assertThat(insertedBatches(2050, "{A: {parents: [Knot], name: a$n}}")).containsExactly(1000L, 1000L, 50L);
    }

    /** Records that refer to each other stay in one piece, so these pieces have 99. */
    @Test
    void unevenPiecesMakeNoBatchOfMoreThanAThousand() {
        String ring = "{A: {parents: [Knot], name: a$n, next: $B}, B: {parents: [Knot], name: b$n, next: $C},"
                + " C: {parents: [Knot], name: c$n, next: $A}}";

        assertThat(insertedBatches(400, ring)).containsExactly(990L, 210L);
    }

    private List<Long> insertedBatches(int rows, String records) {
        Grazer.in(folder)
                .file("model.yml", "Knot:\nnext: {datatype: Knot}\n")
                .file("identifiables.yml", "Knot: [name]\n")
                .file(
                        "data/knots.csv",
                        IntStream.range(0, rows).mapToObj(row -> row + "\n").collect(Collectors.joining("", "n\n", "")))
                .file("cfood.yml", """
                        root:
                          type: Directory
                          match: data
                          subtree:
                            table:
                              type: CSVTableConverter
                              match: knots.csv
                              subtree:
                                row: {type: DictElement, match_properties: {n: '(?P<n>.*)'}, records: %s}
                        """.formatted(records));
        CrawlSource source = CrawlSource.inFolder(UserFile.of(folder));
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));
        CrawlRequest request = new CrawlRequest(
                new ScanRequest(source.folders(), List.of(), false),
                SecurityMode.UPDATE,
                new Prefixes("", ""),
                target.state(),
                Refresh.CHANGED,
                Guards.NONE,
                SourceOptions.STANDARD);
        List<Long> batches = new ArrayList<>();
        CrawlObserver observer = new CrawlObserver() {
            @Override
            public void written(long inserts, long updates) {
                batches.add(inserts);
            }
        };
        ScanMonitor monitor = warning -> {};
        try (Store store = target.open(true, Warnings.IGNORE);
                Engine engine = Engine.start()) {
            new Crawler(source, folder, Warnings.IGNORE)
                    .crawl(request, store, SourceRoutes.of(engine, SourceOptions.STANDARD), monitor, observer);
        }
        return batches;
    }
}
