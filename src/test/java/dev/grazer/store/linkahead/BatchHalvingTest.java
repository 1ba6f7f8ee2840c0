package dev.grazer.store.linkahead;

import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.use;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.Entities.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.grazer.Slow;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.RefusedEntitiesException.Refused;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class BatchHalvingTest extends OnStrictServer {
    private Entity from(String file, Object tagValue) {
        return record(sample, use(tag, tagValue)).setOrigin(new Origin(file, "row"));
    }

    private RefusedEntitiesException refusalOf(Runnable write) {
        return catchThrowableOfType(RefusedEntitiesException.class, write::run);
    }

    @Test
    void theEntitiesThatCrashTheServerAreFoundAndTheOthersWritten() {
        strict.disliking("bad");
        List<Entity> batch = IntStream.range(0, 200)
                .mapToObj(i -> from(i + ".json", i == 37 || i == 150 ? "bad" : "t" + i))
                .toList();

        RefusedEntitiesException refusal = refusalOf(() -> store.insert(batch));

        assertThat(refusal)
                .hasMessageContainingAll("37.json: ", "tag = \"bad\"", "HTTP 500", "and 1 more", "198 inserted");
        assertThat(refusal.refused()).extracting(Refused::index).containsExactly(37, 150);
        assertThat(proxy.calls).filteredOn(Call::isInsert).hasSizeLessThan(60);
        assertThat(valuesOf(store.retrieve(List.of(refusal.written().get(199))).get(0)))
                .containsExactly(value("t199"));
        assertThat(records()).hasSize(198);
    }

    @Test
    void nothingMoreIsWrittenOfItsFileOrOfWhatRefersToIt() {
        List<Entity> batch = List.of(
                record(sample, use(mass, Double.NaN), use(tag, "x")).setId(-1L).setOrigin(new Origin("a", "row")),
                from("b", "free"),
                record(sample, use(sample, -4)).setId(-3L),
                record(sample, use(sample, -1)).setId(-4L),
                from("a", "same file"));

        RefusedEntitiesException refusal = refusalOf(() -> store.insert(batch));

        assertThat(refusal).hasMessageContaining("mass = \"NaN\" (which LinkAhead's database is known to refuse)");
        assertThat(refusal.refused()).hasSize(1);
        assertThat(refusal.written()).containsOnlyKeys(1);
        assertThat(records()).hasSize(1);
    }

    @Test
    void anEntityThatIsFoundOnlyThroughItsReferrerIsNeverWrittenWithoutIt() {
        strict.disliking("owner 5");
        List<Entity> batch = new ArrayList<>();
        Map<Long, List<Long>> referrers = new HashMap<>();
        IntStream.rangeClosed(1, 8).forEach(i -> batch.add(record(sample).setId((long) -i)));
        for (long i = 1; i <= 8; i++) {
            batch.add(record(sample, use(sample, -i)).setName("owner " + i).setId(-100 - i));
            referrers.put(-i, List.of(-100 - i));
        }

        assertThat(refusalOf(() -> store.insert(batch, referrers)).refused())
                .extracting(Refused::index)
                .containsExactly(4, 12);
        assertThat(records()).hasSize(14);
    }

    @Test
    void anUpdateIsHalvedToo() {
        store.insert(IntStream.range(0, 9).mapToObj(i -> record(sample)).toList());
        strict.disliking("n4");
        AtomicInteger number = new AtomicInteger();
        List<Entity> named = records().stream()
                .map(it -> it.setName("n" + number.getAndIncrement()))
                .toList();

        assertThat(refusalOf(() -> store.update(named))).hasMessageContainingAll("\"n4\"", "8 updated");
        assertThat(records()).filteredOn(it -> it.name() == null).hasSize(1);
    }

    @Test
    void aRefusalThatNamesItsEntitiesNeedsNoHalvingAndWritesNothing() {
        RefusedEntitiesException refusal =
                refusalOf(() -> store.insert(List.of(from("a", "ok"), record(sample, use(mass, "heavy")))));

        assertThat(refusal).hasMessageContaining("the value is \"heavy\"");
        assertThat(refusal.written()).isEmpty();
        assertThat(proxy.calls).filteredOn(Call::isInsert).hasSize(1);
    }

    @Test
    void filesWithoutContentAreAllRefusedAfterAFewTries() {
        List<Entity> batch = new ArrayList<>(List.of(from("a", "ok")));
        IntStream.range(0, 300).forEach(i -> batch.add(file("/raw/" + i)));

        RefusedEntitiesException refusal = refusalOf(() -> store.insert(batch));

        assertThat(refusal.refused()).hasSize(300).allMatch(it -> it.reason().contains("--register-files"));
        assertThat(proxy.calls).filteredOn(Call::isInsert).hasSizeLessThan(20);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 400, 403, 413, 502})
    void aFirewallThatMindsOneValueCostsOnlyItsEntity(int status) {
        proxy.always(call -> call.body().contains("DROP TABLE"), ServerCrawlTest.fault(status, false));

        assertThat(refusalOf(() -> store.insert(List.of(from("a", "DROP TABLE"), from("b", "2"))))
                        .written())
                .containsOnlyKeys(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {403, 500})
    void aServerThatTakesNoWriteAtAllBlamesNoEntity(int status) {
        proxy.always(Call::isInsert, call -> Reply.of(status, ""));

        assertThatThrownBy(() -> store.insert(List.of(from("a", "1"), from("b", "2"))))
                .isNotInstanceOf(RefusedEntitiesException.class)
                .hasMessageContainingAll("HTTP " + status, "no writes at all");
    }

    @Test
    void aServerThatComesBackGetsTheWholeBatch() {
        AtomicInteger inserts = new AtomicInteger();
        proxy.always(call -> call.isInsert() && inserts.incrementAndGet() <= 5, call -> StrictServer.CRASH);

        assertThat(store.insert(List.of(from("a", "1")))).hasSize(1);
        assertThat(records()).hasSize(1);
    }
}
