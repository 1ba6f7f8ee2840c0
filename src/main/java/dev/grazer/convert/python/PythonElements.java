package dev.grazer.convert.python;

import dev.grazer.convert.Children;
import dev.grazer.element.DictElement;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.FileElement;
import dev.grazer.element.ListElement;
import dev.grazer.element.PathElement;
import dev.grazer.element.ScalarElement;
import dev.grazer.element.TemporaryFolder;
import dev.grazer.element.ValueElement;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Turns elements into what grazer_elements.py makes structure elements of, and back: a kind, a name and the content. */
final class PythonElements {
    private static final Map<ScalarElement.Kind, String> SCALARS = Map.of(
            ScalarElement.Kind.TEXT, "TextElement",
            ScalarElement.Kind.INTEGER, "IntegerElement",
            ScalarElement.Kind.FLOAT, "FloatElement",
            ScalarElement.Kind.BOOLEAN, "BooleanElement",
            ScalarElement.Kind.NONE, "NoneElement");

    private static final Map<String, ScalarElement.Kind> SCALAR_KINDS =
            SCALARS.entrySet().stream().collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

    /** The children of Python's making that are being scanned, each with the value that stands for its object. */
    private final Map<Element, Value> originals = Collections.synchronizedMap(new IdentityHashMap<>());

    static boolean canTravel(Element element) {
        return element instanceof PathElement || element instanceof ValueElement;
    }

    Value forPython(Element element) {
        Value original = originals.get(element);
        if (original != null) {
            return original;
        }
        Value content =
                element instanceof PathElement entry ? Value.of(entry.pathOnDisk()) : ((ValueElement) element).value();
        return ListValue.of(Value.of(kindOf(element)), Value.of(element.name()), content);
    }

    private static String kindOf(Element element) {
        if (element instanceof ScalarElement scalar) {
            return Objects.requireNonNull(SCALARS.get(scalar.kind()));
        }
        if (element instanceof PathElement) {
            return element instanceof FileElement ? "File" : "Directory";
        }
        return element instanceof DictElement ? "DictElement" : "ListElement";
    }

    /** The source is the file or folder that the children come from. */
    Children children(List<Value> sent, PathElement source, Path workingDirectory, boolean areRows) {
        if (sent.isEmpty()) {
            return Children.NONE;
        }
        List<Element> children = new ArrayList<>(sent.size());
        for (Value child : sent) {
            Element element = element(((ListValue) child).items(), source, workingDirectory, areRows);
            originals.put(element, child);
            children.add(element);
        }
        return Children.of(children).onClose(() -> children.forEach(originals::remove));
    }

    private static Element element(List<Value> parts, PathElement source, Path workingDirectory, boolean isRow) {
        String kind = parts.get(0).text();
        String name = parts.get(1).text();
        Value content = parts.get(2);
        if (content instanceof MappingValue mapping) {
            return new DictElement(name, mapping, isRow);
        }
        if (content instanceof ListValue list) {
            return new ListElement(name, list);
        }
        ScalarElement.Kind scalar = SCALAR_KINDS.get(kind);
        if (scalar != null) {
            return new ScalarElement(name, scalar, content);
        }
        boolean temporary = parts.get(3) == BooleanValue.TRUE || TemporaryFolder.holds(content.text());
        UserFile file = new UserFile(
                workingDirectory.resolve(content.text()),
                temporary ? source.file().shown() + "/" + name : content.text());
        return kind.equals("File")
                ? new FileElement(name, file, temporary)
                : new DirectoryElement(name, file, temporary);
    }
}
