package dev.grazer.convert.basic;

import dev.grazer.convert.ElementPatterns;
import dev.grazer.convert.HasTextContent;
import dev.grazer.convert.Match;
import dev.grazer.convert.MatchesByName;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.element.ScalarElement;
import dev.grazer.element.ScalarElement.Kind;
import dev.grazer.text.InputException;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.yaml.YamlNode;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A text, number or boolean, matched by its name and its text form. */
public class ScalarConverter implements ReadingConverter<ScalarElement>, MatchesByName {
    protected static final Set<Kind> EVERY_KIND = Set.of(Kind.TEXT, Kind.INTEGER, Kind.FLOAT, Kind.BOOLEAN);

    private static final Map<String, Kind> SWITCHES = Map.of(
            "accept_text",
            Kind.TEXT,
            "accept_int",
            Kind.INTEGER,
            "accept_float",
            Kind.FLOAT,
            "accept_bool",
            Kind.BOOLEAN);

    private final ElementPatterns patterns;
    private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);

    /** Accepts these kinds, unless the node's {@code accept_} keys say otherwise. */
    public ScalarConverter(NodeSettings node, ElementPatterns patterns, Set<Kind> standard) {
        this.patterns = patterns;
        SWITCHES.forEach((key, kind) -> {
            if (node.flag(key, standard.contains(kind))) {
                kinds.add(kind);
            }
        });
    }

    /** Matches as {@code TextElement} does. */
    public ScalarConverter(NodeSettings node) {
        this(node, isAboutContent(node) ? contentPatterns(node) : textPatterns(node), EVERY_KIND);
    }

    static ScalarConverter of(NodeSettings node, Kind... kinds) {
        return new ScalarConverter(node, ElementPatterns.of(node), Set.of(kinds));
    }

    private static boolean isAboutContent(NodeSettings node) {
        boolean belowTextContent = node.parent().orElse(null) instanceof HasTextContent;
        boolean onlyMatch = node.get("match").isPresent()
                && node.firstOf("match_name", "match_value").isEmpty();
        return belowTextContent && onlyMatch;
    }

    /** The patterns of a converter for text, where {@code match} would leave open which of the two is meant. */
    protected static ElementPatterns textPatterns(NodeSettings node) {
        Optional<YamlNode> match = node.get("match");
        if (match.isPresent()) {
            throw new InputException(
                    match.get().where(),
                    node.node().type() + " does not take match: " + match.get().describe()
                            + "; use match_name or match_value");
        }
        return ElementPatterns.of(node);
    }

    private static ElementPatterns contentPatterns(NodeSettings node) {
        PythonPattern name = PythonPattern.compile(HasTextContent.TEXT_NAME, false);
        return new ElementPatterns(
                new NodePattern("match_name", () -> name),
                node.pattern("match", NodePattern.Dot.ANY_CHARACTER).orElse(null));
    }

    @Override
    public Class<ScalarElement> elementType() {
        return ScalarElement.class;
    }

    @Override
    public boolean accepts(ScalarElement scalar) {
        return kinds.contains(scalar.kind());
    }

    @Override
    public boolean mayMatch(String name) {
        return patterns.mayMatch(name);
    }

    @Override
    public boolean matches(ScalarElement scalar, Match match) {
        return patterns.matches(scalar.name(), scalar.value(), match);
    }
}
