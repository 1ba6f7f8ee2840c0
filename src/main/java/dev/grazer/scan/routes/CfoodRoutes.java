package dev.grazer.scan.routes;

import dev.grazer.convert.Converter;
import dev.grazer.element.Element;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.scan.tree.Independence;
import dev.grazer.scan.tree.ScanNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.camel.CamelContext;
import org.apache.camel.RuntimeCamelException;
import org.apache.camel.builder.RouteBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The resident routes of one source's cfood: {@code lab.cfood} tries the top-level nodes, {@code lab.cfood.root} those
 * below the node {@code root}, and so on. They serve every scan. When the cfood is edited, the nodes that it still has
 * keep their routes and their counters.
 */
public final class CfoodRoutes implements AutoCloseable {
    /** The header that names the source. */
    public static final String SOURCE = "GrazerSource";

    /** The header with the id of the crawl that an exchange belongs to. */
    public static final String CRAWL = "GrazerCrawl";

    private final CamelContext context;
    private final String source;
    private final Map<String, DirectRoute> routes = new HashMap<>();
    private final Map<String, NodeCounters> counters = new HashMap<>();

    /** Takes a context that has been started. */
    public CfoodRoutes(CamelContext context, String source) {
        this.context = context;
        this.source = source;
    }

    /** Adds the routes that this cfood needs, and removes those that it does not. */
    public void serve(ConverterTree tree) {
        wire(tree, BackReferences.NONE);
    }

    /** The same, and returns the processor of the top-level nodes. */
    synchronized SubtreeProcessor wire(ConverterTree tree, BackReferences backReferences) {
        Wiring wiring = new Wiring(new Independence(tree.nodes(), backReferences));
        SubtreeProcessor top = wiring.subtree(tree.nodes(), source + ".cfood", "top", true);
        retainOnly(wiring.ids, wiring.paths);
        try {
            context.addRoutes(wiring);
        } catch (Exception e) {
            throw RuntimeCamelException.wrapRuntimeCamelException(e);
        }
        return top;
    }

    String source() {
        return source;
    }

    @Override
    public synchronized void close() {
        retainOnly(Set.of(), Set.of());
    }

    private void retainOnly(Set<String> ids, Set<String> paths) {
        retain(routes, ids, DirectRoute::remove);
        retain(counters, paths, NodeCounters::unregister);
    }

    private static <T> void retain(Map<String, T> all, Set<String> wanted, Consumer<T> remove) {
        all.forEach((key, thing) -> {
            if (!wanted.contains(key)) {
                remove.accept(thing);
            }
        });
        all.keySet().retainAll(wanted);
    }

    /** One walk through a cfood. */
    private final class Wiring extends RouteBuilder {
        private final Independence independence;
        private final Set<String> ids = new HashSet<>();
        private final Set<String> paths = new HashSet<>();
        private final Map<DirectRoute, String> added = new LinkedHashMap<>();

        Wiring(Independence independence) {
            this.independence = independence;
        }

        @Override
        public void configure() {
            // A fault belongs to the scan, which knows its unit; no retry can help.
            errorHandler(noErrorHandler());
            added.forEach((route, owner) -> route.in(this, owner)
                    .process(exchange ->
                            Engine.body(exchange, Siblings.class).subtree().process(exchange)));
        }

        SubtreeProcessor subtree(List<ScanNode> nodes, String wantedId, String owner, boolean belowFoldersOnly) {
            String id = wantedId;
            // Two names may differ only in characters that an id cannot hold.
            for (int number = 2; !ids.add(id); number++) {
                id = wantedId + "-" + number;
            }
            DirectRoute route = routes.get(id);
            if (route == null) {
                route = new DirectRoute(context, id);
                routes.put(id, route);
                added.put(route, owner);
            }
            List<NodeProcessor<?>> processors = new ArrayList<>();
            for (ScanNode node : nodes) {
                processors.add(processor(node, node.converter(), id, belowFoldersOnly));
            }
            return new SubtreeProcessor(route, processors, belowFoldersOnly);
        }

        private <E extends Element> NodeProcessor<E> processor(
                ScanNode node, Converter<E> converter, String outerId, boolean belowFoldersOnly) {
            String path = node.source().path();
            String id = outerId + "." + node.source().name().replaceAll("[^\\p{L}\\p{N}_-]+", "-");
            SubtreeProcessor below = node.subtree().isEmpty()
                    ? null
                    : subtree(node.subtree(), id, path, belowFoldersOnly && converter.onlyLists());
            return new NodeProcessor<>(node, converter, independence.startsUnits(node), below, countersOf(path));
        }

        /** Only a context that JMX shows pays for counting. */
        private @Nullable NodeCounters countersOf(String path) {
            paths.add(path);
            return context.getManagementStrategy().getManagementAgent() == null
                    ? null
                    : counters.computeIfAbsent(path, absent -> NodeCounters.register(source, path));
        }
    }
}
