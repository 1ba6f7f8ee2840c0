package dev.grazer.scan;

import dev.grazer.convert.Converter;
import dev.grazer.element.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.camel.CamelContext;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;

/** Makes a route of each subtree of a cfood, and a processor of each node. */
final class ScanRoutes extends RouteBuilder implements AutoCloseable {
    private static final AtomicInteger INSTANCES = new AtomicInteger();

    private final CamelContext context;
    private final Independence independence;
    private final String prefix = "cfood-" + INSTANCES.incrementAndGet() + "-";
    private final List<SubtreeRoute> routes = new ArrayList<>();
    private final SubtreeRoute top;

    ScanRoutes(CamelContext context, List<ScanNode> nodes, Independence independence) {
        this.context = context;
        this.independence = independence;
        top = route(nodes, "top", true);
        try {
            context.addRoutes(this);
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
    }

    /** The route of the top-level nodes. */
    SubtreeRoute top() {
        return top;
    }

    @Override
    public void configure() {
        // A fault belongs to the scan, which knows its unit; no retry can help.
        errorHandler(noErrorHandler());
        for (SubtreeRoute route : routes) {
            from(route.endpoint())
                    .routeId(route.id())
                    .routeDescription(route.owner())
                    .process(route.subtree());
        }
    }

    private SubtreeRoute route(List<ScanNode> nodes, String owner, boolean belowFoldersOnly) {
        List<NodeProcessor<?>> processors = new ArrayList<>();
        nodes.forEach(node -> processors.add(processor(node, node.converter(), belowFoldersOnly)));
        // The number tells nodes apart whose names have only characters that an id cannot hold.
        String id = prefix + routes.size() + "-" + owner.replaceAll("[^A-Za-z0-9_]+", "-");
        SubtreeRoute route = new SubtreeRoute(context, id, owner, new SubtreeProcessor(processors, belowFoldersOnly));
        routes.add(route);
        return route;
    }

    private <E extends Element> NodeProcessor<E> processor(
            ScanNode node, Converter<E> converter, boolean belowFoldersOnly) {
        SubtreeRoute below = node.subtree().isEmpty()
                ? null
                : route(node.subtree(), node.source().path(), belowFoldersOnly && converter.onlyLists());
        return new NodeProcessor<>(node, converter, independence.startsUnits(node), below);
    }

    @Override
    public void close() {
        routes.forEach(SubtreeRoute::remove);
    }
}
