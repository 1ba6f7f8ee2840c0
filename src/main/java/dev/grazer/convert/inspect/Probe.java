package dev.grazer.convert.inspect;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Registry;
import dev.grazer.convert.CfoodContext;
import dev.grazer.convert.Children;
import dev.grazer.convert.Converter;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.archive.ArchiveConverters;
import dev.grazer.convert.basic.BasicConverters;
import dev.grazer.convert.hdf5.Hdf5Converters;
import dev.grazer.convert.header.HeaderFormat;
import dev.grazer.convert.instrument.InstrumentConverters;
import dev.grazer.convert.plain.PlainTextConverters;
import dev.grazer.convert.spss.SpssConverters;
import dev.grazer.convert.table.TableConverters;
import dev.grazer.convert.xml.XmlConverters;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Opens elements with the converters that a cfood names, so that it sees what a scan will see. One thread uses it. */
public final class Probe {
    private static final SourceLocation NOWHERE = SourceLocation.of("cfood.yml");
    private static final String SHOW_ALL =
            "match: '', attribs_as_children: true, text_as_children: true, read_value: true";

    @FunctionalInterface
    public interface Visitor {
        void visit(ElementPath child) throws IOException;
    }

    private record BuiltNode(CfoodNode node, Converter<?> converter) {}

    private final Registry<ConverterType> types;
    private final CfoodContext context = new CfoodContext(
            UserFile.of(Path.of(NOWHERE.file())),
            Path.of(""),
            new Registry<>("function", List.of(), List.of(), Warnings.IGNORE),
            new Digest(),
            Warnings.IGNORE);
    private final Map<String, BuiltNode> openers = new HashMap<>();
    private final Warnings warnings;

    /** Knows the built-in converters, and these further formats of headers. */
    public Probe(List<HeaderFormat> added, Warnings warnings) {
        this.warnings = warnings;
        List<ConverterType> builtIn = Stream.of(
                        new BasicConverters(),
                        new PlainTextConverters(),
                        new TableConverters(),
                        new SpssConverters(),
                        new XmlConverters(),
                        new Hdf5Converters(),
                        new ArchiveConverters(),
                        new InstrumentConverters(added))
                .flatMap(plugin -> plugin.converters().stream())
                .toList();
        types = new Registry<>("type", builtIn, List.of(), Warnings.IGNORE);
    }

    /** A file or folder by itself, as if a scan had started just above it. */
    public static ElementPath pathOf(PathElement entry) {
        return ElementPath.root(new DirectoryElement("", entry.file(), false)).child(entry);
    }

    /** Whether a node of this type takes elements of this kind. */
    public boolean is(String type, ElementPath path) {
        return opener(type, "").converter().elementType().isInstance(path.element());
    }

    public void forEachChild(String type, ElementPath path, Visitor visitor) throws IOException {
        forEachChild(type, "", path, visitor);
    }

    /** The settings are further entries of the node, in YAML's flow style. */
    public void forEachChild(String type, String settings, ElementPath path, Visitor visitor) throws IOException {
        try (Children children = open(type, settings, path)) {
            for (Element child = children.next(); child != null; child = children.next()) {
                visitor.visit(path.child(child));
            }
        }
    }

    /** The caller closes the children. */
    public Children open(String type, String settings, ElementPath path) throws IOException {
        BuiltNode opener = opener(type, settings);
        return children(opener.converter(), new Scope(null, opener.node(), path, warnings::warn));
    }

    private static <E extends Element> Children children(Converter<E> converter, Scope scope) throws IOException {
        if (!converter.elementType().isInstance(scope.path().element())) {
            throw new InputException("a node of this type does not take it");
        }
        return converter.children(converter.elementType().cast(scope.path().element()), scope);
    }

    private BuiltNode opener(String type, String settings) {
        return openers.computeIfAbsent(type + settings, unused -> {
            // A node for text takes no match.
            String yaml = type.equals("ParsedText") ? settings : SHOW_ALL + ", " + settings;
            YamlNode.Mapping definition =
                    (YamlNode.Mapping) YamlReader.parse("{" + yaml + "}", NOWHERE.file(), Warnings.IGNORE);
            CfoodNode node = new CfoodNode(type, type, type, definition, List.of(), NOWHERE);
            return new BuiltNode(node, types.get(type).factory().create(new NodeSettings(node, null, context)));
        });
    }
}
