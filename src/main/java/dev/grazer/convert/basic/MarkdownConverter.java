package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Whitespace;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;

/** A Markdown file. Its children are the entries of its YAML header, in which every scalar is text. */
public class MarkdownConverter extends FileConverter {
    public MarkdownConverter(NodeSettings node) {
        super(node);
    }

    @Override
    public Children children(FileElement file, Scope scope) {
        String name = file.file().shown();
        String[] lines = PackedFiles.text(file.file(), scope).split("\n", -1);
        int opening = openingLine(lines, name);
        List<String> header = new ArrayList<>();
        for (int i = opening + 1; i < lines.length; i++) {
            String line = Whitespace.stripTrailing(lines[i]);
            if (line.equals("---") || line.equals("...")) {
                return Children.of(entries(header, name, opening + 2, scope));
            }
            header.add(line.replace("\t", "  "));
        }
        throw new InputException(
                new SourceLocation(name, opening + 1, 0), "the YAML header is not closed by a line --- or ...");
    }

    private static MappingValue entries(List<String> header, String file, int firstLine, Warnings warnings) {
        MappingValue plain = PlainHeader.read(header);
        if (plain != null) {
            return plain;
        }
        YamlNode yaml = YamlReader.parseUntyped(String.join("\n", header), file, firstLine, warnings);
        if (yaml instanceof YamlNode.Mapping mapping) {
            return mapping.value();
        }
        throw yaml.mustBe("the YAML header", "a mapping");
    }

    /** Right below a line of text, the mark underlines a heading instead. */
    private static int openingLine(String[] lines, String file) {
        for (int i = 0; i < lines.length; i++) {
            if (Whitespace.stripTrailing(lines[i]).equals("---") && (i == 0 || lines[i - 1].isEmpty())) {
                return i;
            }
        }
        throw new InputException(
                SourceLocation.of(file), "has no YAML header: no line --- at the start or after an empty line");
    }
}
