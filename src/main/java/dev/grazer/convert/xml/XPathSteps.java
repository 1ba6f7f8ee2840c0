package dev.grazer.convert.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jaxen.Context;
import org.jaxen.ContextSupport;
import org.jaxen.JaxenException;
import org.jaxen.NamespaceContext;
import org.jaxen.expr.Expr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.Step;

/**
 * A location path. One that starts by going up, such as {@code ../header} or {@code //unit}, reaches the same place from
 * each of many siblings; the answer from there is kept with the document, so it is searched for only once.
 */
final class XPathSteps implements LocationPath {
    record Answer(List<XmlNode> from, NamespaceContext prefixes, List<XmlNode> found) {}

    private final boolean absolute;
    private final List<Step> parsed = new ArrayList<>();
    private final List<XPathStep> upward = new ArrayList<>();
    private final List<XPathStep> onward = new ArrayList<>();

    XPathSteps(boolean absolute) {
        this.absolute = absolute;
    }

    @Override
    public void addStep(Step step) {
        parsed.add(step);
        XPathStep compiled = new XPathStep(step);
        (onward.isEmpty() && compiled.leadsUp() ? upward : onward).add(compiled);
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

    private static List<XmlNode> follow(List<XPathStep> steps, List<XmlNode> start, ContextSupport support)
            throws JaxenException {
        List<XmlNode> nodes = start;
        for (XPathStep step : steps) {
            nodes = step.from(nodes, support);
        }
        return nodes;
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
