package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.FileElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import java.util.List;
import java.util.function.BiFunction;

/** A JSON or YAML file. Its one child is the document's root value. */
public class DocumentConverter extends FileConverter {
    private final BiFunction<UserFile, Warnings, Value> reader;
    private final Validation validation;

    public DocumentConverter(NodeSettings node, BiFunction<UserFile, Warnings, Value> reader) {
        super(node);
        this.reader = reader;
        validation = Validation.of(node);
    }

    static DocumentConverter json(NodeSettings node) {
        return new DocumentConverter(node, JsonReader::read);
    }

    static DocumentConverter yaml(NodeSettings node) {
        return new DocumentConverter(
                node, (file, warnings) -> YamlReader.read(file, warnings).value());
    }

    @Override
    public Children children(FileElement file, Scope scope) {
        Value document = reader.apply(file.file(), scope);
        validation.check(document);
        return Children.of(List.of(ValueElement.of(file.name() + "_child_dict", document)));
    }
}
