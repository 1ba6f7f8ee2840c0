package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entities;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.TestServer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Slow
class CopyTest extends StrictLab {
    @BeforeEach
    void crawlAlone() {
        // So that no id is the same on both sides.
        direct("POST", "Entity", "<Insert><RecordType name='Other'/><Property name='note' datatype='TEXT'/></Insert>");
        grazer.file("data/run_1/a.dat", "raw")
                .file("data/gone.json", "{\"code\": \"gone\"}")
                .file("data/B.json", "{\"code\": \"B\", \"count\": 1, \"taken\": \"2031-04-09T14:05:00\"}");
        crawlLocally();
    }

    private void crawlLocally() {
        grazer.run("crawl", ".", "--store", "store", "--format", "json").json();
    }

    private Grazer.Result copy(String... options) {
        return run(Stream.concat(Stream.of("copy", "--store", "store"), Stream.of(options))
                .toArray(String[]::new));
    }

    private Store local() {
        return SqliteStore.openToWrite(UserFile.of(folder.resolve("store")), Warnings.IGNORE);
    }

    private static Entity named(String name, Store store) {
        return store.findByName(List.of(name)).get(0);
    }

    @Test
    void theNextCrawlWritesNothingAndKnowsWhatIsStaleAndWhatIsHandMade() {
        delete("data/gone.json");
        crawlLocally();
        try (Store store = local()) {
            Entity sample = named("Sample", store);
            long first = store.query("FIND Sample WITH code = A", QueryPage.ALL)
                    .entities()
                    .get(0)
                    .id();
            store.insert(
                    List.of(Entities.record(sample, Entities.use(sample, first).withName("twin"))
                            .setName("by hand")));
            Entity shortcuts = Entities.recordType("UserTemplate").setId(-1L);
            store.insert(List.of(shortcuts, Entities.record(shortcuts).setName("private")));
        }
        try (TestServer own = TestServer.on(folder.resolve("store"));
                FaultyProxy lax = new FaultyProxy(own).loggedIn()) {
            new Call(lax, "POST", "Entity", Map.of("content-type", "multipart/form-data; boundary=B"), """
                    --B\r
                    Content-Disposition: form-data; name="FileRepresentation"\r
                    \r
                    <Insert><File path="/report.txt" upload="u"/></Insert>\r
                    --B\r
                    Content-Disposition: form-data; name="u"; filename="u"\r
                    \r
                    uploaded\r
                    --B--\r
                    """).forward();
        }

        assertThat(tally(copy("--register-files", "/mnt/data"))).containsExactly(7, 0);

        assertThat(direct("GET", "FileSystem/report.txt", "")).isEqualTo("uploaded");
        assertThat(count("'by hand' WITH twin.code = A")).isEqualTo(1);
        assertThat(count("private")).isZero();
        assertThat(run("orphans").out()).contains("gone.json");
        proxy.calls.clear();
        assertThat(tally(copy("--register-files", "/mnt/data"))).containsExactly(0, 0);
        assertThat(tally(crawl())).containsExactly(0, 0, 4);
        assertThat(proxy.calls).noneMatch(call -> call.isInsert() || call.isUpdate());

        assertThat(crawl("--mirror").json().get("deleted").asInt()).isEqualTo(1);
        assertThat(count("Sample")).isEqualTo(3);
    }

    @Test
    void whatAFileStopsGivingAfterTheCopyIsRemovedByAMirror() {
        copy("--upload-files").json();
        grazer.file("data/B.json", "{\"code\": \"B\"}");

        assertThat(tally(crawl("--mirror")).subList(0, 2)).containsExactly(0, 1);
        assertThat(count("Sample WITH count OR taken")).isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, true", "2, false", "2, true", "3, true", "4, false", "4, true"})
    void aCopyThatIsCutOffAtAnyWriteIsFinishedByTheNext(int write, boolean afterCommit) {
        grazer.file(
                "data/C.csv", IntStream.range(0, 1000).mapToObj(i -> "R" + i).collect(joining("\n", "code\n", "\n")));
        crawlLocally();
        try (Store store = local()) {
            Entity sample = named("Sample", store);
            List<Long> twins = store.insert(List.of(Entities.record(sample), Entities.record(sample)));
            Entity early = store.query("FIND Sample WITH code = B", QueryPage.ALL)
                    .entities()
                    .get(0);
            early.properties().add(Entities.use(sample, twins.get(1)));
            store.update(List.of(early));
        }
        AtomicInteger writes = new AtomicInteger();
        proxy.lastly(
                call -> (call.isInsert() || call.isUpdate()) && writes.incrementAndGet() == write,
                ServerCrawlTest.fault(0, afterCommit));
        copy("--upload-files").fault();
        proxy.behave(strict);

        copy("--upload-files").json();

        assertThat(count("Sample")).isEqualTo(1005);
        assertThat(count("Sample WHICH IS REFERENCED BY Sample")).isEqualTo(1);
        assertThat(tally(crawl())).containsExactly(0, 0, 1005);
    }

    @Test
    void anotherCopyBringsWhatHasChangedInTheStoreOrIsGoneFromTheServer() {
        copy("--upload-files").json();
        String gone = direct("GET", "Entity?query=FIND%20Sample%20WITH%20code=gone", "")
                .replaceFirst("(?s).*<Record id=\"(\\d+)\".*", "$1");
        direct("DELETE", "Entity/" + gone, "");
        sample("A", "second");
        crawlLocally();

        assertThat(tally(copy())).containsExactly(1, 1);
        assertThat(tally(copy())).containsExactly(0, 0);
        assertThat(count("Sample WITH note = second OR code = gone")).isEqualTo(2);
    }

    @Test
    void whatIsRefusedIsNamedAndCopiedOnceItIsMended() {
        sample("A", "\uD83D\uDE00");
        crawlLocally();

        Grazer.Result dry = copy("-n");
        assertThat(dry.err()).contains("U+1F600", "1 new File");
        assertThat(proxy.calls).noneMatch(Call::isInsert);
        Grazer.Result first = copy();
        assertThat(first.code()).isEqualTo(1);
        assertThat(first.err()).contains("U+1F600", "--register-files", "not complete");

        sample("A", "plain");
        crawlLocally();
        copy("--upload-files").json();

        assertThat(tally(crawl())).containsExactly(0, 0, 5);
    }

    @Test
    void aServerThatHasTheSameRecordsOrAnotherDatatypeGetsNothing() {
        crawl("--upload-files").json();
        proxy.calls.clear();

        assertThat(copy().fault()).contains("same identifying values", "--allow-duplicates");
        try (Store store = local()) {
            store.update(List.of(named("count", store).setDatatype(Datatype.TEXT)));
        }
        assertThat(copy("--allow-duplicates").fault())
                .contains("\"count\" is TEXT in the store and INTEGER on the server");
        assertThat(proxy.calls).noneMatch(call -> call.isInsert() || call.isUpdate());
    }
}
