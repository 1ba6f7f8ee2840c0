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
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.builder.RouteBuilder;

/** Health and metrics. Probes cannot log in, so these tell nothing of the data but the sources' names and numbers. */
final class Monitoring extends RouteBuilder {
    private final List<LiveSource> sources;
    private final WebServer server;
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Monitoring(List<LiveSource> sources, WebServer server) {
        this.sources = sources;
        this.server = server;
        List.of(new JvmMemoryMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(meters));
        count("crawls", "Crawls that ran to their end", Progress.Totals::crawls);
        count("faults", "Attempts that the target or the data folder ended", Progress.Totals::faults);
        count("inserted", "Entities inserted", Progress.Totals::inserted);
        count("updated", "Entities updated", Progress.Totals::updated);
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
        route("/health/live", exchange -> health(exchange, LiveSource::isAlive));
        route(
                "/health/ready",
                exchange -> health(
                        exchange,
                        source -> source.isAlive() && source.progress().fault().isEmpty()));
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

    private void health(Exchange exchange, Predicate<LiveSource> isUp) {
        boolean up = sources.stream().allMatch(isUp);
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
