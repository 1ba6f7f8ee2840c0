package dev.grazer.convert.python;

import dev.grazer.convert.CfoodContext;
import dev.grazer.convert.Children;
import dev.grazer.convert.Converter;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.SideFiles;
import dev.grazer.convert.python.ClassTraits.Step;
import dev.grazer.element.Element;
import dev.grazer.element.PathElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node whose converter is a Python class. The steps that the class inherits unchanged from one of caoscrawler's are
 * left to the built-in of that name. The others run in Python, as many in one call as can be.
 */
final class PythonClassConverter implements Converter<Element> {
    private final PythonNode python;
    private final ClassTraits traits;
    private final @Nullable Converter<Element> base;
    private final boolean hasTransforms;
    private final boolean hasSubtree;
    private final boolean hasStampFile;

    PythonClassConverter(PythonNode python, NodeSettings node, @Nullable ConverterType baseType) {
        this.python = python;
        traits = python.traits();
        base = baseType == null ? null : builtIn(baseType, node);
        hasTransforms = node.get("transform").isPresent();
        hasSubtree = !node.node().subtree().isEmpty();
        hasStampFile = node.get("match_newer_than_file").isPresent();
    }

    /** Null if the node's settings do not suit the built-in, since the class may read them in a way of its own. */
    @SuppressWarnings("unchecked") // No element reaches it that is not of its elementType.
    private static @Nullable Converter<Element> builtIn(ConverterType type, NodeSettings node) {
        List<String> complaints = new ArrayList<>();
        CfoodContext context = node.context();
        try {
            Converter<?> converter = type.factory()
                    .create(new NodeSettings(
                            node.node(),
                            node.parent().orElse(null),
                            new CfoodContext(
                                    context.cfood(),
                                    context.workingDirectory(),
                                    context.transformers(),
                                    context.setup(),
                                    complaints::add)));
            return complaints.isEmpty() ? (Converter<Element>) converter : null;
        } catch (InputException leftToTheClass) {
            return null;
        }
    }

    /** The built-in, if it can still stand for the class in this step. */
    private @Nullable Converter<Element> builtInFor(Step step) {
        return traits.overrides(step) || python.isRedefined() ? null : base;
    }

    @Override
    public Class<Element> elementType() {
        return Element.class;
    }

    @Override
    public boolean accepts(Element element) {
        Converter<Element> builtIn = builtInFor(Step.TYPECHECK);
        return PythonElements.canTravel(element) && (builtIn == null || takes(builtIn, element));
    }

    private static boolean takes(Converter<Element> builtIn, Element element) {
        return builtIn.elementType().isInstance(element) && builtIn.accepts(element);
    }

    @Override
    public boolean matches(Element element, Match match) {
        boolean readsFiles = base == null || traits.overrides(Step.CHILDREN) || traits.overrides(Step.MATCH);
        if (readsFiles && element instanceof PathElement entry && !SideFiles.admit(entry, match)) {
            return false;
        }
        Converter<Element> builtIn = traits.overrides(Step.TYPECHECK) ? null : builtInFor(Step.MATCH);
        return builtIn == null ? python.matches(element, match) : builtIn.matches(element, match);
    }

    @Override
    public void beforeTransforms(Element element, Scope scope) {
        List<Step> steps = variableSteps();
        if (!steps.isEmpty() && scanActsBetweenSteps()) {
            python.run(steps, element, scope);
        }
    }

    private List<Step> variableSteps() {
        List<Step> steps = new ArrayList<>(List.of(Step.VALUES, Step.TRANSFORM));
        steps.retainAll(traits.steps());
        return steps;
    }

    private boolean scanActsBetweenSteps() {
        return (hasTransforms && !appliesTransforms()) || !traits.overrides(Step.RECORDS);
    }

    @Override
    public boolean appliesTransforms() {
        return traits.overrides(Step.TRANSFORM);
    }

    @Override
    public boolean appliesRecords() {
        return traits.overrides(Step.RECORDS) || python.isRedefined();
    }

    /** The class makes its records here too, which saves a call. */
    @Override
    public Children children(Element element, Scope scope) throws IOException {
        List<Step> steps = scanActsBetweenSteps() ? new ArrayList<>() : variableSteps();
        if (appliesRecords()) {
            steps.add(Step.RECORDS);
        }
        Converter<Element> builtIn = builtInFor(Step.CHILDREN);
        boolean mayHaveChanged =
                element instanceof ValueElement && hasSubtree && (python.holds(element) || !steps.isEmpty());
        if (builtIn == null || mayHaveChanged || !takes(builtIn, element)) {
            builtIn = null;
            steps.add(Step.CHILDREN);
        }
        boolean cleansUpLater = traits.overrides(Step.CLEANUP) && hasSubtree;
        if (traits.overrides(Step.CLEANUP) && !cleansUpLater) {
            steps.add(Step.CLEANUP);
        }
        Children ofPython = steps.isEmpty() ? Children.NONE : python.run(steps, element, scope);
        Children children = builtIn == null ? ofPython : builtIn.children(element, scope);
        return cleansUpLater ? children.onClose(() -> python.run(List.of(Step.CLEANUP), element, scope)) : children;
    }

    @Override
    public Optional<Set<String>> recordKeys() {
        boolean seesRecords = traits.childrenUseScope()
                || traits.overrides(Step.RECORDS)
                || !variableSteps().isEmpty();
        return seesRecords ? Optional.empty() : Optional.of(Set.of());
    }

    @Override
    public boolean isRepeatable() {
        return !hasStampFile;
    }

    @Override
    public boolean tiesChildrenTogether() {
        return base == null || traits.overrides(Step.CHILDREN) || base.tiesChildrenTogether();
    }

    @Override
    public boolean keepsState() {
        return traits.canRemember();
    }

    @Override
    public void beforeScan() {
        python.startAfresh();
    }
}
