package dev.grazer.scan.routes;

import static dev.grazer.text.Messages.quote;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.Children;
import dev.grazer.convert.Converter;
import dev.grazer.convert.MatchesByName;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
import dev.grazer.scan.lanes.Lane;
import dev.grazer.scan.lanes.Position;
import dev.grazer.scan.lanes.Tracer;
import dev.grazer.scan.tree.ScanNode;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.util.List;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.jspecify.annotations.Nullable;

/** Runs one node's converter, transforms and records on an element, and sends its children to the subtree's route. */
final class NodeProcessor<E extends Element> implements Processor {
    private final ScanNode node;
    private final Converter<E> converter;
    private final Class<E> elementType;
    private final boolean startsUnits;
    private final @Nullable SubtreeProcessor subtree;
    private final @Nullable NodeCounters counters;
    private volatile @Nullable List<CaseBlindPattern> caseBlind;

    NodeProcessor(
            ScanNode node,
            Converter<E> converter,
            boolean startsUnits,
            @Nullable SubtreeProcessor subtree,
            @Nullable NodeCounters counters) {
        this.counters = counters;
        this.node = node;
        this.converter = converter;
        this.elementType = converter.elementType();
        this.startsUnits = startsUnits;
        this.subtree = subtree;
    }

    CfoodNode source() {
        return node.source();
    }

    String path() {
        return node.source().path();
    }

    Class<E> elementType() {
        return elementType;
    }

    boolean startsUnits() {
        return startsUnits;
    }

    boolean isRepeatable() {
        return converter.isRepeatable();
    }

    boolean hasSubtree() {
        return subtree != null;
    }

    boolean accepts(Element element) {
        return elementType.isInstance(element) && converter.accepts(elementType.cast(element));
    }

    /** Whether {@link #mayMatch} can ever say no. A node with {@code debug_match} tells of every try. */
    boolean matchesByName() {
        return converter instanceof MatchesByName && !node.debugMatch();
    }

    boolean mayMatch(String name) {
        return !matchesByName() || ((MatchesByName) converter).mayMatch(name);
    }

    /** Tries the node on an element. After a match, the attempt holds the variables. */
    boolean matches(ElementPath path, Attempt attempt) {
        if (counters != null && accepts(path.element())) {
            counters.tried.increment();
        }
        return matchesUncounted(path, attempt);
    }

    boolean matchesUncounted(ElementPath path, Attempt attempt) {
        try {
            if (!accepts(path.element())) {
                return false;
            }
            attempt.begin(node.source(), path, node.debugMatch());
            return attempt.end(converter.matches(elementType.cast(path.element()), attempt));
        } catch (RuntimeException | StackOverflowError e) {
            throw ScanFault.of(e, node.source(), path);
        }
    }

    void warnIfOnlyTheCaseDiffers(PathElement entry, Warnings warnings) {
        List<CaseBlindPattern> patterns = caseBlind;
        if (patterns == null) {
            patterns = CaseBlindPattern.of(node.source()).stream().toList();
            caseBlind = patterns;
        }
        for (CaseBlindPattern pattern : patterns) {
            if (accepts(entry) && pattern.missesOnlyByCase(entry.name())) {
                warnings.warn(
                        entry.file().location(),
                        "passed over, but in another letter case it would match "
                                + quote(pattern.exact().source()) + " (node " + path() + ")");
            }
        }
    }

    @Override
    public void process(Exchange exchange) {
        long start = counters == null ? 0 : System.nanoTime();
        ElementVisit visit = Engine.body(exchange, ElementVisit.class);
        Position position = visit.position();
        ElementPath path = visit.scope().path();
        Tracer tracer = position.lane().scan().tracer();
        try {
            if (tracer != null) {
                tracer.enter(position.lane(), path, node.source());
            }
            run(exchange, visit, tracer);
        } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
            RuntimeException failure = ScanFault.of(e, node.source(), path);
            if (counters != null && failure instanceof ScanFault && !(e instanceof ScanFault)) {
                counters.faults.increment();
            }
            if (tracer != null && !(e instanceof ScanFault)) {
                tracer.failed(position.lane(), path, failure);
            }
            // The rest of a file is of no use after a fault, but the next file may be another unit's.
            if (!(path.element() instanceof PathElement && failure instanceof InputException fault)) {
                throw failure;
            }
            position.lane().fail(position.unit().unit(), fault);
        } finally {
            if (tracer != null) {
                tracer.leave();
            }
            if (counters != null) {
                counters.matched.increment();
                counters.records.add(visit.scope().madeRecords().size());
                counters.nanoseconds.add(System.nanoTime() - start);
            }
        }
        if (visit.isUnit()) {
            position.unit().end(position.lane());
        }
    }

    private void run(Exchange exchange, ElementVisit visit, @Nullable Tracer tracer) throws IOException {
        Scope scope = visit.scope();
        Position position = visit.position();
        E element = elementType.cast(scope.path().element());
        if (element instanceof PathElement entry) {
            position.unit().willRead(entry, converter);
        }
        try {
            converter.beforeTransforms(element, scope);
            for (int i = 0; i < node.steps().size() && !converter.appliesTransforms(); i++) {
                node.steps().get(i).apply(scope);
            }
            converter.makeRecords(element, scope);
            if (!converter.appliesRecords()) {
                node.records().get().apply(scope);
            }
            converter.afterRecords(element, scope);
        } finally {
            if (tracer != null) {
                tracer.bound(scope);
            }
        }
        try (Children children = converter.children(element, scope)) {
            if (subtree != null) {
                subtree.scan(exchange, children, scope, position);
            } else {
                readToTheEnd(children, scope.path(), position);
            }
        }
        List<RecordDraft> made = scope.close(visit.isUnit());
        for (int i = 0; i < made.size(); i++) {
            position.lane().finished(made.get(i), position.unit().unit());
        }
    }

    /** A broken file is a fault even where no node looks inside it. */
    private static void readToTheEnd(Children children, ElementPath parent, Position position) throws IOException {
        Lane lane = position.lane();
        Tracer tracer = lane.scan().tracer();
        for (Element child = children.next(); child != null; child = children.next()) {
            if (tracer != null) {
                tracer.met(lane, parent.child(child));
            }
            if (child instanceof PathElement entry) {
                position.unit().noteUnmatched(entry);
            }
        }
    }
}
