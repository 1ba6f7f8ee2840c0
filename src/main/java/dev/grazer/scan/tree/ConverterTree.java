package dev.grazer.scan.tree;

import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Registry;
import dev.grazer.convert.CfoodContext;
import dev.grazer.convert.Converter;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.RecordRules;
import dev.grazer.convert.TransformStep;
import dev.grazer.scan.plugins.PluginSearch;
import dev.grazer.scan.plugins.Plugins;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cfood that is ready to run: each node has its converter, and its patterns and templates are compiled. */
public final class ConverterTree {
    private final Registry<ConverterType> types;
    private final CfoodContext context;
    private final List<ScanNode> nodes;
    private final Cfood cfood;

    private ConverterTree(Cfood cfood, Path workingDirectory, Digest setup, Warnings warnings) {
        Plugins plugins = new Plugins(cfood, workingDirectory, setup);
        types = plugins.types(warnings);
        context = new CfoodContext(cfood.file(), workingDirectory, plugins.functions(warnings), setup, warnings);
        nodes = compile(cfood.nodes(), null);
        this.cfood = cfood;
    }

    /**
     * Reads and checks a cfood, with the plug-ins beside it and those of the {@link PluginSearch} in force.
     *
     * @param workingDirectory what the cfood's stamp files are relative to
     */
    public static ConverterTree load(UserFile cfood, Path workingDirectory, Warnings warnings) {
        Digest setup = new Digest().addContent(cfood.path());
        return new ConverterTree(Cfood.load(cfood, warnings), workingDirectory, setup, warnings);
    }

    /** For a source whose records come from a program, and not from a scan. */
    public static ConverterTree withoutNodes(UserFile source, Path workingDirectory, Warnings warnings) {
        return new ConverterTree(
                new Cfood(source, List.of(), List.of(), List.of(), List.of()),
                workingDirectory,
                new Digest(),
                warnings);
    }

    /** For those who set up a cfood's nodes one by one.  */
    public static Vocabulary vocabulary(Cfood cfood, Path workingDirectory, Warnings warnings) {
        Cfood registrations = new Cfood(cfood.file(), List.of(), List.of(), cfood.converters(), cfood.transformers());
        ConverterTree tree = new ConverterTree(registrations, workingDirectory, new Digest(), warnings);
        return new Vocabulary(tree.types, tree.context);
    }

    /** Changes with the cfood and with what it names: schemas, plug-ins and functions. */
    public long digest() {
        return context.setup().value();
    }

    public Cfood cfood() {
        return cfood;
    }

    public List<ScanNode> nodes() {
        return nodes;
    }

    private List<ScanNode> compile(List<CfoodNode> siblings, @Nullable Converter<?> parent) {
        return siblings.stream().map(node -> compile(node, parent)).toList();
    }

    private ScanNode compile(CfoodNode node, @Nullable Converter<?> parent) {
        NodeSettings settings = new NodeSettings(node, parent, context);
        Converter<?> converter;
        List<TransformStep> steps;
        boolean debugMatch;
        try {
            converter = type(node).factory().create(settings);
            steps = TransformStep.of(settings);
            debugMatch = settings.flag("debug_match", false);
        } catch (InputException e) {
            throw node.locate(e);
        }
        Deferred<RecordRules> records = RecordRules.of(settings);
        settings.warnOfMisspeltKeys();
        return new ScanNode(node, converter, steps, records, debugMatch, compile(node.subtree(), converter));
    }

    private ConverterType type(CfoodNode node) {
        try {
            return types.get(node.type());
        } catch (InputException e) {
            throw e.orAt(node.definition().get("type").orElseThrow().where());
        }
    }
}
