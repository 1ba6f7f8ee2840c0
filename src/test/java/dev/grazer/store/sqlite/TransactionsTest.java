package dev.grazer.store.sqlite;

import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransactionsTest {
    private static final String WAIT = "grazer.limit.store-wait-seconds";

    private final BlockingQueue<String> warnings = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    private Store store;
    private Store other;

    @BeforeEach
    void open() {
        store = Stores.write(folder);
        other = SqliteStore.openToWrite(Stores.lab(folder), warnings::add);
    }

    @AfterEach
    void close() {
        System.clearProperty(WAIT);
        store.close();
        other.close();
    }

    @Test
    void readersSeeTheLastCommittedState() {
        store.insert(List.of(file("/a")));
        try (Store.Transaction transaction = store.begin()) {
            store.insert(List.of(file("/b")));
            assertThat(Stores.paths(store)).containsExactly("/a", "/b");
            assertThat(Stores.paths(folder)).containsExactly("/a");

            transaction.commit();
        }
        assertThat(Stores.paths(folder)).containsExactly("/a", "/b");
    }

    @Test
    void aWalkOverAllRecordsStaysInOneState() {
        store.insert(IntStream.range(0, 600).mapToObj(i -> file("/" + i)).toList());
        List<Entity> seen = new ArrayList<>();

        store.forEachRecord(entity -> {
            if (seen.isEmpty()) {
                other.insert(List.of(file("/late"), recordType("Late")));
                assertThat(store.definitions()).hasSize(3);
            }
            seen.add(entity);
        });

        assertThat(seen).hasSize(600);
    }

    @Test
    void anotherWritersModelIsNoticed() {
        Entity sample = recordType("Sample");
        sample.setId(store.insert(List.of(sample)).get(0));
        List<Long> ids = store.insert(List.of(record(sample)));

        other.update(List.of(sample.setName("Specimen")));

        assertThat(store.retrieve(ids).get(0).parents().get(0).name()).isEqualTo("Specimen");
    }

    @Test
    void whatIsNotCommittedIsForgottenEntirely() {
        Origin origin = new Origin("data/a", "root");
        Entity sample = recordType("Sample");
        Store.Transaction undone = store.begin();
        sample.setId(store.insert(List.of(sample, file("/a").setOrigin(origin))).get(0));
        undone.close();

        assertThatThrownBy(() -> store.insert(List.of(record(sample)))).hasMessageContaining("does not exist");
        List<Long> ids = store.insert(List.of(file("/a").setOrigin(origin)));
        assertThat(other.retrieve(ids)).extracting(Entity::origin).containsExactly(origin);
    }

    @Test
    void aTransactionGoesOnAfterARefusalOrAnUndoneInnerOne() {
        try (Store.Transaction outer = store.begin()) {
            store.insert(List.of(file("/a")));
            assertThatThrownBy(() -> store.insert(List.of(file("/refused"), file("/a"))))
                    .hasMessageContaining("refuses");
            Store.Transaction inner = store.begin();
            store.insert(List.of(file("/undone")));
            inner.close();
            store.insert(List.of(file("/b")));
            outer.commit();
        }

        assertThat(Stores.paths(folder)).containsExactly("/a", "/b");
    }

    @Test
    void aWriteDuringAReadNeedsATransaction() {
        store.insert(List.of(file("/a")));

        assertThatIllegalStateException().isThrownBy(() -> store.forEachRecord(it -> store.update(List.of(it))));
        try (Store.Transaction transaction = store.begin()) {
            store.forEachRecord(it -> store.update(List.of(it.setPath("/b"))));
            transaction.commit();
        }
        assertThat(Stores.paths(folder)).containsExactly("/b");
    }

    @Test
    void aSecondWriterSaysThatItWaitsAndThenWrites() throws Exception {
        CompletableFuture<List<Long>> second;
        try (Store.Transaction transaction = store.begin()) {
            store.insert(List.of(file("/first")));
            second = CompletableFuture.supplyAsync(() -> other.insert(List.of(file("/second"))));

            assertThat(warnings.poll(1, MINUTES))
                    .isEqualTo(
                            "lab/store.sqlite: another process is writing to the store; waiting for up to 600 seconds");
            transaction.commit();
        }

        assertThat(second.get(1, MINUTES)).containsExactly(101L);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSecondWriterGivesUpAfterTheStatedTimeAndCanTryAgain() {
        System.setProperty(WAIT, "1");
        try (Store.Transaction transaction = store.begin()) {
            assertThatThrownBy(other::begin)
                    .hasMessageContainingAll("has waited for 1 second", "GRAZER_LIMIT_STORE_WAIT_SECONDS");
            transaction.commit();
        }

        assertThat(other.insert(List.of(file("/a")))).containsExactly(100L);
    }
}
