package dev.grazer.convert.generate;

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
import dev.grazer.convert.spss.SpssConverters;
import dev.grazer.convert.table.TableConverters;
import dev.grazer.convert.xml.XmlConverters;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.text.Digest;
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

/** Opens elements with the converters that the cfood will name, so that it sees what a crawl will see. */
final class Probe {
    private static final SourceLocation NOWHERE = SourceLocation.of("cfood.yml");

    @FunctionalInterface
    interface Visitor {
        void visit(ElementPath child) throws IOException;
    }

    private record Opener(CfoodNode node, Converter<?> converter) {}

    private final Registry<ConverterType> types = new Registry<>(
            "type",
            Stream.of(
                            new BasicConverters(),
                            new TableConverters(),
                            new SpssConverters(),
                            new XmlConverters(),
                            new Hdf5Converters(),
                            new ArchiveConverters())
                    .flatMap(plugin -> plugin.converters().stream())
                    .toList(),
            List.of(),
            Warnings.IGNORE);
    private final CfoodContext context = new CfoodContext(
            UserFile.of(Path.of(NOWHERE.file())),
            Path.of(""),
            new Registry<>("function", List.of(), List.of(), Warnings.IGNORE),
            new Digest(),
            Warnings.IGNORE);
    private final Map<String, Opener> openers = new HashMap<>();

    boolean is(String type, ElementPath path) {
        return opener(type).converter().elementType().isInstance(path.element());
    }

    void forEachChild(String type, ElementPath path, Visitor visitor) throws IOException {
        Opener opener = opener(type);
        try (Children children = children(opener.converter(), new Scope(null, opener.node(), path, warning -> {}))) {
            for (Element child = children.next(); child != null; child = children.next()) {
                visitor.visit(path.child(child));
            }
        }
    }

    private static <E extends Element> Children children(Converter<E> converter, Scope scope) throws IOException {
        return converter.children(converter.elementType().cast(scope.path().element()), scope);
    }

    private Opener opener(String type) {
        return openers.computeIfAbsent(type, unused -> {
            String settings = "{match: '', attribs_as_children: true, text_as_children: true}";
            YamlNode.Mapping definition =
                    (YamlNode.Mapping) YamlReader.parse(settings, NOWHERE.file(), Warnings.IGNORE);
            CfoodNode node = new CfoodNode(type, type, type, definition, List.of(), NOWHERE);
            return new Opener(node, types.get(type).factory().create(new NodeSettings(node, null, context)));
        });
    }
}
