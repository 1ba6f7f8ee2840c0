package dev.grazer.sync;

import static dev.grazer.sync.InLab.sample;
import static dev.grazer.sync.InLab.site;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.scan.ScannedRecord;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.sync.typed.Batches;
import dev.grazer.text.InputException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.camel.builder.NotifyBuilder;
import org.apache.camel.test.junit5.CamelTestSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SyncRouteTest extends CamelTestSupport {
    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    @AfterEach
    void routesAreGone() {
        lab.close();
        assertThat(context.getRoutes()).isEmpty();
        assertThat(context.getEndpoints())
                .noneMatch(endpoint -> endpoint.getEndpointUri().contains("sync-"));
    }

    @Test
    void batchesAreMergedAndWrittenOnCompletion() {
        List<ScannedRecord> records = Draft.scan(
                List.of(sample("a").with("Site", site("north")), sample("a").with("count", 1)));
        try (SyncRoute route = new SyncRoute(context, lab.steps(), CrawlObserver.NONE)) {
            NotifyBuilder received = new NotifyBuilder(context)
                    .fromRoute("sync-*")
                    .whenReceived(3)
                    .create();
            records.forEach(record -> route.records(List.of(record)));
            assertThat(received.matches()).isTrue();
            assertThat(lab.records()).isEmpty();

            route.finish();
        }
        assertThat(lab.records()).containsExactly("Sample{Site=Site:north, code=a, count=1}", "Site:north");
    }

    @Test
    void crawlsShareAContext() {
        try (Lab other = new Lab(folder);
                SyncRoute first = new SyncRoute(context, lab.steps(), CrawlObserver.NONE);
                SyncRoute second = new SyncRoute(context, other.steps(), CrawlObserver.NONE)) {
            first.records(Draft.scan(List.of(site("one"))));
            second.records(Draft.scan(List.of(site("two"))));
            second.finish();
            first.finish();

            assertThat(lab.records()).containsExactly("Site:one");
            assertThat(other.records()).containsExactly("Site:two");
        }
    }

    @Test
    void scanWithoutRecordsCompletes() {
        Synchronisation steps = lab.steps();
        try (SyncRoute route = new SyncRoute(context, steps, CrawlObserver.NONE)) {
            route.finish();
        }
        assertThat(steps.report().byType()).isEmpty();
    }

    @Test
    void faultInTheAggregatorReachesTheSender() {
        try (SyncRoute route = new SyncRoute(context, lab.steps(), CrawlObserver.NONE)) {
            route.records(Draft.scan(List.of(site("north"))));

            assertThatThrownBy(
                            () -> route.records(Draft.scan(List.of(sample("a").with("count", "x")))))
                    .isExactlyInstanceOf(InputException.class);
        }
        assertThat(lab.records()).isEmpty();
    }

    @Test
    void faultOnCompletionReachesTheSender() {
        try (SyncRoute route = new SyncRoute(context, lab.steps(), CrawlObserver.NONE)) {
            route.records(Draft.scan(List.of(sample("a").with("Site", "nowhere"))));

            assertThatThrownBy(route::finish)
                    .isExactlyInstanceOf(InputException.class)
                    .hasMessageContaining("nowhere");
        }
    }

    static Stream<Throwable> refusals() {
        return Stream.of(new StoreException("disk full"), new OutOfMemoryError());
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void refusedBatchStopsTheOthersOnTheSendersThread(Throwable refusal) {
        List<Thread> writers = new ArrayList<>();
        Store refusing = (Store) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Store.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("insert")) {
                        writers.add(Thread.currentThread());
                        throw refusal;
                    }
                    return method.invoke(lab.store, arguments);
                });
        try (SyncRoute route = new SyncRoute(context, lab.steps(refusing), CrawlObserver.NONE)) {
            route.records(Draft.scan(IntStream.rangeClosed(0, Batches.WRITE)
                    .mapToObj(InLab::sample)
                    .toList()));

            assertThatThrownBy(route::finish).isSameAs(refusal);
            assertThat(context.getInflightRepository().size()).isZero();
        }
        assertThat(writers).containsExactly(Thread.currentThread());
    }
}
