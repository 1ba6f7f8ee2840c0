package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.routes.Engine;
import dev.grazer.sync.plan.Plan;
import dev.grazer.text.InputException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.util.concurrent.SynchronousExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * The route from a scan to a store, for one crawl. Its aggregator takes the finished records, a batch in each exchange.
 * When the scan ends they are planned, and the plan's batches are written. All of it runs on the sender's thread.
 */
final class SyncRoute extends RouteBuilder implements ScanListener, AutoCloseable {
    private static final AtomicLong INSTANCES = new AtomicLong();

    private final String id = "sync-" + INSTANCES.incrementAndGet();
    private final CamelContext camel;
    private final Synchronisation steps;
    private final CrawlObserver observer;
    private final ProducerTemplate producer;
    private @Nullable Throwable fault;
    private boolean isWritten;

    /** The body of an exchange. */
    private record Scanned(List<ScannedRecord> records, boolean isLast) {}

    /** Adds the route to a context that has been started. */
    SyncRoute(CamelContext camel, Synchronisation steps, CrawlObserver observer) {
        this.camel = camel;
        this.steps = steps;
        this.observer = observer;
        try {
            camel.addRoutes(this);
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
        producer = camel.createProducerTemplate();
    }

    @Override
    public void configure() {
        errorHandler(noErrorHandler());
        from("direct:" + id)
                .routeId(id)
                .routeDescription("Merges scanned records and writes them to the store")
                .aggregate(constant(id), this::merge)
                .eagerCheckCompletion()
                .completionPredicate(
                        exchange -> Engine.body(exchange, Scanned.class).isLast())
                .executorService(new SynchronousExecutorService())
                .process(this::plan)
                .split(body())
                .streaming()
                .stopOnException()
                .process(this::write)
                .end()
                .process(exchange -> isWritten = true)
                .end();
    }

    @Override
    public void records(List<ScannedRecord> finished) {
        send(new Scanned(finished, false));
    }

    @Override
    public void unitFailed(Unit unit, InputException failure) {
        steps.unitFailed(unit, failure);
    }

    /** Completes the aggregation, and returns when the last batch is written. */
    void finish() {
        send(new Scanned(List.of(), true));
        if (!isWritten) {
            throw new IllegalStateException("the route " + id + " was stopped before it had written its plan");
        }
    }

    /** Removes the route from the context. */
    @Override
    public void close() {
        producer.stop();
        try {
            camel.getRouteController().stopRoute(id);
            camel.removeRoute(id);
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
    }

    private void send(Scanned batch) {
        Exchange sent =
                producer.send("direct:" + id, exchange -> exchange.getIn().setBody(batch));
        if (fault != null) {
            sent.setException(fault);
        }
        Engine.rethrowFailure(sent);
    }

    private @Nullable Exchange merge(@Nullable Exchange first, @Nullable Exchange next) {
        guarded(() -> steps.add(Engine.body(requireNonNull(next), Scanned.class).records()));
        return first == null ? next : first;
    }

    private void plan(Exchange exchange) {
        guarded(() -> exchange.getIn().setBody(steps.plan()));
    }

    private void write(Exchange exchange) {
        Plan.Batch batch = Engine.body(exchange, Plan.Batch.class);
        guarded(() -> {
            steps.write(batch);
            observer.written(batch.count(Plan.Step.INSERT), batch.count(Plan.Step.UPDATE));
        });
    }

    /** An aggregator wraps a fault of its strategy, and only logs one of the steps after it. The sender must get it. */
    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error failure) {
            fault = failure;
            // After a bare Error, Camel would take the exchange to be still in flight, and wait for it.
            throw new RuntimeCamelException(failure);
        }
    }
}
