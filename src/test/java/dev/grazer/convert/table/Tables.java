package dev.grazer.convert.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Registry;
import dev.grazer.convert.CfoodContext;
import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.DictElement;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.FileElement;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs a table converter on one file, and writes its rows as Python would, so that the types show. */
final class Tables {
    private final Path folder;
    private final List<String> warnings = new ArrayList<>();

    Tables(Path folder) {
        this.folder = folder;
    }

    /** Each / in the content stands for a line end. */
    String csv(String content, String options) throws IOException {
        return csv("t.csv", (content.replace('/', '\n') + "\n").getBytes(UTF_8), options);
    }

    String csv(String name, byte[] content, String options) throws IOException {
        return read(CsvTableConverter::new, name, content, options);
    }

    String workbook(byte[] content, String options) throws IOException {
        return read(WorkbookTableConverter::new, "t.xlsx", content, options);
    }

    List<String> warnings() {
        return warnings;
    }

    private String read(Function<NodeSettings, FileConverter> type, String name, byte[] content, String options)
            throws IOException {
        UserFile file = new UserFile(Files.write(folder.resolve(name), content), name);
        YamlNode.Mapping definition = (YamlNode.Mapping)
                YamlReader.parse("{match: x, " + Objects.toString(options, "") + "}", "cfood.yml", warnings::add);
        CfoodNode node = node("table", definition);
        CfoodContext context = new CfoodContext(
                file,
                folder,
                new Registry<>("function", List.of(), List.of(), warnings::add),
                new Digest(),
                warnings::add);
        FileElement element = new FileElement(name, file, false);
        ElementPath path = ElementPath.root(new DirectoryElement("data", UserFile.of(folder), false))
                .child(element);
        FileConverter converter = type.apply(new NodeSettings(node, null, context));
        StringJoiner rows = new StringJoiner(" ");
        try (Children children = converter.children(element, new Scope(null, node, path, warnings::add))) {
            for (Element row = children.next(); row != null; row = children.next()) {
                rows.add(row.name() + "=" + describe(((DictElement) row).value()));
            }
        } catch (InputException e) {
            throw e.orAt(file.location());
        }
        return rows.toString();
    }

    private static CfoodNode node(String name, YamlNode.Mapping definition) {
        List<CfoodNode> subtree = definition.get("subtree").orElse(null) instanceof YamlNode.Mapping nodes
                ? nodes.entries().stream()
                        .map(entry -> node(entry.name(), (YamlNode.Mapping) entry.value()))
                        .toList()
                : List.of();
        return new CfoodNode(name, name, "Table", definition, subtree, definition.where());
    }

    private static String describe(MappingValue row) {
        return IntStream.range(0, row.size())
                .mapToObj(i -> row.name(i) + ":" + row.value(i).repr())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
