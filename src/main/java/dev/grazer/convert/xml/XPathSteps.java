package dev.grazer.convert.xml;

import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.NamespaceContext;
import org.jaxen.expr.Expr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.NumberExpr;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;

/**
 * A location path. Jaxen evaluates its steps; this joins them, because Jaxen's own path takes quadratic time to put
 * siblings in document order. A path that starts by going up, such as {@code ../header} or {@code //unit}, reaches the
 * same place from each of many siblings; the answer from there is kept with the document, so it is searched for once.
 */
final class XPathSteps implements LocationPath {
    record Answer(List<XmlNode> from, NamespaceContext prefixes, List<XmlNode> found) {}

    private static final Set<Axis> UPWARDS = EnumSet.of(Axis.SELF, Axis.PARENT, Axis.ANCESTOR, Axis.ANCESTOR_OR_SELF);

    private final boolean absolute;
    private final List<Step> parsed = new ArrayList<>();
    private final List<Step> upward = new ArrayList<>();
    private final List<Step> onward = new ArrayList<>();

    XPathSteps(boolean absolute) {
        this.absolute = absolute;
    }

    @Override
    public void addStep(Step step) {
        parsed.add(step);
        boolean leadsUp = UPWARDS.contains(Axis.numbered(step.getAxis()));
        (onward.isEmpty() && leadsUp ? upward : onward).add(step);
    }

    @Override
    public Object evaluate(Context context) throws JaxenException {
        ContextSupport support = context.getContextSupport();
        List<XmlNode> start = NodeSets.ordered(NodeSets.of(context.getNodeSet()));
        if (start.isEmpty() || (!absolute && upward.isEmpty())) {
            return follow(onward, start, support);
        }
        XmlDocument document = start.get(0).document();
        List<XmlNode> from = follow(upward, absolute ? List.of(document) : start, support);
        Answer last = document.lastAnswers().get(this);
        if (last == null || !last.from().equals(from) || !last.prefixes().equals(support.getNamespaceContext())) {
            last = new Answer(from, support.getNamespaceContext(), List.copyOf(follow(onward, from, support)));
            document.lastAnswers().put(this, last);
        }
        return last.found();
    }

    private static List<XmlNode> follow(List<Step> steps, List<XmlNode> start, ContextSupport support)
            throws JaxenException {
        List<XmlNode> nodes = start;
        for (Step step : steps) {
            requireNamespace(step, support);
            Collection<XmlNode> found = nodes.size() == 1 ? new ArrayList<>() : new LinkedHashSet<>();
            for (XmlNode origin : nodes) {
                found.addAll(NodeSets.of(evaluate(step, origin, support)));
            }
            nodes = NodeSets.ordered(new ArrayList<>(found));
        }
        return nodes;
    }

    /** A step such as {@code following-sibling::*[1]} is shown no more of its axis than its number asks for. */
    private static List<?> evaluate(Step step, XmlNode origin, ContextSupport support) throws JaxenException {
        if (!step.getPredicates().isEmpty()
                && ((Predicate) step.getPredicates().get(0)).getExpr() instanceof NumberExpr wanted) {
            List<Object> nearest = new ArrayList<>();
            Iterator<?> axis = step.axisIterator(origin, support);
            while (nearest.size() < wanted.getNumber().doubleValue() && axis.hasNext()) {
                Object node = axis.next();
                if (step.matches(node, support)) {
                    nearest.add(node);
                }
            }
            List<?> passed = nearest;
            for (Object predicate : step.getPredicates()) {
                passed = step.getPredicateSet().applyPredicate((Predicate) predicate, passed, support);
            }
            return passed;
        }
        Context context = new Context(support);
        context.setNodeSet(List.of(origin));
        return step.evaluate(context);
    }

    private static void requireNamespace(Step step, ContextSupport support) throws JaxenException {
        if (step instanceof NameStep name
                && !name.getPrefix().isEmpty()
                && support.translateNamespacePrefixToUri(name.getPrefix()) == null) {
            throw new JaxenException("the prefix " + Messages.quote(name.getPrefix())
                    + " stands for no namespace at this tag; give it one under nsmap");
        }
    }

    @Override
    public Expr simplify() {
        parsed.forEach(Step::simplify);
        return this;
    }

    @Override
    public List<Step> getSteps() {
        return parsed;
    }

    @Override
    public boolean isAbsolute() {
        return absolute;
    }

    @Override
    public String getText() {
        return parsed.stream().map(Step::getText).collect(Collectors.joining("/", absolute ? "/" : "", ""));
    }
}
