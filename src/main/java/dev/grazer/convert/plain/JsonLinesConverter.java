package dev.grazer.convert.plain;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.FileElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.Value;
import java.io.IOException;

/** A file with a JSON value on each line. They are its children, named by the numbers of their lines. */
final class JsonLinesConverter extends FileConverter {
    JsonLinesConverter(NodeSettings node) {
        super(node);
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        TextLines lines = new TextLines(file.file(), scope);
        Children children = () -> {
            String line = lines.next();
            while (line != null && line.isBlank()) {
                line = lines.next();
            }
            return line == null
                    ? null
                    : ValueElement.of(
                            Integer.toString(lines.number()), parse(line, lines.number(), file.file(), scope));
        };
        return children.onClose(lines);
    }

    private static Value parse(String line, int number, UserFile file, Warnings warnings) {
        try {
            return JsonReader.parse(line, file.shown(), new Warnings() {
                @Override
                public void warn(String message) {
                    warnings.warn(message);
                }

                @Override
                public void warn(SourceLocation where, String message) {
                    warnings.warn(new SourceLocation(file.shown(), number, where.column()), message);
                }
            });
        } catch (InputException e) {
            SourceLocation inLine = e.where();
            throw new InputException(
                    new SourceLocation(file.shown(), number, inLine == null ? 0 : inLine.column()),
                    line.strip().matches("[\\[{]")
                            ? "not JSON Lines: a value goes on over several lines; read such a file with JSONFile"
                            : e.problem().replace("the file", "the line"),
                    e);
        }
    }
}
