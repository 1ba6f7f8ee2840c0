package dev.grazer.scan.routes;

import dev.grazer.convert.Children;
import dev.grazer.convert.Scope;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
import dev.grazer.scan.Unit;
import dev.grazer.scan.lanes.Forks;
import dev.grazer.scan.lanes.Lane;
import dev.grazer.scan.lanes.Position;
import dev.grazer.scan.lanes.ProgressShare;
import dev.grazer.scan.lanes.Tracer;
import dev.grazer.scan.lanes.UnitRun;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.support.DefaultExchange;
import org.jspecify.annotations.Nullable;

/**
 * Tries each node of a subtree on each child of an element. It calls the nodes' processors itself and with its own
 * exchange, because a split and a hop for each element would cost several times what most nodes do.
 */
final class SubtreeProcessor implements Processor {
    private final DirectRoute route;
    private final List<NodeProcessor<?>> nodes;
    private final NodesByName byName;
    private final boolean belowFoldersOnly;
    private final boolean repeatable;

    /** Only units that lie below nothing but folders can be skipped. */
    SubtreeProcessor(DirectRoute route, List<NodeProcessor<?>> nodes, boolean belowFoldersOnly) {
        this.route = route;
        this.nodes = List.copyOf(nodes);
        this.byName = new NodesByName(nodes);
        this.belowFoldersOnly = belowFoldersOnly;
        this.repeatable = nodes.stream().allMatch(NodeProcessor::isRepeatable);
    }

    DirectRoute route() {
        return route;
    }

    /**
     * Sends the children through the route, and returns when all of them are done. They travel in the exchange of the
     * route above, which saves a unit of work for each row of a table.
     */
    void scan(Exchange exchange, Children children, @Nullable Scope outer, Position position) {
        route.send(exchange, new Siblings(this, children, outer, position));
    }

    @Override
    public void process(Exchange exchange) {
        Siblings siblings = Engine.body(exchange, Siblings.class);
        if (!repeatable) {
            siblings.position().unit().markUnrepeatable();
        }
        try (Loop loop = new Loop(exchange, siblings)) {
            loop.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One pass over the children of one element. */
    private final class Loop implements AutoCloseable {
        private final Exchange exchange;
        private final Siblings siblings;
        private final Lane lane;
        private final Attempt attempt;
        private final @Nullable Tracer tracer;
        private @Nullable Forks forks;

        Loop(Exchange exchange, Siblings siblings) {
            this.exchange = exchange;
            this.siblings = siblings;
            this.lane = siblings.position().lane();
            this.tracer = lane.scan().tracer();
            this.attempt = new Attempt(siblings.position());
        }

        void run() throws IOException {
            Scope outer = siblings.outer();
            int index = 0;
            for (Element element = siblings.elements().next();
                    element != null;
                    element = siblings.elements().next(), index++) {
                lane.scan().backlog().stopIfCancelled();
                ElementPath path = outer == null
                        ? ElementPath.root((DirectoryElement) element)
                        : outer.path().child(element);
                if (lane.scan().restriction().admits(path)) {
                    tryNodes(path, element instanceof PathElement ? positionOfEntry(index) : siblings.position());
                }
            }
        }

        private Position positionOfEntry(int index) {
            ProgressShare share =
                    siblings.position().share().part(index, siblings.elements().count());
            lane.reached(share.start());
            return new Position(lane, siblings.position().unit(), share);
        }

        /** Every node that matches runs. */
        private void tryNodes(ElementPath path, Position position) {
            if (tracer != null) {
                tracer.met(lane, path);
            }
            boolean matched = false;
            for (NodeProcessor<?> node :
                    tracer == null ? byName.forName(path.element().name()) : byName.all()) {
                if (tracer == null ? node.matches(path, attempt) : matchesTraced(node, path, tracer)) {
                    matched = true;
                    lane.scan().restriction().noteMatch(path);
                    if (node.startsUnits() && path.element() instanceof PathElement entry) {
                        startUnit(node, entry, position);
                    } else {
                        node.process(visit(exchange, position, false));
                    }
                }
            }
            if (!matched) {
                noteMiss(path, position);
            }
        }

        private void noteMiss(ElementPath path, Position position) {
            if (lane.wantsMisses()) {
                lane.noteMiss(
                        nodes.stream().anyMatch(node -> node.accepts(path.element())),
                        () -> Misses.explain(path, nodes));
            }
            if (path.depth() > 0
                    && path.element() instanceof PathElement entry
                    && position.unit().noteUnmatched(entry)) {
                nodes.forEach(node -> node.warnIfOnlyTheCaseDiffers(entry, position));
            }
        }

        private boolean matchesTraced(NodeProcessor<?> node, ElementPath path, Tracer told) {
            try {
                if (node.matches(path, attempt)) {
                    return true;
                }
            } catch (InputException fault) {
                told.failed(lane, path, fault);
                throw fault;
            }
            told.missed(lane, path, node.source(), node.accepts(path.element()) ? attempt.lastStep() : null);
            return false;
        }

        private void startUnit(NodeProcessor<?> node, PathElement entry, Position around) {
            UnitRun unit = around.unit().inner(new Unit(entry.file().shown(), node.path()), siblings.outer());
            if (belowFoldersOnly && unit.skip()) {
                unit.end(lane);
                return;
            }
            if (forks == null) {
                forks = new Forks(lane);
            }
            Lane fork = node.hasSubtree() ? forks.reserve() : null;
            if (fork == null) {
                node.process(visit(exchange, new Position(lane, unit, around.share()), true));
            } else {
                Exchange own = visit(withSameHeaders(), new Position(fork, unit, around.share()), true);
                forks.submit(fork, () -> node.process(own));
            }
        }

        private Exchange withSameHeaders() {
            Exchange own = new DefaultExchange(exchange.getContext());
            own.getIn().getHeaders().putAll(exchange.getIn().getHeaders());
            return own;
        }

        private Exchange visit(Exchange carrier, Position position, boolean isUnit) {
            carrier.getIn().setBody(new ElementVisit(attempt.openScope(siblings.outer(), position), position, isUnit));
            return carrier;
        }

        @Override
        public void close() {
            if (forks != null) {
                forks.close();
            }
        }
    }
}
