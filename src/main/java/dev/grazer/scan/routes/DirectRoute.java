package dev.grazer.scan.routes;

import dev.grazer.text.GrazerException;
import org.apache.camel.AsyncProducer;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.direct.DirectConsumerNotAvailableException;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.support.service.ServiceHelper;

/** The way into a resident route that starts from {@code direct:} and its own id. */
public final class DirectRoute {
    private final String id;
    private final Endpoint endpoint;
    private final AsyncProducer producer;

    public DirectRoute(CamelContext context, String id) {
        this.id = id;
        endpoint = context.getEndpoint("direct:" + id + "?block=false");
        try {
            producer = endpoint.createAsyncProducer();
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
        ServiceHelper.startService(producer);
    }

    /** Starts the route's definition. */
    public RouteDefinition in(RouteBuilder builder, String description) {
        return builder.from(endpoint).routeId(id).routeDescription(description);
    }

    public Exchange newExchange() {
        return endpoint.createExchange();
    }

    /** Returns when the route is done with the body, or throws what one of its steps threw. */
    public void send(Exchange exchange, Object body) {
        exchange.getIn().setBody(body);
        try {
            producer.process(exchange);
        } catch (Exception e) {
            exchange.setException(e);
        }
        try {
            if (exchange.getException() instanceof DirectConsumerNotAvailableException) {
                throw new GrazerException("the route " + id + " is stopped, so the crawl cannot go on; start it again");
            }
            Engine.rethrowFailure(exchange);
        } finally {
            // The exchange may be that of an outer route, which goes on if the fault ends only a unit.
            exchange.setException(null);
        }
    }

    /** Takes the route out of its context. */
    public void remove() {
        ServiceHelper.stopService(producer);
        try {
            CamelContext context = endpoint.getCamelContext();
            context.getRouteController().stopRoute(id);
            context.removeRoute(id);
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
    }
}
