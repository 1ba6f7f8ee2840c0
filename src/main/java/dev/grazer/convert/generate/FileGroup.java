package dev.grazer.convert.generate;

import dev.grazer.convert.HasTextContent;
import dev.grazer.element.DictElement;
import dev.grazer.element.ElementPath;
import dev.grazer.element.ListElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.value.MappingValue;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Files of one format and with like names, which one node reads, and what they hold. */
final class FileGroup {
    private static final Pattern KEY_LIKE =
            Pattern.compile("(?i:(?:.*[ _.-])?(?:id|key|code|name|serial|no|nr))|.*[a-z]I[dD]");

    final FileFormat format;
    final String pattern;

    /** What to call its node and its records. */
    final String title;

    /** A document, a row, the root tag, an entity of a crate, or the attributes of an HDF5 file. */
    final SeenStructure content = new SeenStructure();

    final SeenStructure groupAttributes = new SeenStructure();
    final SeenStructure datasetAttributes = new SeenStructure();
    int groupDepth;

    private final Probe probe;
    private boolean firstColumnIsKey = true;

    FileGroup(FileFormat format, String pattern, String title, Probe probe) {
        this.format = format;
        this.pattern = pattern;
        this.title = title;
        this.probe = probe;
    }

    void read(ElementPath file) throws IOException {
        Probe.Visitor visitor = switch (format) {
            case CSV, WORKBOOK, SPSS -> rows();
            case JSON, YAML -> document -> content.add(((ValueElement) document.element()).value(), false);
            case MARKDOWN -> entry -> addIfValue(entry, content, true);
            case XML -> root -> addTag(root, content);
            case HDF5 -> member -> addMember(member, content, 1);
            case CRATE -> entity -> probe.forEachChild("ROCrateEntity", entity, this::addCrateProperty);
        };
        probe.forEachChild(format.converter, file, visitor);
    }

    /** The first column of a table, if it is named like a key and tells all rows of each file apart. */
    Optional<String> keyColumn() {
        return content.fields.entrySet().stream()
                .limit(1)
                .filter(column ->
                        firstColumnIsKey && KEY_LIKE.matcher(column.getKey()).matches())
                .filter(column ->
                        column.getValue().type == FieldType.TEXT || column.getValue().type == FieldType.INTEGER)
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private Probe.Visitor rows() {
        Set<String> names = new HashSet<>();
        Set<String> keys = new HashSet<>();
        return path -> {
            DictElement row = (DictElement) path.element();
            if (!names.add(row.name())) {
                throw new InputException(
                        "its rows have more cells than its header, and the first does not tell them apart");
            }
            content.add(row.value(), false);
            firstColumnIsKey = firstColumnIsKey
                    && content.fields.keySet().stream()
                            .findFirst()
                            .flatMap(row.value()::get)
                            .filter(key -> FieldType.of(key, false) != FieldType.NONE
                                    && !key.text().isBlank())
                            .map(key -> keys.add(Names.fold(key.text().strip())))
                            .orElse(false);
        };
    }

    private void addTag(ElementPath tag, SeenStructure shape) throws IOException {
        int ownSteps =
                tag.element().name().equals(".") ? 0 : tag.element().name().length() + 1;
        probe.forEachChild("XMLTag", tag, child -> {
            if (child.element() instanceof ValueElement text) {
                boolean isContent = text.name().equals(HasTextContent.TEXT_NAME);
                (isContent ? shape : attribute(shape, text.name())).add(text.value(), true);
            } else if (probe.is("XMLTag", child)) {
                String step = child.element().name().substring(ownSteps);
                boolean isNumbered = step.endsWith("]");
                SeenStructure inner = shape.field(isNumbered ? step.substring(0, step.lastIndexOf('[')) : step);
                if (inner != null) {
                    inner.repeats |= isNumbered;
                    addTag(child, inner);
                }
            }
        });
    }

    private static SeenStructure attribute(SeenStructure tag, String name) {
        return Objects.requireNonNullElseGet(tag.field(TagNodes.ATTRIBUTE + name), SeenStructure::new);
    }

    private void addMember(ElementPath member, SeenStructure attributes, int depth) throws IOException {
        if (probe.is("H5Dataset", member)) {
            probe.forEachChild("H5Dataset", member, attribute -> addIfValue(attribute, datasetAttributes, false));
        } else if (!probe.is("H5Group", member)) {
            addIfValue(member, attributes, false);
        } else if (depth <= SeenStructure.DEEPEST) {
            groupDepth = Math.max(groupDepth, depth);
            probe.forEachChild("H5Group", member, inner -> addMember(inner, groupAttributes, depth + 1));
        }
    }

    /** The objects in a crate's lists are references, and what they lead to is an entity of its own. */
    private void addCrateProperty(ElementPath property) {
        if (!(property.element() instanceof ListElement list)
                || list.value().items().stream().noneMatch(MappingValue.class::isInstance)) {
            addIfValue(property, content, false);
        }
    }

    private static void addIfValue(ElementPath path, SeenStructure owner, boolean untyped) {
        if (path.element() instanceof ValueElement field) {
            owner.addField(field.name(), field.value(), untyped);
        }
    }
}
