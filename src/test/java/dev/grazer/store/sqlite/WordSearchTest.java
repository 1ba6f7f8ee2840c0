package dev.grazer.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordSearchTest extends BrowsedStore {
    @Test
    void bestMatchesComeFirst() {
        insert(
                record("Sample", "start in a text", text("note", "like TIN-011")),
                record("Sample", "word in a text", text("note", "cut from TIN-01")),
                record("Sample", "TIN-010"),
                record("Sample", "half of TIN-01"),
                record("Sample", "whole value", text("note", "TIN-01")),
                record("Sample", "tin-01"),
                record("Sample", "01 TIN"));

        assertThat(search("TIN-01"))
                .containsExactly(
                        "tin-01", "whole value", "half of TIN-01", "TIN-010", "word in a text", "start in a text");
    }

    @Test
    void allWordsMustBeInTheNameTextsOrPath() {
        long id = insert(
                        record("Sample", "A1", value("tags", new ListValue(List.of(Value.of("wet"), Value.of("cold")))))
                                .setDescription("from the ridge"),
                        record("Sample", "A2", text("note", "wet")),
                        new Entity(Role.FILE).setPath("/data/2025_oxide/peak-200.xy"))
                .get(0);

        assertThat(search("cold a1 RIDGE")).containsExactly("A1");
        assertThat(search("oxide peak-200")).containsExactly("/data/2025_oxide/peak-200.xy");
        assertThat(search("#" + id)).containsExactly("A1");
        assertThat(found("FIND Sample WITH note", "wet", null)).containsExactly("A2");
    }

    @ParameterizedTest
    @CsvSource({
        "Ölprobe, öLPROBE",
        "Ölprobe, olprobe",
        "Straße, STRASSE",
        "ΟΔΟΣ, οδος",
        "Проба, ПРОБ",
        "試料の温度, 温度",
        "5 µm, 5 μM",
        "ניסוי—א, ניסוי"
    })
    void letterCaseAndAccentsDoNotCountInAnyScript(String stored, String typed) {
        insert(record("Sample", stored), record("Sample", "other"));

        assertThat(search(typed)).containsExactly(stored);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"not", "a OR b", "a\" OR \"b", "NEAR(a b)", "words:a", "^a", "-a + {b}", "a*", "'a';--", "a\0b"})
    void textIsNeverSyntax(String typed) {
        insert(record("Sample", "first", text("note", typed)), record("Sample", "x"), record("Sample", "b"));

        assertThat(search(typed)).containsExactly("first");
    }

    @Test
    void punctuationAloneFindsNothing() {
        insert(record("Sample", "a * b"));

        assertThat(search("* \" (")).isEmpty();
    }

    @Test
    void indexFollowsInsertsAndUpdatesAcrossBlocks() {
        List<Long> ids = store.insert(IntStream.range(0, ValueBlock.IDS + 10)
                .mapToObj(n -> record("Sample", "old " + n))
                .toList());
        assertThat(search("old")).hasSameSizeAs(ids);

        store.update(List.of(record("Sample", "fresh one").setId(ids.get(3))));
        insert(record("Sample", "fresh two"));

        assertThat(search("fresh")).containsExactly("fresh one", "fresh two");
        assertThat(search("old")).hasSize(ids.size() - 1);
    }

    @Test
    void restoredBackupThatHasGoneAnotherWayIsIndexedAnew(@TempDir Path backup) throws IOException {
        Path database = folder.resolve(StoreFolder.DATABASE);
        store.close();
        Path copy = Files.copy(database, backup.resolve("copy"));
        store = Stores.write(folder);
        insert(record("Sample", "lost"));
        assertThat(search("lost")).hasSize(1);
        store.close();

        Files.copy(copy, database, StandardCopyOption.REPLACE_EXISTING);
        store = Stores.write(folder);
        insert(record("Sample", "other"));

        assertThat(search("lost")).isEmpty();
        assertThat(search("oth")).containsExactly("other");
    }

    @Test
    void readersMayStartTheIndexAtOnce() {
        insert(record("Sample", "kept"));
        CyclicBarrier together = new CyclicBarrier(6);
        ExecutorService threads = Executors.newCachedThreadPool();

        List<Future<Long>> totals = Stream.generate(() -> threads.submit(() -> {
                    try (StorePool pool = StorePool.open(Stores.lab(folder), warning -> {
                        throw new AssertionError(warning);
                    })) {
                        return pool.read("", served -> {
                            assertThatCode(together::await).doesNotThrowAnyException();
                            return served.entities()
                                    .browser()
                                    .find(SearchWords.SEARCHED, new SearchWords("kep"), null)
                                    .page(QueryPage.ALL)
                                    .total();
                        });
                    }
                }))
                .limit(together.getParties())
                .toList();

        threads.shutdown();
        assertThat(totals)
                .allSatisfy(total ->
                        assertThat(total).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(1L));
    }

    @Test
    void damagedIndexIsMadeAnew() throws IOException {
        insert(record("Sample", "kept"));
        Files.writeString(folder.resolve(SearchIndex.FILE), "no database ".repeat(100));

        assertThat(search("kep")).containsExactly("kept");
    }

    @Test
    void indexThatCannotBeWrittenIsTemporary() throws IOException {
        insert(record("Sample", "kept"));
        Files.createDirectories(folder.resolve(SearchIndex.FILE).resolve("in the way"));

        assertThat(search("kep")).containsExactly("kept");
    }

    @Test
    void newDatatypeChangesWhatIsText() {
        insert(record("Sample", "one", value("count", Value.of(4711))));
        assertThat(search("4711")).isEmpty();

        store.update(List.of(store.findByName(List.of("count")).get(0).setDatatype(Datatype.TEXT)));

        assertThat(search("471")).containsExactly("one");
    }

    @Test
    void readerOfAnOlderStateSeesOnlyItsOwnEntities() {
        insert(record("Sample", "early bird"));
        try (Store reader = Stores.read(folder)) {
            reader.readTogether(() -> {
                insert(record("Sample", "late bird"));
                assertThat(search("bird")).hasSize(2);

                Matches birds = StoreBrowser.of(reader).find(SearchWords.SEARCHED, new SearchWords("bird"), null);
                assertThat(birds.page(QueryPage.ALL).entities())
                        .map(Entity::name)
                        .containsExactly("early bird");
            });
        }
    }
}
