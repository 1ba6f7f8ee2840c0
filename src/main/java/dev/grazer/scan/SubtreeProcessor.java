package dev.grazer.scan;

import dev.grazer.convert.Scope;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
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
    private final List<NodeProcessor<?>> nodes;

    SubtreeProcessor(List<NodeProcessor<?>> nodes) {
        this.nodes = List.copyOf(nodes);
    }

    @Override
    public void process(Exchange exchange) {
        Siblings siblings = Engine.body(exchange, Siblings.class);
        Lane lane = siblings.lane();
        Attempt attempt = new Attempt(lane);
        try (Forks forks = new Forks(lane)) {
            int index = 0;
            for (Element element = next(siblings); element != null; element = next(siblings), index++) {
                lane.scan().backlog().stopIfCancelled();
                ElementPath path = path(siblings.outer(), element);
                Share share = siblings.share();
                if (element instanceof PathElement) {
                    share = share.part(index, siblings.elements().count());
                    lane.reached(share.start());
                }
                if (lane.scan().restriction().admits(path)
                        && !tryNodes(exchange, siblings, path, share, attempt, forks)) {
                    lane.noteMiss(path, nodes);
                }
            }
        }
    }

    /** Every node that matches runs. Returns whether any did. */
    private boolean tryNodes(
            Exchange exchange, Siblings siblings, ElementPath path, Share share, Attempt attempt, Forks forks) {
        boolean matched = false;
        for (int i = 0; i < nodes.size(); i++) {
            NodeProcessor<?> node = nodes.get(i);
            if (!node.matches(path, attempt)) {
                continue;
            }
            matched = true;
            siblings.lane().scan().restriction().noteMatch(path);
            boolean isUnit = node.startsUnits() && path.element() instanceof PathElement;
            Unit unit = isUnit ? new Unit(path.source().file().shown(), node.path()) : siblings.unit();
            Lane fork = isUnit && node.hasSubtree() ? forks.reserve() : null;
            Lane lane = fork == null ? siblings.lane() : fork;
            Visit visit = new Visit(attempt.openScope(siblings.outer(), lane), lane, unit, share);
            if (fork == null) {
                node.process(carrying(visit, exchange));
            } else {
                Exchange own = carrying(visit, new DefaultExchange(exchange.getContext()));
                forks.submit(fork, () -> node.process(own));
            }
        }
        return matched;
    }

    private static Exchange carrying(Visit visit, Exchange exchange) {
        exchange.getIn().setBody(visit);
        return exchange;
    }

    private static ElementPath path(@Nullable Scope outer, Element element) {
        return outer == null
                ? ElementPath.root((DirectoryElement) element)
                : outer.path().child(element);
    }

    private static @Nullable Element next(Siblings siblings) {
        try {
            return siblings.elements().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
