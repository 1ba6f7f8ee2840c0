package dev.grazer.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.ProcessorDefinition;

/** What the routes for crawl messages from a broker share. */
abstract class BrokerRoute extends RouteBuilder {
    private static final String STATUS = "GrazerStatus";
    static final String ERROR = "GrazerError";

    private final Requests requests;
    private final Log operator;

    BrokerRoute(Requests requests, Log operator) {
        this.requests = requests;
        this.operator = operator;
    }

    /**
     * Adds the steps that crawl, send a bad message on as it came, and leave the answer's JSON in the body.
     *
     * @param kept the header by which a sender knows the answer; no other one may steer where that goes
     */
    void crawl(ProcessorDefinition<?> route, String kept, Consumer<ProcessorDefinition<?>> toDeadLetters) {
        route.removeHeaders("*", kept).process(this::answer);
        toDeadLetters.accept(route.filter(header(ERROR).isNotNull()));
        route.removeHeaders("*", kept).setBody(exchangeProperty(STATUS)).marshal(MessageForm.answers());
        route.convertBodyTo(String.class, UTF_8.name());
    }

    private void answer(Exchange exchange) {
        CrawlReply status = requests.answer(exchange);
        exchange.setProperty(STATUS, status);
        if (status.error() != null) {
            exchange.getMessage().setHeader(ERROR, status.error());
            operator.error(exchange.getFromRouteId() + ": " + status.error() + " (sent to the dead letters)");
        }
    }
}
