package dev.grazer.sync;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.scan.routes.DirectRoute;
import dev.grazer.scan.routes.Engine;
import dev.grazer.sync.plan.WriteBatch;
import dev.grazer.sync.typed.Batches;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.util.concurrent.SynchronousExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * The resident routes that carry one source's records into the store. They serve every crawl, one at a time, on the
 * thread that runs it; a header says which.
 */
public final class SourceRoutes {
    private final Supplier<CamelContext> camel;
    private final String source;
    private final RecordHooks hooks;
    private final Map<String, Synchronisation> running = new ConcurrentHashMap<>();
    private @Nullable Routes routes;

    /**
     * Identified entities on their way to the aggregator.
     *
     * @param endsStep whether no more of this step follow
     * @param written fails with the first batch that the store refuses, since an aggregator answers no sender
     */
    record Identified(WriteBatch batch, boolean endsStep, CompletableFuture<Void> written) {}

    /** The routes are added when they are first needed. A crawl that finds nothing changed never asks for the context. */
    public SourceRoutes(Supplier<CamelContext> camel, String source, RecordHooks hooks) {
        this.camel = camel;
        this.source = source;
        this.hooks = hooks;
    }

    /** For a command that runs one crawl. */
    public static SourceRoutes of(Engine engine, SourceOptions options) {
        return new SourceRoutes(
                engine::context,
                requireNonNullElse(options.name(), "source").replaceAll("[^\\p{L}\\p{N}_-]", "-"),
                RecordHooks.NONE);
    }

    public CfoodRoutes cfood() {
        return routes().cfood;
    }

    String source() {
        return source;
    }

    RecordHooks hooks() {
        return hooks;
    }

    /**
     * Runs one pass of a crawl, and returns when all that it plans is written.
     *
     * @param scan takes where to send each batch of records
     */
    void run(String crawl, Synchronisation steps, Consumer<Consumer<List<ScannedRecord>>> scan) {
        running.put(crawl, steps);
        try {
            scan.accept(batch -> send(routes().collect, crawl, batch));
            send(routes().identify, crawl, List.of());
        } finally {
            running.remove(crawl);
        }
    }

    private void send(DirectRoute route, String crawl, Object body) {
        Exchange exchange = route.newExchange();
        exchange.getIn().setHeader(CfoodRoutes.SOURCE, source);
        exchange.getIn().setHeader(CfoodRoutes.CRAWL, crawl);
        route.send(exchange, body);
    }

    private synchronized Routes routes() {
        if (routes == null) {
            Routes added = new Routes(camel.get());
            try {
                camel.get().addRoutes(added);
            } catch (Exception e) {
                throw RuntimeCamelException.wrapRuntimeCamelException(e);
            }
            routes = added;
        }
        return routes;
    }

    private final class Routes extends RouteBuilder {
        private static final String SCANNED = "GrazerScanned";
        private static final String STEP = "GrazerStep";

        final CfoodRoutes cfood;
        final DirectRoute collect;
        final DirectRoute identify;
        final DirectRoute write;

        Routes(CamelContext context) {
            cfood = new CfoodRoutes(context, source);
            collect = new DirectRoute(context, source + ".collect");
            identify = new DirectRoute(context, source + ".identify");
            write = new DirectRoute(context, source + ".write");
        }

        @Override
        public void configure() {
            // Sending a batch again could double its records. A crawl is only ever repeated as a whole.
            errorHandler(noErrorHandler());

            collect.in(this, "Passes scanned records through grazer:records, types them and stages them")
                    .setProperty(SCANNED, body())
                    .process(Engine.step(hooks::filter))
                    .process(Engine.step(this::collect));

            identify.in(this, "Identifies the staged records, plans, and sends on what is to be written")
                    .process(Engine.step(exchange ->
                            exchange.getIn().setBody(stepsOf(exchange).identify())))
                    .split(body())
                    .streaming()
                    .stopOnException()
                    .process(Engine.step(this::sendToWrite));

            write.in(this, "Joins identified entities to batches, and writes them in the order of their references")
                    .aggregate(header(STEP), this::join)
                    .completionPredicate(this::isFull)
                    .executorService(new SynchronousExecutorService())
                    .process(this::write);
        }

        private void collect(Exchange exchange) {
            List<ScannedRecord> scanned = records(exchange.getProperty(SCANNED));
            stepsOf(exchange).collect(scanned, records(exchange.getIn().getBody()));
        }

        private void sendToWrite(Exchange exchange) {
            Identified piece = Engine.body(exchange, Identified.class);
            exchange.getIn()
                    .setHeader(STEP, crawlOf(exchange) + " " + piece.batch().step());
            write.send(exchange, piece);
            if (piece.written().isCompletedExceptionally()) {
                piece.written().join();
            }
        }

        private Exchange join(@Nullable Exchange earlier, @Nullable Exchange next) {
            Exchange joined = requireNonNull(next);
            if (earlier != null) {
                Identified piece = Engine.body(joined, Identified.class);
                WriteBatch batch =
                        Engine.body(earlier, Identified.class).batch().plus(piece.batch());
                joined.getIn().setBody(new Identified(batch, piece.endsStep(), piece.written()));
            }
            return joined;
        }

        /** Whether another piece might not fit. */
        private boolean isFull(Exchange exchange) {
            Identified joined = Engine.body(exchange, Identified.class);
            return joined.endsStep() || joined.batch().entities().size() + Synchronisation.PIECE > Batches.WRITE;
        }

        private void write(Exchange exchange) {
            Identified joined = Engine.body(exchange, Identified.class);
            try {
                stepsOf(exchange).write(joined.batch());
            } catch (RuntimeException | Error failure) {
                joined.written().completeExceptionally(failure);
                throw new RuntimeCamelException(failure);
            }
        }

        private Synchronisation stepsOf(Exchange exchange) {
            return requireNonNull(running.get(crawlOf(exchange)));
        }

        private static String crawlOf(Exchange exchange) {
            return String.valueOf(exchange.getIn().getHeader(CfoodRoutes.CRAWL));
        }

        private static List<ScannedRecord> records(@Nullable Object body) {
            return ((List<?>) requireNonNull(body))
                    .stream().map(ScannedRecord.class::cast).toList();
        }
    }
}
