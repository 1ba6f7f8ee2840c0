package dev.grazer.service;

import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.scan.routes.Engine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.camel.CamelContext;
import org.apache.camel.Component;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.support.DefaultEndpoint;
import org.apache.camel.support.DefaultProducer;
import org.apache.camel.support.ScheduledPollConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The route {@code SOURCE.crawl}. Work that is sent to its endpoint waits there and coalesces, and one exchange at a
 * time crawls all that is due. While the route is stopped, the work waits.
 */
final class CrawlRoute extends RouteBuilder {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final Duration FIRST_BACK_OFF = Duration.ofMillis(500);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(1);

    private final LiveSource source;
    private final Duration longestBackOff;
    private final BacklogEndpoint backlog;
    private final ScheduledThreadPoolExecutor redeliveries;
    private volatile @Nullable BacklogConsumer consumer;

    CrawlRoute(LiveSource source, CamelContext context, Duration longestBackOff) {
        this.source = source;
        this.longestBackOff = longestBackOff;
        this.backlog = new BacklogEndpoint(Objects.requireNonNull(context.getComponent("grazer")));
        this.redeliveries = new ScheduledThreadPoolExecutor(1, work -> {
            Thread thread = new Thread(work, "grazer-redelivery-" + source.name());
            thread.setDaemon(true);
            return thread;
        });
    }

    /** It takes lists of the paths that have changed. */
    Endpoint endpoint() {
        return backlog;
    }

    @Override
    public void configure() {
        errorHandler(defaultErrorHandler()
                .maximumRedeliveries(-1)
                .redeliveryDelay(Math.min(FIRST_BACK_OFF.toMillis(), longestBackOff.toMillis()))
                .useExponentialBackOff()
                .maximumRedeliveryDelay(longestBackOff.toMillis())
                .asyncDelayedRedelivery()
                .executorService(redeliveries)
                .logExhausted(false));

        from(backlog)
                .routeId(source.name() + ".crawl")
                .routeDescription("Crawls what has changed in " + source.name() + ", and tries again after a fault")
                .process(Engine.step(exchange -> {
                    if (isRunning()) {
                        source.crawlWhatIsDue();
                    }
                }));
    }

    /** Has an attempt that waits for its turn run now. */
    void endBackOff() {
        for (Runnable waiting : redeliveries.getQueue()) {
            if (waiting instanceof ScheduledFuture<?> later
                    && later.getDelay(TimeUnit.MILLISECONDS) > 0
                    && redeliveries.remove(waiting)) {
                redeliveries.execute(waiting);
            }
        }
    }

    /** False if the route is started, and yet has long ceased to look for work. */
    boolean isAlive() {
        BacklogConsumer current = consumer;
        return current == null
                || !isRunning()
                || current.isPolling()
                || System.nanoTime() - current.lastPoll < LONGEST_SILENCE.toNanos();
    }

    void close() {
        redeliveries.shutdown();
    }

    private boolean isRunning() {
        BacklogConsumer current = consumer;
        return current != null && (current.isStarted() || current.isStarting());
    }

    private final class BacklogEndpoint extends DefaultEndpoint {
        BacklogEndpoint(Component component) {
            super("grazer://backlog/" + source.name(), component);
        }

        @Override
        public Producer createProducer() {
            return new DefaultProducer(this) {
                @Override
                public void process(Exchange exchange) throws Exception {
                    Engine.step(BacklogEndpoint.this::take).process(exchange);
                }
            };
        }

        private void take(Exchange exchange) {
            List<?> paths = Engine.body(exchange, List.class);
            paths.forEach(path -> source.changed((Path) path));
        }

        @Override
        public org.apache.camel.Consumer createConsumer(Processor processor) throws Exception {
            BacklogConsumer created = new BacklogConsumer(this, processor);
            created.setInitialDelay(0);
            created.setDelay(TICK.toMillis());
            configureConsumer(created);
            consumer = created;
            return created;
        }
    }

    private final class BacklogConsumer extends ScheduledPollConsumer {
        volatile long lastPoll = System.nanoTime();

        BacklogConsumer(Endpoint endpoint, Processor processor) {
            super(endpoint, processor);
        }

        @Override
        protected int poll() throws Exception {
            try {
                if (!source.hasWorkDue()) {
                    return 0;
                }
                Exchange exchange = getEndpoint().createExchange();
                exchange.getIn().setHeader(CfoodRoutes.SOURCE, source.name());
                getProcessor().process(exchange);
                return 1;
            } finally {
                lastPoll = System.nanoTime();
            }
        }

        @Override
        public boolean isPolling() {
            return super.isPolling();
        }

        @Override
        protected void doSuspend() throws Exception {
            super.doSuspend();
            endBackOff();
        }
    }
}
