package dev.grazer.convert.plain;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.element.FileElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A text file. Its children are its lines, named by their numbers. */
final class TextFileConverter extends FileConverter {
    private final long mostLines;
    private final @Nullable NodePattern until;

    TextFileConverter(NodeSettings node) {
        super(node);
        mostLines = node.get("max_lines").map(TextFileConverter::count).orElse(Long.MAX_VALUE);
        until = node.pattern("until", NodePattern.Dot.NOT_LINE_FEED).orElse(null);
    }

    private static long count(YamlNode written) {
        if (written.value() instanceof IntegerValue count && count.fitsLong() && count.longValue() >= 0) {
            return count.longValue();
        }
        throw written.mustBe("max_lines", "a whole number that is not negative");
    }

    @Override
    public Children children(FileElement file, Scope scope) throws IOException {
        PythonPattern end = until == null ? null : until.pattern().get();
        TextLines lines = new TextLines(file.file(), scope);
        Children children = () -> {
            String line = lines.number() < mostLines ? lines.next() : null;
            return line == null || (end != null && end.match(line, PythonPattern.Groups.IGNORE))
                    ? null
                    : ValueElement.of(Integer.toString(lines.number()), Value.of(line));
        };
        return children.onClose(lines);
    }
}
