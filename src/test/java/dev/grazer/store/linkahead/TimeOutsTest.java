package dev.grazer.store.linkahead;

import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.use;
import static dev.grazer.entity.Entities.value;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Slow;
import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class TimeOutsTest extends OnStrictServer {
    private static final Reply GATEWAY_TIME_OUT = Reply.of(504, "");

    private final List<Entity> batch = new ArrayList<>();
    private final AtomicReference<Call> held = new AtomicReference<>();

    private void holdTheNextInsert() {
        IntStream.range(0, 3).forEach(i -> batch.add(record(sample).setName("S-" + i)));
        proxy.once(Call::isInsert, call -> {
            held.set(call);
            return GATEWAY_TIME_OUT;
        });
    }

    @Test
    void anInsertThatIsHeldPastTheTimeOutIsFoundAndNotSentAgain() throws IOException {
        System.setProperty(QuickBackOff.COMMIT, "60");
        Files.writeString(folder.resolve("pylinkahead.ini"), "[Connection]\ntimeout = 1\n");
        reopen(proxy.url());
        proxy.once(Call::isInsert, call -> {
            BackOff.sleep(Duration.ofSeconds(3));
            return call.forward();
        });

        List<Long> ids = store.insert(List.of(record(sample).setName("late")));

        assertThat(records()).extracting(Entity::id).isEqualTo(ids);
        assertThat(proxy.calls).filteredOn(Call::isInsert).hasSize(1);
        assertThat(warnings).anyMatch(it -> it.contains("did not answer in time") && it.contains("60 seconds"));
    }

    @Test
    void theNextRunGoesOnWaitingForIt() {
        System.setProperty(QuickBackOff.COMMIT, "60");
        proxy.lastly(Call::isInsert, call -> {
            held.set(call);
            return GATEWAY_TIME_OUT;
        });
        assertThatThrownBy(() -> store.insert(List.of(record(sample).setName("late"))))
                .hasMessageContaining("cannot be found out");
        AtomicInteger looks = new AtomicInteger();
        // A short wait would have ended after nine looks.
        proxy.always(call -> looks.incrementAndGet() == 11, call -> held.get().forwardAnd(call.forward()));

        try (Store.Transaction transaction = store.begin()) {
            assertThat(store.findByName(List.of("late"))).hasSize(1);
            transaction.commit();
        }
    }

    @Test
    void aCopyThatAppearsEvenSoIsReportedOnceByALaterRun() {
        holdTheNextInsert();
        List<Long> ids = store.insert(batch);
        reopen(proxy.url());
        store.begin().close();
        assertThat(warnings).noneMatch(it -> it.contains("twice"));

        held.get().forward();
        store.begin().close();
        store.begin().close();

        long next = ids.get(2) + 1;
        assertThat(warnings)
                .filteredOn(it -> it.contains("twice"))
                .singleElement()
                .asString()
                .contains("\"S-0\"", "%d, %d, %d".formatted(next, next + 1, next + 2));
        assertThat(folder.resolve("state/linkahead")).isDirectoryNotContaining("glob:**.json");
    }

    @Test
    void aJournalOfTheFirstReleaseIsRead() throws IOException {
        store.insert(List.of(record(sample).setName("S-0")));
        String name = "journal-" + UUID.nameUUIDFromBytes(proxy.url().getBytes(UTF_8)) + ".json";
        Files.writeString(folder.resolve("state/linkahead").resolve(name), """
                {"server": "%s", "links": [], "insert": {"countBefore": 4, "links": [{"referrer": 100, "target": -1}],
                 "xml": "<Insert><Record id='-1' name='S-0'><Parent id='100' name='Sample'/></Record></Insert>"}}""".formatted(proxy.url()));

        store.begin().close();

        assertThat(store.missingReferences()).containsEntry(100L, List.of(104L));
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 0})
    void aLookUpThatTimesOutIsHalvedAndAtLastGivesWayToTheWholeType(int mostFilters) {
        List<String> tags = IntStream.range(0, 1200).mapToObj(i -> "t" + i).toList();
        store.insert(tags.stream().map(it -> record(sample, use(tag, it))).toList());
        proxy.calls.clear();
        proxy.always(call -> call.decoded().split("'tag'=", -1).length - 1 > mostFilters, call -> GATEWAY_TIME_OUT);

        assertThat(store.findRecords(
                        sample.id(),
                        tag,
                        tags.stream().limit(10).map(it -> value(it)).toList()))
                .hasSize(10);
        assertThat(proxy.calls.stream().map(Call::address).filter(it -> it.contains("FIND")))
                .doesNotHaveDuplicates();
        assertThat(proxy.calls.stream().anyMatch(call -> call.decoded().contains("FIND RECORD '100'&")))
                .isEqualTo(mostFilters == 0);
    }

    @Test
    void pagesAndRetrievalsThatTimeOutAreHalved() {
        List<Long> ids = store.insert(IntStream.range(0, 300)
                .mapToObj(i -> record(sample, use(tag, "")))
                .toList());
        proxy.behave(call -> {
            Reply reply = call.forward();
            return reply.body().split("<Record ", -1).length > 130 ? GATEWAY_TIME_OUT : reply;
        });

        assertThat(store.retrieve(ids)).hasSize(300);
        assertThat(store.findRecords(sample.id(), tag, List.of(value("")))).hasSize(300);
    }
}
