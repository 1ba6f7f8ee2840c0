package dev.grazer.scan.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Grazer;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time-out is only there to turn a deadlock into a failure. */
@Timeout(300)
class ParallelScanTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                project:
                  type: Directory
                  match: (?P<project_name>p.*)
                  records:
                    Project: {name: $project_name}
                  subtree:
                    note:
                      type: JSONFile
                      match: .*note.json
                      records:
                        Project: {notes: +$note}
                    run:
                      type: JSONFile
                      match: .*run.json
                      records:
                        Run: {Project: $Project, source: $run}
                      subtree:
                        readings:
                          type: ListElement
                          subtree:
                            reading:
                              type: IntegerElement
                              match_value: (?P<v>.*)
                              records:
                                Reading: {value: $v, Run: $Run}
                                Run: {readings: +$Reading}
                            twice:
                              type: DictElement
            """;

    @AutoClose
    private static final Engine ENGINE = Engine.start();

    private static final CfoodRoutes ROUTES = new CfoodRoutes(ENGINE.context(), "lab");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anyNumberOfThreadsGivesTheSequentialResult(long seed) {
        writeLab(new Random(seed));

        Recording sequential = scan(1, true);
        assertThat(sequential.records).hasSizeGreaterThan(25_000);
        assertThat(sequential.warnings).isNotEmpty();
        assertThat(sequential.failures).isNotEmpty();
        for (int threads : new int[] {2, 8}) {
            Recording parallel = scan(threads, true);
            assertThat(parallel.records.equals(sequential.records))
                    .as("the same records")
                    .isTrue();
            assertThat(parallel.warnings).isEqualTo(sequential.warnings);
            assertThat(parallel.failures).containsExactlyEntriesOf(sequential.failures);
        }
    }

    @Test
    void theFaultThatIsReportedIsTheFirstInOrderAndNotInTime() {
        Grazer lab =
                Grazer.in(folder).file("data/p1/a-run.json", readings(30_000).replace("]", ""));
        IntStream.range(2, 30).forEach(project -> lab.file("data/p" + project + "/a-run.json", "["));

        assertThatThrownBy(() -> scan(8, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("p1/a-run.json");
    }

    @Test
    void aListenerThatFailsStopsThreadsThatWaitForIt() {
        Grazer lab = Grazer.in(folder);
        IntStream.range(0, 6).forEach(project -> lab.file("data/p" + project + "/a-run.json", readings(30_000)));
        ScanListener refusing = new ScanListener() {
            @Override
            public void records(List<ScannedRecord> finished) {
                throw new InputException("refused");
            }

            @Override
            public void unitFailed(Unit unit, InputException fault) {
                throw fault;
            }
        };

        assertThatThrownBy(() -> scanner(4).scan(request(false), refusing, message -> {}))
                .hasMessage("refused");
        assertThat(ENGINE.context().getInflightRepository().size()).isZero();
    }

    @Test
    void aBadFileFailsTheInnermostUnitAroundItAndTheScanGoesOn() {
        Grazer.in(folder)
                .file("data/p1/a-run.json", "[")
                .file("data/p1/b-run.json", "[1]")
                .file("data/p2/a-note.json", "{")
                .file("data/p2/b-run.json", "[2]");

        Recording recording = scan(2, true);

        assertThat(recording.failures.keySet())
                .containsExactly(
                        new Unit("data/p1/a-run.json", "root/project/run"), new Unit("data/p2", "root/project"));
        assertThat(recording.records.stream()
                        .filter(record -> record.parents().get(0).text().equals("Run"))
                        .map(record -> record.unit().path()))
                .containsExactly("data/p1/b-run.json", "data/p2/b-run.json");
    }

    /** Projects and runs of very different sizes, some larger than all buffers, with warnings and faults. */
    private void writeLab(Random random) {
        Grazer lab = Grazer.in(folder).file("data/p" + random.nextInt(12) + "/large-run.json", readings(25_000));
        for (int project = 0; project < 12; project++) {
            for (int file = random.nextInt(40); file >= 0; file--) {
                String content = switch (random.nextInt(12)) {
                    case 0 -> "[1, ";
                    case 1 -> "[{\"twice\": 1, \"twice\": 2}]";
                    case 2 -> readings(random.nextInt(1500));
                    default -> readings(random.nextInt(5));
                };
                lab.file(
                        "data/p" + project + "/" + file + (random.nextInt(5) == 0 ? "-note" : "-run") + ".json",
                        content);
            }
        }
    }

    private static String readings(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).collect(Collectors.joining(",", "[", "]"));
    }

    private Recording scan(int threads, boolean keepGoing) {
        return Recording.of(scanner(threads), request(keepGoing));
    }

    private Scanner scanner(int threads) {
        Grazer.in(folder).file("cfood.yml", CFOOD);
        ConverterTree tree = ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE);
        return new Scanner(ROUTES, tree, BackReferences.NONE, threads);
    }

    private ScanRequest request(boolean keepGoing) {
        return new ScanRequest(List.of(new UserFile(folder.resolve("data"), "data")), List.of(), keepGoing);
    }
}
