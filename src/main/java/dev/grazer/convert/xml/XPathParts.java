package dev.grazer.convert.xml;

import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jaxen.Context;
import org.jaxen.FunctionCallException;
import org.jaxen.FunctionContext;
import org.jaxen.JaxenException;
import org.jaxen.UnresolvableException;
import org.jaxen.XPathFunctionContext;
import org.jaxen.expr.BinaryExpr;
import org.jaxen.expr.DefaultXPathFactory;
import org.jaxen.expr.Expr;
import org.jaxen.expr.FunctionCallExpr;
import org.jaxen.expr.LocationPath;
import org.jaxen.expr.Predicate;
import org.jaxen.expr.Step;
import org.jaxen.expr.UnionExpr;
import org.jaxen.expr.VariableReferenceExpr;

/**
 * Makes the parts of one expression while Jaxen parses it. Paths and unions are our own, because Jaxen's take quadratic
 * time to put siblings in document order; and text becomes a number by {@link XPathValues}.
 */
final class XPathParts extends DefaultXPathFactory {
    static final FunctionContext FUNCTIONS = coreFunctions();

    private final Set<String> prefixes = new HashSet<>();
    private final List<LocationPath> paths = new ArrayList<>();
    private boolean looksUpIds;

    /** The prefixes in the names parsed so far. */
    Set<String> prefixes() {
        return Set.copyOf(prefixes);
    }

    /** How far the parsed expression looks. */
    XPathReach reachOf(Expr whole) {
        return new XPathReach(whole, paths, looksUpIds);
    }

    @Override
    public LocationPath createRelativeLocationPath() {
        return path(false);
    }

    @Override
    public LocationPath createAbsoluteLocationPath() {
        return path(true);
    }

    @Override
    public UnionExpr createUnionExpr(Expr left, Expr right) {
        return new Binary(left, "|", right, (first, second) -> {
            List<XmlNode> nodes = NodeSets.of(first);
            nodes.addAll(NodeSets.of(second));
            return NodeSets.ordered(nodes);
        });
    }

    @Override
    public BinaryExpr createEqualityExpr(Expr left, Expr right, int operator) throws JaxenException {
        return comparison(super.createEqualityExpr(left, right, operator), operator);
    }

    @Override
    public BinaryExpr createRelationalExpr(Expr left, Expr right, int operator) throws JaxenException {
        return comparison(super.createRelationalExpr(left, right, operator), operator);
    }

    @Override
    public BinaryExpr createAdditiveExpr(Expr left, Expr right, int operator) throws JaxenException {
        return super.createAdditiveExpr(asNumber(left), asNumber(right), operator);
    }

    @Override
    public BinaryExpr createMultiplicativeExpr(Expr left, Expr right, int operator) throws JaxenException {
        return super.createMultiplicativeExpr(asNumber(left), asNumber(right), operator);
    }

    @Override
    public Predicate createPredicate(Expr test) throws JaxenException {
        return new WholePositions(super.createPredicate(test));
    }

    @Override
    public Step createNameStep(int axis, String prefix, String localName) throws JaxenException {
        if (!prefix.isEmpty()) {
            prefixes.add(prefix);
        }
        return super.createNameStep(axis, prefix, localName);
    }

    @Override
    public FunctionCallExpr createFunctionCallExpr(String prefix, String name) throws JaxenException {
        if (!prefix.isEmpty() && ExsltFunctions.isKnown(name, FUNCTIONS)) {
            prefixes.add(prefix);
            return super.createFunctionCallExpr(prefix, name);
        }
        looksUpIds |= name.equals("id");
        String written = prefix.isEmpty() ? name : prefix + ":" + name;
        try {
            FUNCTIONS.getFunction(null, null, written);
        } catch (UnresolvableException e) {
            throw new JaxenException("there is no function " + Messages.quote(written), e);
        }
        return super.createFunctionCallExpr(prefix, name);
    }

    @Override
    public VariableReferenceExpr createVariableReferenceExpr(String prefix, String name) throws JaxenException {
        throw new JaxenException("variables such as " + Messages.quote("$" + name) + " cannot be used in it");
    }

    private LocationPath path(boolean absolute) {
        LocationPath path = new XPathSteps(absolute);
        paths.add(path);
        return path;
    }

    private Expr asNumber(Expr operand) throws JaxenException {
        FunctionCallExpr call = createFunctionCallExpr("", "number");
        call.addParameter(operand);
        return call;
    }

    private static BinaryExpr comparison(BinaryExpr parsed, int operator) {
        return new Binary(
                parsed.getLHS(),
                parsed.getOperator(),
                parsed.getRHS(),
                (left, right) -> XPathValues.compare(left, operator, right));
    }

    /** Jaxen's extensions are left out: one of them is {@code document()}, which opens files and URLs. */
    private static FunctionContext coreFunctions() {
        XPathFunctionContext functions = new XPathFunctionContext(false);
        functions.registerFunction(null, "number", (context, arguments) -> {
            if (arguments.size() > 1) {
                throw new FunctionCallException("number() takes at most one argument");
            }
            return XPathValues.number(arguments.isEmpty() ? context.getNodeSet() : arguments.get(0));
        });
        functions.registerFunction(null, "sum", (context, arguments) -> {
            if (arguments.size() != 1 || !(arguments.get(0) instanceof List<?> nodes)) {
                throw new FunctionCallException("sum() takes one set of nodes");
            }
            return nodes.stream().mapToDouble(XPathValues::number).reduce(0, Double::sum);
        });
        ExsltFunctions.addTo(functions);
        return functions;
    }

    /** Jaxen rounds a position down, so that {@code [last() div 2]} would find a tag among five. */
    private record WholePositions(Predicate parsed) implements Predicate {
        @Override
        public Object evaluate(Context context) throws JaxenException {
            Object verdict = parsed.evaluate(context);
            return verdict instanceof Number position && position.doubleValue() % 1 != 0 ? false : verdict;
        }

        @Override
        public Expr getExpr() {
            return parsed.getExpr();
        }

        @Override
        public void setExpr(Expr test) {
            parsed.setExpr(test);
        }

        @Override
        public void simplify() {
            parsed.simplify();
        }

        @Override
        public String getText() {
            return parsed.getText();
        }
    }

    @FunctionalInterface
    private interface Operation {
        Object apply(Object left, Object right) throws JaxenException;
    }

    /** {@link UnionExpr} adds nothing to {@link BinaryExpr}, so this serves for any operator. */
    private record Binary(Expr left, String operator, Expr right, Operation operation) implements UnionExpr {
        @Override
        public Object evaluate(Context context) throws JaxenException {
            return operation.apply(left.evaluate(context), right.evaluate(context));
        }

        @Override
        public Expr simplify() {
            return new Binary(left.simplify(), operator, right.simplify(), operation);
        }

        @Override
        public Expr getLHS() {
            return left;
        }

        @Override
        public Expr getRHS() {
            return right;
        }

        @Override
        public String getOperator() {
            return operator;
        }

        @Override
        public String getText() {
            return "(" + left.getText() + " " + operator + " " + right.getText() + ")";
        }
    }
}
