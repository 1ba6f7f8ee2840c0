package dev.grazer.convert.inspect;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.convert.Children;
import dev.grazer.convert.HasTextContent;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.FileElement;
import dev.grazer.element.ListElement;
import dev.grazer.element.PathElement;
import dev.grazer.element.ScalarElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.Messages;
import dev.grazer.text.json.JsonWriter;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What a cfood would see in one file: the elements below it, each with the type of the node that takes it. */
public final class Inspection {
    /** Links in an HDF5 file may lead in a circle. */
    private static final int DEEPEST = 24;

    private static final int MOST_ROWS = 10;
    private static final int MOST_ENTRIES = 300;
    private static final int LONGEST_VALUE = 100;
    private static final List<String> CONTAINERS =
            List.of("Directory", "XMLTag", "H5Group", "H5Dataset", "ROCrateEntity");
    private static final Set<String> ONE_DOCUMENT =
            Set.of("JSONFile", "YAMLFile", "TOMLFile", "INIFile", "InstrumentFile", "XMLFile");
    private static final Set<String> ROWS =
            Set.of("CSVTableConverter", "XLSXTableConverter", "SPSSFile", "JSONLinesFile", "TextFile");

    private final Probe probe;
    private final ElementPath file;
    private final String type;

    /** The type is that of the node for the file. */
    public Inspection(Probe probe, PathElement file, String type) {
        this.probe = probe;
        this.file = Probe.pathOf(file);
        this.type = type;
    }

    /** The type of the node that reads a file or folder. A file of no known format is left to InstrumentFile to name. */
    public static String typeFor(PathElement entry) {
        return entry instanceof FileElement file
                ? FileFormat.of(file).orElse(FileFormat.INSTRUMENT).converter()
                : "Directory";
    }

    /** Gives a line for each element, indented by its depth. Of many rows or entries only the first, unless all are asked for. */
    public void print(boolean all, Consumer<String> lines) throws IOException {
        print(file, type, all, lines);
    }

    private void print(ElementPath path, String nodeType, boolean all, Consumer<String> lines) throws IOException {
        String indent = "  ".repeat(path.depth() - 1);
        Element element = path.element();
        boolean isFlat = element instanceof ScalarElement
                || (element instanceof ListElement list
                        && list.value().items().stream().allMatch(Inspection::isScalar));
        lines.accept(indent + Messages.oneLine(name(path)) + " (" + nodeType + ")"
                + (isFlat ? ": " + shortened(((ValueElement) element).value().repr()) : ""));
        if (isFlat || !opens(path)) {
            return;
        }
        try (Children children = probe.open(nodeType, "", path)) {
            long left = all
                    ? Long.MAX_VALUE
                    : ROWS.contains(nodeType) || element instanceof ListElement ? MOST_ROWS : MOST_ENTRIES;
            for (Element child = children.next(); child != null; child = children.next()) {
                Optional<String> childType = typeOf(path.child(child));
                if (childType.isPresent() && left-- == 0) {
                    lines.accept(indent + "  ... and more; --all shows them");
                    break;
                }
                if (childType.isPresent()) {
                    print(path.child(child), childType.get(), all, lines);
                }
            }
        }
    }

    /** Writes a document as it is, rows and lines as a list, and all else as mappings by name. */
    public void write(JsonGenerator json) throws IOException {
        if (ONE_DOCUMENT.contains(type) || ROWS.contains(type)) {
            if (ROWS.contains(type)) {
                json.writeStartArray();
            }
            probe.forEachChild(type, file, child -> write(child, typeOf(child).orElseThrow(), json));
            if (ROWS.contains(type)) {
                json.writeEndArray();
            }
        } else {
            write(file, type, json);
        }
    }

    private void write(ElementPath path, String nodeType, JsonGenerator json) throws IOException {
        if (path.element() instanceof ValueElement element) {
            JsonWriter.PLAIN.write(json, element.value());
            return;
        }
        if (!opens(path)) {
            json.writeString(nodeType);
            return;
        }
        boolean hasAttributes = nodeType.startsWith("H5") || nodeType.equals("XMLTag");
        Set<String> written = new HashSet<>();
        json.writeStartObject();
        probe.forEachChild(nodeType, path, child -> {
            Optional<String> childType = typeOf(child);
            boolean isAttribute = hasAttributes
                    && child.element() instanceof ValueElement
                    && !name(child).startsWith("#");
            String key = (isAttribute ? "@" : "") + name(child);
            if (childType.isPresent() && written.add(key)) {
                json.writeFieldName(key);
                write(child, childType.get(), json);
            }
        });
        json.writeEndObject();
    }

    /** The members of an archive stay closed, and so do the entities that another one refers to. */
    private boolean opens(ElementPath path) {
        if (path.depth() == 1 || path.element() instanceof ValueElement) {
            return true;
        }
        return path.depth() <= (probe.is("ROCrateEntity", path) ? 2 : DEEPEST)
                && CONTAINERS.stream().anyMatch(container -> probe.is(container, path));
    }

    /** Empty for what only repeats another element, or holds nothing. */
    private Optional<String> typeOf(ElementPath path) {
        Element element = path.element();
        if (element instanceof ScalarElement scalar) {
            if (scalar.name().equals(HasTextContent.TEXT_NAME)
                    && scalar.value().text().isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(
                    switch (scalar.kind()) {
                        case TEXT -> "TextElement";
                        case INTEGER -> "IntegerElement";
                        case FLOAT -> "FloatElement";
                        case BOOLEAN -> "BooleanElement";
                        case NONE -> "no node takes it";
                    });
        }
        if (element instanceof ValueElement) {
            return Optional.of(element instanceof ListElement ? "ListElement" : "DictElement");
        }
        if (element instanceof FileElement member) {
            return Optional.of(FileFormat.of(member).map(FileFormat::converter).orElse("SimpleFile"));
        }
        if (probe.is("H5Ndarray", path)) {
            return element.name().equals("H5Dataset_ndarray") ? Optional.empty() : Optional.of("H5Ndarray");
        }
        return CONTAINERS.stream()
                .filter(container -> probe.is(container, path))
                .findFirst();
    }

    /** A tag's own name is the whole way to it. */
    private String name(ElementPath path) {
        ElementPath above = path.parent();
        String name = path.element().name();
        boolean isInnerTag = above != null && probe.is("XMLTag", above) && probe.is("XMLTag", path);
        return isInnerTag && !requireNonNull(above).element().name().equals(".")
                ? name.substring(above.element().name().length() + 1)
                : name;
    }

    private static boolean isScalar(Value value) {
        return !(value instanceof MappingValue || value instanceof ListValue);
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
    }
}
