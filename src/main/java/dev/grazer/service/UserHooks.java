package dev.grazer.service;

import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.routes.CfoodRoutes;
import dev.grazer.sync.CrawlDetails;
import dev.grazer.sync.RecordHooks;
import dev.grazer.text.Digest;
import dev.grazer.text.GrazerException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.support.DefaultConsumer;
import org.jspecify.annotations.Nullable;

/** Hands the records and the changes of every crawl to the routes that start from {@code grazer:records} and {@code grazer:written}. */
final class UserHooks implements RecordHooks {
    private final List<DefaultConsumer> onRecords = new CopyOnWriteArrayList<>();
    private final List<DefaultConsumer> onWritten = new CopyOnWriteArrayList<>();
    private final Settings settings;
    private final Log log;
    private volatile long routeFiles;

    UserHooks(Settings settings, Log log) {
        this.settings = settings;
        this.log = log;
    }

    /** The consumer of a route from one of the two endpoints. A route that is started again keeps its turn. */
    DefaultConsumer consumer(Endpoint endpoint, Processor processor, boolean takesRecords) {
        List<DefaultConsumer> consumers = takesRecords ? onRecords : onWritten;
        return new DefaultConsumer(endpoint, processor) {
            @Override
            public void setRouteId(String id) {
                super.setRouteId(id);
                consumers.replaceAll(other -> id.equals(other.getRouteId()) ? this : other);
                if (!consumers.contains(this)) {
                    consumers.add(this);
                }
            }
        };
    }

    int routesOnRecords() {
        return onRecords.size();
    }

    /** Takes the content of a file that has a route from {@code grazer:records}. */
    void noteRouteFile(Path file) {
        routeFiles = new Digest().add(routeFiles).addContent(file).value();
    }

    @Override
    public long digest() {
        if (onRecords.isEmpty()) {
            return 0;
        }
        Digest digest = new Digest().add(routeFiles);
        settings.writtenKeys().stream()
                .filter(key -> !key.startsWith("grazer.") && !key.startsWith("camel."))
                .forEach(key -> digest.add(key).add(settings.text(key, "")));
        settings.file(Setting.LOOKUP.key(), "").ifPresent(table -> digest.addContent(table.path()));
        return digest.value();
    }

    @Override
    public void filter(Exchange exchange) {
        for (DefaultConsumer route : onRecords) {
            // Without the route, the crawl would write other records, and a mirror would remove what it adds.
            if (!route.isStarted()) {
                throw new GrazerException(
                        "the route " + route.getRouteId() + " is stopped, so the crawl cannot go on; start it again");
            }
            Exchange own = send(
                    route,
                    new ArrayList<>(recordsIn(exchange.getIn().getBody(), route)),
                    exchange.getIn().getHeaders());
            if (own.getException() != null) {
                throw new GrazerException(
                        "route " + route.getRouteId() + ": " + Reasons.of(own.getException()), own.getException());
            }
            exchange.getIn().setBody(recordsIn(own.getMessage().getBody(), route));
        }
    }

    @Override
    public void written(String source, long crawl, CrawlDetails details) {
        if (onWritten.stream().noneMatch(DefaultConsumer::isStarted)) {
            return;
        }
        Map<String, Object> headers = Map.of(CfoodRoutes.SOURCE, source, CfoodRoutes.CRAWL, crawl);
        try {
            details.forEachWritten(changes -> onWritten.stream()
                    .filter(route -> route.isStarted() && !changes.isEmpty())
                    .forEach(route -> {
                        Exception failure =
                                send(route, new ArrayList<>(changes), headers).getException();
                        if (failure != null) {
                            log.error("route " + route.getRouteId() + ": " + Reasons.of(failure) + " (crawl " + crawl
                                    + " stays written)");
                        }
                    }));
        } catch (RuntimeException e) {
            log.error("grazer:written: " + Reasons.of(e) + " (crawl " + crawl + " stays written)");
        }
    }

    private static Exchange send(DefaultConsumer route, List<?> body, Map<String, Object> headers) {
        Exchange exchange = route.getEndpoint().createExchange();
        exchange.getIn().getHeaders().putAll(headers);
        exchange.getIn().setBody(body);
        exchange.getExchangeExtension().setFromRouteId(route.getRouteId());
        try {
            route.getProcessor().process(exchange);
        } catch (Exception e) {
            exchange.setException(e);
        }
        return exchange;
    }

    private static List<ScannedRecord> recordsIn(@Nullable Object body, DefaultConsumer route) {
        Collection<?> items = body instanceof Collection<?> many
                ? many
                : Stream.ofNullable(body).toList();
        if (!items.stream().allMatch(ScannedRecord.class::isInstance)) {
            throw new GrazerException(
                    "the route " + route.getRouteId() + " must leave a list of the records in the body;"
                            + " to use them in another form, do that in a wireTap");
        }
        return items.stream().map(ScannedRecord.class::cast).toList();
    }
}
