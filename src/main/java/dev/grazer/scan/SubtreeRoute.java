package dev.grazer.scan;

import dev.grazer.convert.Children;
import dev.grazer.element.DirectoryElement;
import dev.grazer.text.InputException;
import java.util.List;
import org.apache.camel.AsyncProducer;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.support.service.ServiceHelper;
import org.jspecify.annotations.Nullable;

/** The route of one subtree, and the way into it. */
final class SubtreeRoute {
    private final String id;
    private final String owner;
    private final SubtreeProcessor subtree;
    private final Endpoint endpoint;
    private final AsyncProducer producer;

    /** The owner is the path of the node whose subtree this is. */
    SubtreeRoute(CamelContext context, String id, String owner, SubtreeProcessor subtree) {
        this.id = id;
        this.owner = owner;
        this.subtree = subtree;
        endpoint = context.getEndpoint("direct:" + id);
        try {
            producer = endpoint.createAsyncProducer();
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
        ServiceHelper.startService(producer);
    }

    String id() {
        return id;
    }

    String owner() {
        return owner;
    }

    Endpoint endpoint() {
        return endpoint;
    }

    SubtreeProcessor subtree() {
        return subtree;
    }

    /**
     * Sends the children through the route, and returns when all of them are done. They travel in the exchange of the
     * route above, which saves a unit of work for each row of a table.
     */
    void scan(Exchange exchange, Siblings siblings) {
        exchange.getIn().setBody(siblings);
        try {
            producer.process(exchange);
        } catch (Exception e) {
            exchange.setException(e);
        }
        try {
            Engine.rethrowFailure(exchange);
        } finally {
            // The route above goes on if the fault ends only a unit.
            exchange.setException(null);
        }
    }

    /** Tries the nodes on a folder that a scan starts with. */
    void scanRoot(DirectoryElement root, Lane lane, Share share, @Nullable UnitGate gate) {
        UnitRun unit = UnitRun.outermost(root, gate);
        try {
            scan(
                    endpoint.createExchange(),
                    new Siblings(Children.of(List.of(root)), null, new Position(lane, unit, share)));
        } catch (InputException fault) {
            lane.fail(unit.unit(), fault);
        }
        unit.end(lane);
    }

    void remove() {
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
