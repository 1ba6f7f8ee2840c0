package dev.grazer.scan.routes;

import java.util.Objects;
import java.util.concurrent.CompletionException;
import org.apache.camel.CamelContext;
import org.apache.camel.CamelExchangeException;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.StartupSummaryLevel;
import org.apache.camel.impl.DefaultCamelContext;
import org.jspecify.annotations.Nullable;

/** The Camel context that a command runs its routes in. */
public final class Engine implements AutoCloseable {
    private @Nullable CamelContext context;
    private @Nullable Thread starter;

    private Engine() {}

    /** The context itself starts when it is first asked for. A crawl that finds nothing changed never does. */
    public static Engine start() {
        return new Engine();
    }

    /** Starts the context on another core, while the caller reads the cfood. */
    public static Engine startAhead() {
        Engine engine = new Engine();
        engine.starter = new Thread(engine::context, "grazer-engine");
        // Whoever asks for the context next meets the same failure, and reports it.
        engine.starter.setUncaughtExceptionHandler((thread, failure) -> {});
        engine.starter.start();
        return engine;
    }

    /** A started context with nothing that a single crawl does not need. */
    public synchronized CamelContext context() {
        if (context == null) {
            CamelContext lean = new DefaultCamelContext(false);
            lean.disableJMX();
            lean.setStreamCaching(false);
            lean.setAutowiredEnabled(false);
            lean.setStartupSummaryLevel(StartupSummaryLevel.Off);
            lean.getCamelContextExtension().setName("grazer");
            lean.start();
            context = lean;
        }
        return context;
    }

    /** The body of a message that Grazer's own code has sent, without the search for a type converter. */
    public static <T> T body(Exchange exchange, Class<T> type) {
        return type.cast(Objects.requireNonNull(exchange.getIn().getBody()));
    }

    /** After a bare {@link Error}, Camel would take the exchange to be still in flight, and wait for it. */
    public static Processor step(Processor work) {
        return exchange -> {
            try {
                work.process(exchange);
            } catch (Error failure) {
                throw new RuntimeCamelException(failure);
            }
        };
    }

    /** Throws what a route's step threw, as it was, if the exchange has failed. */
    public static void rethrowFailure(Exchange exchange) {
        Throwable failure = exchange.getException();
        while ((failure instanceof RuntimeCamelException
                        || failure instanceof CamelExchangeException
                        || failure instanceof CompletionException)
                && failure.getCause() != null) {
            failure = failure.getCause();
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new RuntimeCamelException(failure);
        }
    }

    @Override
    public void close() {
        if (starter != null) {
            try {
                starter.join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        stop();
    }

    private synchronized void stop() {
        if (context != null) {
            context.stop();
        }
    }
}
