package dev.grazer.store.sqlite;

import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.recordType;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreFolderTest {
    private static final int PAGE = StoreFolder.PAGE_BYTES;
    private static final List<Function<Path, Store>> OPENERS = List.of(Stores::read, Stores::write, Stores::rehearse);

    @TempDir
    Path top;

    private Path folder;
    private Path database;

    @BeforeEach
    void createStore() {
        folder = top.resolve("a?mode=ro #1 100%/µ");
        database = folder.resolve("store.sqlite");
        try (Store store = Stores.write(folder)) {
            store.insert(List.of(file("/a")));
        }
    }

    @Test
    void aClosedStoreIsOneFileInAFolderOfAnyName() {
        assertThat(Stores.paths(folder)).containsExactly("/a");
        assertThat(folder.toFile().list()).containsExactly("store.sqlite");
    }

    @Test
    void aNewerStoreIsRefusedUntouched() throws IOException {
        change("PRAGMA user_version = 3");

        assertRefusedUntouched(
                OPENERS,
                "lab/store.sqlite: the store has format 3, and this Grazer knows formats up to 2; use a newer Grazer");
    }

    @Test
    void aNewerStoreWhoseWriterWasKilledIsRefusedUntouchedToo() throws IOException {
        Path copy = Files.createDirectory(top.resolve("copy"));
        try (Database newer = Stores.raw(folder)) {
            newer.script("PRAGMA user_version = 3");
            Files.copy(database, copy.resolve("store.sqlite"));
            Files.copy(folder.resolve("store.sqlite-wal"), copy.resolve("store.sqlite-wal"));
        }

        byte[] before = Files.readAllBytes(copy.resolve("store.sqlite"));
        byte[] journal = Files.readAllBytes(copy.resolve("store.sqlite-wal"));

        assertThatThrownBy(() -> Stores.write(copy)).hasMessageContaining("format 3");

        assertThat(copy.resolve("store.sqlite")).hasBinaryContent(before);
        assertThat(copy.resolve("store.sqlite-wal")).hasBinaryContent(journal);
    }

    @Test
    void whatIsNoStoreIsRefusedUntouched() throws IOException {
        Files.writeString(database, "id,mass\n".repeat(100));
        assertRefusedUntouched(OPENERS, "not a Grazer store");

        Files.writeString(database, "");
        assertRefusedUntouched(OPENERS, "not a Grazer store");

        change("CREATE TABLE bookmarks (url); PRAGMA user_version = 1");
        assertRefusedUntouched(OPENERS, "not a Grazer store");
    }

    @Test
    void aStoreThatIsCutShortIsRefusedUntouched() throws IOException {
        Files.write(database, Arrays.copyOf(Files.readAllBytes(database), 3 * PAGE));

        assertRefusedUntouched(OPENERS, "the store is damaged");
    }

    @Test
    void nothingIsWrittenToAStoreWithAnyPageDestroyed() throws IOException {
        byte[] sound = Files.readAllBytes(database);
        for (int page = 1; page < sound.length / PAGE; page++) {
            byte[] damaged = sound.clone();
            Arrays.fill(damaged, page * PAGE, (page + 1) * PAGE, (byte) 0x55);
            Files.write(database, damaged);

            assertRefusedUntouched(List.of(Stores::write), "the store is damaged");
        }
    }

    @Test
    void aJournalWithoutItsDatabaseIsNotTakenForAnEmptyFolder() throws IOException {
        Files.move(database, folder.resolve("store.sqlite-wal"));

        assertThatThrownBy(() -> Stores.write(folder)).hasMessageContaining("the file is missing, but its journal");
        assertThat(database).doesNotExist();
    }

    @Test
    void aFileIsNoFolder() {
        for (Function<Path, Store> opener : OPENERS) {
            assertThatThrownBy(() -> opener.apply(database)).hasMessage("lab: a store is a folder, and this is a file");
        }
        assertThatThrownBy(() -> Stores.write(database.resolve("below")))
                .hasMessageContaining("lab/store.sqlite: the store cannot be");
    }

    @Test
    void anOlderStoreGetsTheMigrationsThatItLacksOnce() {
        Format later = formatWith(
                it -> it.script("CREATE TABLE note AS SELECT path FROM file"),
                it -> it.script("UPDATE note SET path = path || '!'"));

        open(later).close();

        try (Database migrated = open(later)) {
            assertThat(migrated.number("PRAGMA user_version")).isEqualTo(4);
            assertThat(migrated.select("SELECT path FROM note", row -> row.getString(1)))
                    .containsExactly("/a!");
        }
    }

    @Test
    void aMigrationThatFailsLeavesTheOldStore() throws IOException {
        byte[] before = Files.readAllBytes(database);
        Format broken = formatWith(it -> it.script("DELETE FROM entity"), it -> it.script("DROP TABLE missing"));

        assertThatThrownBy(() -> open(broken)).hasMessageContaining("no such table: missing");

        assertThat(database).hasBinaryContent(before);
    }

    @Test
    void aStoreThatIsOpenToReadTakesNoWrite() {
        try (Store store = Stores.read(folder)) {
            assertThatThrownBy(() -> store.insert(List.of(file("/b")))).hasMessageContaining("cannot be written");
        }
    }

    @Test
    void aRehearsalSeesItsWritesAndKeepsNone() throws IOException {
        byte[] before = Files.readAllBytes(database);
        try (Store store = Stores.rehearse(folder)) {
            store.insert(List.of(file("/b")));
            try (Store.Transaction transaction = store.begin()) {
                store.insert(List.of(file("/c")));
                transaction.commit();
            }
            assertThat(Stores.paths(store)).containsExactly("/a", "/b", "/c");
        }

        assertThat(database).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("store.sqlite");
    }

    @Test
    void aRehearsalOnAMissingStoreMakesNoFile() {
        try (Store store = Stores.rehearse(top.resolve("new"))) {
            assertThat(store.insert(List.of(recordType("Sample")))).containsExactly(100L);
        }

        assertThat(top.resolve("new")).doesNotExist();
    }

    @Test
    void aFullDiskUndoesTheWholeTransaction() {
        Database connection = open(Format.CURRENT);
        connection.numbers("PRAGMA max_page_count = 30");
        try (Store store = new SqliteStore(connection, Warnings.IGNORE, false)) {
            try (Store.Transaction transaction = store.begin()) {
                store.insert(List.of(file("/b")));
                // A large insert runs behind its caller, so the next step may be the one that fails.
                assertThatThrownBy(() -> {
                            store.insert(IntStream.range(0, 5000)
                                    .mapToObj(i -> file("/" + i))
                                    .toList());
                            transaction.commit();
                        })
                        .hasMessage("lab/store.sqlite: the store cannot be written: the disk is full");

                assertThatThrownBy(() -> store.insert(List.of(file("/c")))).hasMessageContaining("none of it is kept");
                assertThatThrownBy(transaction::commit).hasMessageContaining("none of it is kept");
            }
            connection.numbers("PRAGMA max_page_count = 3000");
            store.insert(IntStream.range(0, 100).mapToObj(i -> file("/" + i)).toList());

            assertThat(Stores.paths(store)).hasSize(101).startsWith("/a", "/0");
        }
    }

    private void assertRefusedUntouched(List<Function<Path, Store>> openers, String message) throws IOException {
        byte[] before = Files.readAllBytes(database);
        for (Function<Path, Store> opener : openers) {
            assertThatThrownBy(() -> opener.apply(folder))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining(message);
        }
        assertThat(database).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("store.sqlite");
    }

    private void change(String sql) {
        try (Database raw = Stores.raw(folder)) {
            raw.script(sql);
        }
    }

    private Database open(Format format) {
        return new StoreFolder(Stores.lab(folder), format, Warnings.IGNORE).openToWrite();
    }

    private static Format formatWith(Consumer<Database> second, Consumer<Database> third) {
        List<Consumer<Database>> migrations = new ArrayList<>(Format.CURRENT.migrations());
        migrations.addAll(List.of(second, third));
        return new Format(migrations);
    }
}
