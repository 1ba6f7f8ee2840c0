package dev.grazer.convert.xml;

import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.NumberExpr;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;
import org.jspecify.annotations.Nullable;

/** One step of a path. It walks its axis no further than it must, so {@code following-sibling::*[1]} is cheap. */
final class XPathStep {
    private final Step step;
    private final Axis axis;
    private final List<Predicate> predicates = new ArrayList<>();

    /** How many predicates, from the first on, can judge a node before the others are known. */
    private final int judgedAtOnce;

    XPathStep(Step step) {
        this.step = step;
        this.axis = Axis.numbered(step.getAxis());
        for (Object predicate : step.getPredicates()) {
            predicates.add((Predicate) predicate);
        }
        judgedAtOnce = (int) predicates.stream()
                .takeWhile(predicate -> !predicate.getText().contains("last("))
                .count();
    }

    boolean leadsUp() {
        return axis == Axis.PARENT || axis == Axis.ANCESTOR || axis == Axis.ANCESTOR_OR_SELF || axis == Axis.SELF;
    }

    /** Both the origins and the result are in document order. */
    List<XmlNode> from(List<XmlNode> origins, ContextSupport support) throws JaxenException {
        String uri = namespace(support);
        if (origins.size() == 1) {
            return NodeSets.ordered(walk(origins.get(0), uri, Set.of(), support));
        }
        // Without predicates, a walk that meets an earlier one would only repeat it, on all axes but one.
        boolean walksMerge = predicates.isEmpty() && axis != Axis.PRECEDING;
        Set<XmlNode> found = new LinkedHashSet<>();
        for (XmlNode origin : origins) {
            found.addAll(walk(origin, uri, walksMerge ? found : Set.of(), support));
        }
        return NodeSets.ordered(new ArrayList<>(found));
    }

    /** The nodes that pass, in the order of the axis. */
    private List<XmlNode> walk(XmlNode origin, @Nullable String uri, Set<XmlNode> stopAt, ContextSupport support)
            throws JaxenException {
        List<XmlNode> passed = new ArrayList<>();
        int[] positions = new int[judgedAtOnce];
        for (XmlNode node = axis.first(origin); node != null; node = axis.next(origin, node)) {
            if (!fits(node, uri, support)) {
                continue;
            }
            if (stopAt.contains(node)) {
                break;
            }
            if (passesAtOnce(node, positions, support)) {
                passed.add(node);
            }
            if (isPastWantedPosition(positions)) {
                break;
            }
        }
        for (Predicate predicate : predicates.subList(judgedAtOnce, predicates.size())) {
            passed = filter(passed, predicate, support);
        }
        return passed;
    }

    private boolean passesAtOnce(XmlNode node, int[] positions, ContextSupport support) throws JaxenException {
        for (int i = 0; i < positions.length; i++) {
            if (!holds(predicates.get(i), node, ++positions[i], 0, support)) {
                return false;
            }
        }
        return true;
    }

    private boolean isPastWantedPosition(int[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (predicates.get(i).getExpr() instanceof NumberExpr wanted
                    && positions[i] >= wanted.getNumber().doubleValue()) {
                return true;
            }
        }
        return false;
    }

    private static List<XmlNode> filter(List<XmlNode> nodes, Predicate predicate, ContextSupport support)
            throws JaxenException {
        List<XmlNode> passed = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (holds(predicate, nodes.get(i), i + 1, nodes.size(), support)) {
                passed.add(nodes.get(i));
            }
        }
        return passed;
    }

    private static boolean holds(Predicate predicate, XmlNode node, int position, int size, ContextSupport support)
            throws JaxenException {
        Context context = new Context(support);
        context.setNodeSet(List.of(node));
        context.setPosition(position);
        context.setSize(size);
        Object verdict = predicate.evaluate(context);
        return verdict instanceof Number number ? number.doubleValue() == position : XPathValues.truth(verdict);
    }

    private boolean fits(XmlNode node, @Nullable String uri, ContextSupport support) throws JaxenException {
        if (!(step instanceof NameStep name)) {
            return step.matches(node, support);
        }
        return node.kind() == axis.namedKind()
                && (name.getLocalName().equals(node.label().local())
                        || name.getLocalName().equals("*"))
                && (uri == null || uri.equals(node.label().uri()));
    }

    /** The namespace that a node must be in: the empty text for none, null for any. */
    private @Nullable String namespace(ContextSupport support) throws JaxenException {
        if (!(step instanceof NameStep name)) {
            return null;
        }
        if (name.getPrefix().isEmpty()) {
            return name.getLocalName().equals("*") ? null : "";
        }
        String uri = support.translateNamespacePrefixToUri(name.getPrefix());
        if (uri == null) {
            throw new JaxenException("the prefix " + Messages.quote(name.getPrefix())
                    + " stands for no namespace at this tag; give it one under nsmap");
        }
        return uri;
    }
}
