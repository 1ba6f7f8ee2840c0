package dev.grazer.convert.python;

import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Registrable;
import dev.grazer.cfood.Registration;
import dev.grazer.cfood.Registry;
import dev.grazer.convert.Converter;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.NodeSettings;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.transform.python.PythonWorker;
import dev.grazer.transform.python.PythonWorker.Request;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The converter classes in Python that one cfood registers. A class is imported only once a node uses it. */
public final class PythonClasses {
    /** The built-ins for files whose children Python knows as objects of lxml, h5py or rocrate. */
    private static final Set<String> OPEN_LIVE_FILES = Set.of("XMLFile", "H5File", "ROCrate", "ELNFile");

    private static final Set<String> YIELD_LIVE_ELEMENTS = Set.of("XMLTag", "H5Group", "H5Dataset", "ROCrateEntity");

    /** A class that takes its elements as one of these does is content with what Grazer's converters yield. */
    private static final ListValue PLAIN_BASES = new ListValue(Stream.of(
                    "SimpleFileConverter",
                    "DirectoryConverter",
                    "TableConverter",
                    "ListElementConverter",
                    "_AbstractScalarValueElementConverter")
            .<Value>map(Value::of)
            .toList());

    private final PythonWorker worker;
    private final Cfood cfood;
    private final Map<String, Registration> inPython = new HashMap<>();
    private final Map<String, ConverterType> builtIns = new HashMap<>();
    private final PythonElements elements = new PythonElements();
    private @Nullable RecordMirror mirror;
    private int nodes;

    public PythonClasses(PythonWorker worker, Cfood cfood) {
        this.worker = worker;
        this.cfood = cfood;
    }

    /** The cfood's types: those that are offered, and for its other registrations the classes in Python. */
    public Registry<ConverterType> registry(List<ConverterType> offered, Warnings warnings) {
        offered.stream()
                .filter(type -> type.packageName().equals(Registrable.BUILT_IN))
                .forEach(type -> type.spellings().forEach(name -> builtIns.putIfAbsent(name, type)));
        return new Registry<>(
                "type",
                offered.stream().map(this::givingWayToPython).toList(),
                cfood.converters(),
                this::find,
                warnings);
    }

    private ConverterType find(Registration wanted) {
        String otherwise = "if it is a Java plug-in, put its jar into plugins/ beside the cfood";
        boolean installed;
        try {
            installed = worker.ask(Request.IS_INSTALLED, Value.of(wanted.packageName())) == BooleanValue.TRUE;
        } catch (InputException e) {
            throw new InputException(null, "Python " + e.problem() + "; " + otherwise, e);
        }
        if (!installed) {
            throw new InputException(
                    "Python has no such module either; " + PythonWorker.WHERE_TO_PUT_IT + "; " + otherwise);
        }
        inPython.put(wanted.name(), wanted);
        String title = wanted.packageName() + "." + wanted.member();
        return new ConverterType(wanted.packageName(), List.of(wanted.member()), node -> converter(title, node));
    }

    /** Where a class further down wants live objects, Python has to read the file. */
    private ConverterType givingWayToPython(ConverterType type) {
        if (!isOneOf(OPEN_LIVE_FILES, type)) {
            return type;
        }
        String title = "caoscrawler." + type.names().get(0) + "Converter";
        return new ConverterType(
                type.packageName(),
                type.names(),
                node -> wantsLiveElements(node.node())
                        ? converter(title, node)
                        : type.factory().create(node));
    }

    private static boolean isOneOf(Set<String> names, ConverterType type) {
        return type.packageName().equals(Registrable.BUILT_IN)
                && type.names().stream().anyMatch(names::contains);
    }

    private boolean wantsLiveElements(CfoodNode above) {
        return !inPython.isEmpty()
                && above.subtree().stream().anyMatch(node -> {
                    Registration own = inPython.get(node.type());
                    if (own != null) {
                        return !takesPlainElements(own);
                    }
                    ConverterType type = builtIns.get(cfood.converters().stream()
                            .filter(it -> it.name().equals(node.type()))
                            .map(Registration::member)
                            .findFirst()
                            .orElse(node.type()));
                    return type != null && isOneOf(YIELD_LIVE_ELEMENTS, type) && wantsLiveElements(node);
                });
    }

    private boolean takesPlainElements(Registration own) {
        try {
            return worker.ask(
                            Request.TAKES_PLAIN_ELEMENTS,
                            Value.of(own.packageName()),
                            Value.of(own.member()),
                            PLAIN_BASES)
                    == BooleanValue.TRUE;
        } catch (InputException reportedByItsOwnNode) {
            return true;
        }
    }

    private Converter<?> converter(String title, NodeSettings settings) {
        CfoodNode node = settings.node();
        // The class may read any key.
        node.definition().entries().forEach(entry -> settings.getEvenIfNull(entry.name()));
        ListValue definition = ListValue.of(Value.of(node.name()), definitionOf(node), aboutCfood(node));
        PythonNode python = new PythonNode(
                this, ++nodes, title, definition, settings.context().workingDirectory());
        ClassTraits traits = python.traits();
        traits.files().forEach(settings.context().setup()::addContent);
        ConverterType base = builtIns.get(traits.base());
        boolean needsPython = base == null || (isOneOf(OPEN_LIVE_FILES, base) && wantsLiveElements(node));
        return new PythonClassConverter(python, settings, needsPython ? null : base);
    }

    /** Without the nodes that are deactivated, and without the empty sections that only Grazer accepts. */
    private static MappingValue definitionOf(CfoodNode node) {
        Map<String, Value> definition = new LinkedHashMap<>();
        for (YamlNode.Entry entry : node.definition().entries()) {
            if (!entry.value().isNull() || !CfoodNode.COMMON_KEYS.contains(entry.name())) {
                definition.put(entry.name(), entry.value().value());
            }
        }
        Map<String, Value> subtree = new LinkedHashMap<>();
        node.subtree().forEach(child -> subtree.put(child.name(), definitionOf(child)));
        definition.computeIfPresent("subtree", (key, written) -> MappingValue.of(subtree));
        return MappingValue.of(definition);
    }

    private MappingValue aboutCfood(CfoodNode node) {
        boolean classesBelow = node.subtree().stream().anyMatch(child -> inPython.containsKey(child.type()));
        return MappingValue.of(Map.of(
                "converters", asValue(cfood.converters()),
                "functions", asValue(cfood.transformers()),
                "folder",
                        Value.of(cfood.file()
                                .path()
                                .toAbsolutePath()
                                .resolveSibling("")
                                .toString()),
                "keepsElements", Value.of(classesBelow)));
    }

    private static MappingValue asValue(List<Registration> registrations) {
        Map<String, Value> byName = new LinkedHashMap<>();
        registrations.forEach(
                it -> byName.put(it.name(), ListValue.of(Value.of(it.packageName()), Value.of(it.member()))));
        return MappingValue.of(byName);
    }

    PythonElements elements() {
        return elements;
    }

    /** Has the process to itself, together with what that process knows of the records. */
    <T> T with(Function<RecordMirror, T> requests) {
        return worker.with(process -> {
            if (mirror == null || !mirror.process().equals(process)) {
                mirror = new RecordMirror(process);
            }
            return requests.apply(mirror);
        });
    }
}
