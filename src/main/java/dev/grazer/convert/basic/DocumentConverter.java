package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.element.FileElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import java.util.List;
import java.util.function.BiFunction;

/** A file with one document, such as JSON or YAML. Its one child is the document's root value. */
public class DocumentConverter extends FileConverter {
    private final BiFunction<UserFile, Warnings, Value> reader;
    private final Validation validation;
    private final InheritedFiles inherited;
    private final NodePattern name;

    public DocumentConverter(NodeSettings node, BiFunction<UserFile, Warnings, Value> reader) {
        super(node);
        this.reader = reader;
        validation = Validation.of(node);
        inherited = new InheritedFiles(node, reader);
        name = node.requiredPattern("match");
    }

    static DocumentConverter yaml(NodeSettings node) {
        return new DocumentConverter(node, DocumentConverter::readYaml);
    }

    static Value readJson(UserFile file, Warnings warnings) {
        return JsonReader.parse(PackedFiles.text(file, warnings), file.shown(), warnings);
    }

    static Value readYaml(UserFile file, Warnings warnings) {
        return YamlReader.parse(PackedFiles.text(file, warnings), file.shown(), warnings)
                .value();
    }

    @Override
    public Children children(FileElement file, Scope scope) {
        return childrenFor(reader.apply(file.file(), scope), file, scope);
    }

    final Children childrenFor(Value own, FileElement file, Scope scope) {
        Value document = own;
        if (!inherited.isEmpty()) {
            document = inherited.under(InheritedFiles.mapping(document, file.file()), scope, this::takesName);
        }
        validation.check(document);
        return Children.of(List.of(ValueElement.of(file.name() + "_child_dict", document)));
    }

    private boolean takesName(String fileName) {
        return name.pattern().get().match(fileName, PythonPattern.Groups.IGNORE);
    }
}
