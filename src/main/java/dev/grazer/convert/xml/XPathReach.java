package dev.grazer.convert.xml;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jaxen.expr.AllNodeStep;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.NameStep;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;

/** How much of a document an expression needs. Where that is not plain from its form, the answer is "all". */
final class XPathReach {
    private static final Set<Axis> DOWNWARDS =
            EnumSet.of(Axis.SELF, Axis.CHILD, Axis.DESCENDANT, Axis.DESCENDANT_OR_SELF, Axis.ATTRIBUTE, Axis.NAMESPACE);
    private static final Set<String> TRUTH_OPERATORS = Set.of("and", "or", "=", "!=", "<", "<=", ">", ">=", "|");
    private static final Set<String> TRUTH_FUNCTIONS =
            Set.of("not", "boolean", "contains", "starts-with", "lang", "test");

    private final boolean staysInside;
    private final boolean absolute;

    /** Those of the expression, if it is one path that only leads downwards; else none. */
    private final List<Step> steps;

    /** Takes an expression and all paths in it. */
    XPathReach(Expr whole, List<LocationPath> paths, boolean looksUpIds) {
        boolean downwards = !looksUpIds
                && paths.stream()
                        .allMatch(path -> (!path.isAbsolute() || path.equals(whole))
                                && stepsOf(path).stream().allMatch(step -> DOWNWARDS.contains(axis(step))));
        absolute = whole instanceof LocationPath path && path.isAbsolute();
        staysInside = downwards && !absolute;
        steps = downwards && whole instanceof LocationPath path ? stepsOf(path) : List.of();
    }

    /** Whether it needs only its tag and what lies below that. */
    boolean staysInside() {
        return staysInside;
    }

    /** Whether it is {@code .}, which needs no children. */
    boolean isTagItself() {
        return staysInside && steps.size() == 1 && passesAll(steps.get(0), Axis.SELF);
    }

    /** Whether it finds the same tags when it is shown the children of this tag one at a time. */
    boolean goesChildByChild(XmlTag tag) {
        if (!absolute) {
            return picksChildrenSingly(steps);
        }
        if (!(tag.parent() instanceof XmlDocument) || steps.size() < 2) {
            return false;
        }
        Step first = steps.get(0);
        if (first instanceof NameStep && axis(first) == Axis.CHILD) {
            return first.getPredicates().isEmpty() && picksChildrenSingly(steps.subList(1, steps.size()));
        }
        // //name could find the root as well, once for each child.
        return steps.get(1) instanceof NameStep name
                && !List.of("*", tag.label().local()).contains(name.getLocalName())
                && picksChildrenSingly(steps);
    }

    /** After any {@code .} and {@code //}, the first step must judge each child without regard to the others. */
    private static boolean picksChildrenSingly(List<Step> path) {
        for (Step step : path) {
            if (!passesAll(step, Axis.SELF) && !passesAll(step, Axis.DESCENDANT_OR_SELF)) {
                List<?> predicates = step.getPredicates();
                return step instanceof NameStep
                        && (axis(step) == Axis.CHILD || axis(step) == Axis.DESCENDANT)
                        && predicates.stream().allMatch(predicate -> ignoresPosition((Predicate) predicate));
            }
        }
        return false;
    }

    /** A predicate that gives a number stands for a position. */
    private static boolean ignoresPosition(Predicate predicate) {
        Expr test = predicate.getExpr();
        boolean isNoNumber = test instanceof LocationPath
                || (test instanceof BinaryExpr binary && TRUTH_OPERATORS.contains(binary.getOperator()))
                || (test instanceof FunctionCallExpr call && TRUTH_FUNCTIONS.contains(call.getFunctionName()));
        return isNoNumber
                && !test.getText().contains("position(")
                && !test.getText().contains("last(");
    }

    private static boolean passesAll(Step step, Axis along) {
        return step instanceof AllNodeStep
                && axis(step) == along
                && step.getPredicates().isEmpty();
    }

    private static Axis axis(Step step) {
        return Axis.numbered(step.getAxis());
    }

    private static List<Step> stepsOf(LocationPath path) {
        List<?> untyped = path.getSteps();
        return untyped.stream().map(Step.class::cast).toList();
    }
}
