package dev.grazer.convert.plain;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.basic.ScalarConverter;
import dev.grazer.convert.xml.XmlTreeReader;
import dev.grazer.element.Element;
import dev.grazer.element.ScalarElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.yaml.YamlReader;
import java.util.List;
import java.util.Set;

/** A text that is a document of its own. Its one child is what a file with that content would have. */
final class ParsedTextConverter extends ScalarConverter {
    private static final List<String> FORMATS = List.of("json", "yaml", "ini", "xml");

    private final Deferred<String> format;

    ParsedTextConverter(NodeSettings node) {
        super(node, textPatterns(node), Set.of(ScalarElement.Kind.TEXT));
        format = node.deferred(() -> {
            String name = node.text("format").orElseThrow(() -> node.missing("format"));
            if (!FORMATS.contains(name)) {
                throw new InputException("format must be json, yaml, ini or xml, not " + Messages.quote(name)
                        + Messages.didYouMean(name, FORMATS));
            }
            return name;
        });
    }

    @Override
    public Children children(ScalarElement element, Scope scope) {
        String text = element.value().text();
        String place = scope.path().source().file().shown() + ", in " + Messages.quote(element.name());
        String name = element.name() + "_child_dict";
        Element document = switch (format.get()) {
            case "json" -> ValueElement.of(name, JsonReader.parse(text, place, scope));
            case "yaml" ->
                ValueElement.of(name, YamlReader.parse(text, place, scope).value());
            case "ini" -> ValueElement.of(name, IniReader.parse(text, place, scope));
            default ->
                XmlTreeReader.parse(
                        text, new UserFile(scope.path().source().file().path(), place));
        };
        return Children.of(List.of(document));
    }
}
