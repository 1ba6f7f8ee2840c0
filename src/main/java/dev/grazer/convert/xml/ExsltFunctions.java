package dev.grazer.convert.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.regex.PythonPattern;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jaxen.FunctionCallException;
import org.jaxen.FunctionContext;
import org.jaxen.SimpleFunctionContext;
import org.jaxen.UnresolvableException;

/** The functions of EXSLT that lxml offers, once {@code nsmap} gives their namespace a prefix. */
final class ExsltFunctions {
    private static final String REGULAR_EXPRESSIONS = "http://exslt.org/regular-expressions";
    private static final String SETS = "http://exslt.org/sets";
    private static final String MATH = "http://exslt.org/math";
    private static final String STRINGS = "http://exslt.org/strings";
    private static final String DATES = "http://exslt.org/dates-and-times";
    private static final List<String> NAMESPACES = List.of(REGULAR_EXPRESSIONS, SETS, MATH, STRINGS, DATES);

    private static final String UNRESERVED = "-_.!~*'()";
    private static final String RESERVED = ";/?:@&=+$,[]";

    private static final int MOST_PATTERNS_KEPT = 256;
    private static final int LONGEST_PADDING = 100_000;
    private static final Map<String, PythonPattern> PATTERNS = new ConcurrentHashMap<>();

    private final SimpleFunctionContext functions;

    private ExsltFunctions(SimpleFunctionContext functions) {
        this.functions = functions;
    }

    static void addTo(SimpleFunctionContext functions) {
        ExsltFunctions all = new ExsltFunctions(functions);
        all.addRegularExpressions();
        all.addSets();
        all.addMath();
        all.addStrings();
        ExsltDates.FIELDS.forEach((name, field) -> all.add(DATES, name, 1, 1, call -> field.apply(call.text(0))));
        all.add(DATES, "add", 2, 2, call -> ExsltDates.add(call.text(0), call.text(1)));
        all.add(DATES, "difference", 2, 2, call -> ExsltDates.difference(call.text(0), call.text(1)));
    }

    /** Whether any of the namespaces has a function of this name. Which one a prefix means, only a document tells. */
    static boolean isKnown(String name, FunctionContext functions) {
        return NAMESPACES.stream().anyMatch(namespace -> {
            try {
                return functions.getFunction(namespace, null, name) != null;
            } catch (UnresolvableException notThere) {
                return false;
            }
        });
    }

    private void add(String namespace, String name, int fewest, int most, Function<ExsltArguments, Object> body) {
        functions.registerFunction(namespace, name, (context, arguments) -> {
            if (arguments.size() < fewest || arguments.size() > most) {
                throw new FunctionCallException(
                        name + "() cannot take " + Messages.count(arguments.size(), "argument"));
            }
            try {
                return body.apply(new ExsltArguments(arguments));
            } catch (InputException e) {
                throw new FunctionCallException(name + "(): " + e.problem(), e);
            }
        });
    }

    private void addRegularExpressions() {
        add(REGULAR_EXPRESSIONS, "test", 2, 3, call -> pattern(call).occursIn(call.text(0)));
        add(
                REGULAR_EXPRESSIONS,
                "replace",
                4,
                4,
                call -> pattern(call)
                        .replacedBy(call.text(3))
                        .apply(call.text(0), isGlobal(call) ? Long.MAX_VALUE : 1));
        add(
                REGULAR_EXPRESSIONS,
                "match",
                2,
                3,
                call -> asNodes(
                        isGlobal(call)
                                ? pattern(call).allMatches(call.text(0))
                                : pattern(call).firstMatch(call.text(0))));
    }

    private static boolean isGlobal(ExsltArguments call) {
        return call.text(2).contains("g");
    }

    private static PythonPattern pattern(ExsltArguments call) {
        if (PATTERNS.size() > MOST_PATTERNS_KEPT) {
            PATTERNS.clear();
        }
        return PATTERNS.computeIfAbsent(
                (call.text(2).contains("i") ? "(?i)" : "") + call.text(1),
                source -> PythonPattern.compile(source, false));
    }

    private static List<XmlNode> asNodes(List<String> texts) {
        XmlDocument document = new XmlDocument();
        return IntStream.range(0, texts.size())
                .mapToObj(i -> new XmlNode(XmlNode.Kind.TEXT, document, i + 1, XmlName.NONE, texts.get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private void addSets() {
        add(SETS, "difference", 2, 2, call -> those(call.nodes(0), Predicate.not(Set.copyOf(call.nodes(1))::contains)));
        add(SETS, "intersection", 2, 2, call -> those(call.nodes(0), Set.copyOf(call.nodes(1))::contains));
        add(SETS, "has-same-node", 2, 2, call -> call.nodes(0).stream().anyMatch(Set.copyOf(call.nodes(1))::contains));
        add(SETS, "distinct", 1, 1, call -> {
            Set<String> seen = new HashSet<>();
            return those(call.nodes(0), node -> seen.add(ExsltArguments.textOf(node)));
        });
        add(SETS, "leading", 2, 2, call -> beside(call, -1));
        add(SETS, "trailing", 2, 2, call -> beside(call, 1));
    }

    /** The nodes of the first set that lie before or after the first node of the second. */
    private static List<XmlNode> beside(ExsltArguments call, int side) {
        XmlNode limit = call.nodes(1).stream()
                .min(Comparator.comparingInt(XmlNode::order))
                .orElse(null);
        boolean isAmong = call.nodes(0).stream().anyMatch(node -> node.equals(limit));
        return those(
                call.nodes(0),
                node -> limit == null || (isAmong && Integer.compare(node.order(), limit.order()) == side));
    }

    private static List<XmlNode> those(List<XmlNode> nodes, Predicate<XmlNode> test) {
        return nodes.stream().filter(test).collect(Collectors.toCollection(ArrayList::new));
    }

    private void addMath() {
        add(MATH, "min", 1, 1, call -> numbers(call).min().orElse(Double.NaN));
        add(MATH, "max", 1, 1, call -> numbers(call).max().orElse(Double.NaN));
        add(MATH, "lowest", 1, 1, call -> withNumber(call, numbers(call).min().orElse(Double.NaN)));
        add(MATH, "highest", 1, 1, call -> withNumber(call, numbers(call).max().orElse(Double.NaN)));
        add(MATH, "power", 2, 2, call -> Math.pow(call.number(0), call.number(1)));
        add(MATH, "atan2", 2, 2, call -> Math.atan2(call.number(0), call.number(1)));
        Map<String, DoubleUnaryOperator> ofOneNumber = Map.of(
                "abs",
                Math::abs,
                "sqrt",
                Math::sqrt,
                "log",
                Math::log,
                "exp",
                Math::exp,
                "sin",
                Math::sin,
                "cos",
                Math::cos,
                "tan",
                Math::tan,
                "asin",
                Math::asin,
                "acos",
                Math::acos,
                "atan",
                Math::atan);
        ofOneNumber.forEach((name, function) -> add(MATH, name, 1, 1, call -> function.applyAsDouble(call.number(0))));
    }

    private static DoubleStream numbers(ExsltArguments call) {
        return call.nodes(0).stream().mapToDouble(XPathValues::number);
    }

    private static List<XmlNode> withNumber(ExsltArguments call, double number) {
        return those(call.nodes(0), node -> XPathValues.number(node) == number);
    }

    private void addStrings() {
        add(
                STRINGS,
                "concat",
                1,
                1,
                call -> call.nodes(0).stream().map(ExsltArguments::textOf).collect(Collectors.joining()));
        add(STRINGS, "padding", 1, 2, call -> {
            int length = (int) Math.max(0, Math.min(call.number(0), LONGEST_PADDING));
            String unit = call.text(1).isEmpty() ? " " : call.text(1);
            return unit.repeat(length / unit.length() + 1).substring(0, length);
        });
        add(
                STRINGS,
                "encode-uri",
                2,
                3,
                call -> encodeUri(call.text(0), call.truth(1) ? UNRESERVED : UNRESERVED + RESERVED));
        add(
                STRINGS,
                "decode-uri",
                1,
                2,
                call -> URLDecoder.decode(
                        call.text(0).replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8));
        add(STRINGS, "align", 2, 3, call -> align(call.text(0), call.text(1), call.text(2)));
    }

    private static String encodeUri(String text, String marksKept) {
        StringBuilder encoded = new StringBuilder();
        for (byte unit : text.getBytes(UTF_8)) {
            boolean kept = unit > 0 && (Character.isLetterOrDigit(unit) || marksKept.indexOf(unit) >= 0);
            encoded.append(kept ? Character.toString(unit) : "%%%02X".formatted(unit));
        }
        return encoded.toString();
    }

    private static String align(String text, String padding, String side) {
        int room = padding.length() - text.length();
        if (room <= 0) {
            return text.substring(0, padding.length());
        }
        int start = side.equals("right") ? room : side.equals("center") ? room / 2 : 0;
        return padding.substring(0, start) + text + padding.substring(start + text.length());
    }
}
