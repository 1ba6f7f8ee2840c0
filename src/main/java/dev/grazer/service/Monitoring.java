package dev.grazer.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.web.WebServer;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.time.Instant;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.builder.RouteBuilder;

/** Health and metrics. Probes cannot log in, so these tell nothing of the data but the sources' names and numbers. */
final class Monitoring extends RouteBuilder {
    private final List<LiveSource> sources;
    private final WebServer server;
    private final BooleanSupplier isAlive;
    private final BooleanSupplier isReady;
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    /** Takes what the service knows of its health, apart from the sources' crawls. */
    Monitoring(List<LiveSource> sources, WebServer server, BooleanSupplier isAlive, BooleanSupplier isReady) {
        this.isAlive = isAlive;
        this.isReady = isReady;
        this.sources = sources;
        this.server = server;
        List.of(new JvmMemoryMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(meters));
        count("crawls", "Crawls that ran to their end", Progress.Totals::crawls);
        count("faults", "Attempts that the target or the data folder ended", Progress.Totals::faults);
        count("inserted", "Entities inserted", Progress.Totals::inserted);
        count("updated", "Entities updated", Progress.Totals::updated);
        count("deleted", "Entities deleted by a mirror", Progress.Totals::deleted);
        gauge(
                "stale.records",
                "Entities that no source claims any more",
                source -> source.progress().latest().stale().records());
        gauge(
                "stale.values",
                "Values that the files no longer give",
                source -> source.progress().latest().stale().values());
        gauge(
                "pending.deletes",
                "Deletions that wait to be authorised",
                source -> source.progress().latest().unwrittenDeletes());
        gauge(
                "unmatched",
                "Files and folders that no node matched",
                source -> source.progress().latest().unmatched());
        gauge("backlog", "Changes and requests not yet written", LiveSource::backlog);
        gauge(
                "failed.units",
                "Units set aside",
                source -> source.progress().failures().size());
        gauge("paused", "1 while paused", source -> source.isPaused() ? 1 : 0);
        gauge(
                "problem",
                "1 during a fault or a refused edit",
                source -> source.problem().isEmpty() ? 0 : 1);
        gauge(
                "last.success.timestamp.seconds",
                "When a crawl last ran to its end",
                source -> source.progress().lastSuccess().orElse(Instant.EPOCH).getEpochSecond());
    }

    @Override
    public void configure() {
        route("/health/serving", exchange -> health(exchange, true));
        route("/health/live", exchange -> health(exchange, isAlive()));
        route(
                "/health/ready",
                exchange -> health(
                        exchange,
                        isAlive()
                                && isReady.getAsBoolean()
                                && sources.stream()
                                        .allMatch(source ->
                                                source.progress().fault().isEmpty())));
        route(
                "/metrics",
                exchange -> reply(exchange, 200, "text/plain; version=0.0.4; charset=utf-8", meters.scrape()));
    }

    private void route(String path, Processor answer) {
        server.openToAll(path);
        from("platform-http:" + path + "?useBodyHandler=false&httpMethodRestrict=GET")
                .routeId(path.substring(1).replace('/', '-'))
                .process(answer);
    }

    private boolean isAlive() {
        return isAlive.getAsBoolean() && sources.stream().allMatch(LiveSource::isAlive);
    }

    private static void health(Exchange exchange, boolean up) {
        reply(exchange, up ? 200 : 503, "application/json", up ? "{\"status\":\"UP\"}" : "{\"status\":\"DOWN\"}");
    }

    private static void reply(Exchange exchange, int code, String type, String body) {
        exchange.getMessage().removeHeaders("*");
        exchange.getMessage().setHeader(Exchange.HTTP_RESPONSE_CODE, code);
        exchange.getMessage().setHeader(Exchange.CONTENT_TYPE, type);
        exchange.getMessage().setBody(body.getBytes(UTF_8));
    }

    private void count(String name, String description, ToDoubleFunction<Progress.Totals> value) {
        sources.forEach(source -> FunctionCounter.builder(
                        "grazer." + name, source.progress(), progress -> value.applyAsDouble(progress.totals()))
                .description(description)
                .tag("source", source.name())
                .register(meters));
    }

    private void gauge(String name, String description, ToDoubleFunction<LiveSource> value) {
        sources.forEach(source -> Gauge.builder("grazer." + name, source, value)
                .description(description)
                .tag("source", source.name())
                .register(meters));
    }
}
