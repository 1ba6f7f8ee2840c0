package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.draft.survey.FieldName.Access;
import dev.grazer.convert.hdf5.Hdf5Converters;
import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.ElementPath;
import dev.grazer.element.ScalarElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.InputException;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the files of a group into its structure, with the converters that the cfood will name. */
public final class ContentReader {
    /** What stands before the key of a line in a text file's header, and what stands behind it. */
    public static final String BEFORE_KEY = "[#%;/*!\\s]*";

    public static final String AFTER_KEY = "\\s*(?:=|:\\s)\\s*";

    private static final Pattern HEADER_LINE =
            Pattern.compile(BEFORE_KEY + "(\\p{L}[^=:\\t]{0,40}?)" + AFTER_KEY + "(.*\\S)\\s*");
    private static final String HEADER_LINES = "max_lines: 40";
    private static final Pattern NO_DATA = Pattern.compile(
            "(?is)(readme|licen[cs]e|copying|changes|changelog).*|.*\\.(md|rst|py|r|m|sh|tex|html?|css|svg|js|c|h|java)");
    private static final int LATEST_HEADER_START = 5;
    private static final int LONGEST_HEADER_LINE = 1_000;
    private static final int DEEPEST_GROUP = 4;
    private static final int DEEPEST_TAG = 6;

    private final Probe probe;

    ContentReader(Probe probe) {
        this.probe = probe;
    }

    /** The names at the top of a file, by which files of other names are found to be alike. */
    Optional<Set<String>> fieldNames(DataEntry file) {
        FileFormat format = requireNonNull(file.format());
        if (format == FileFormat.INSTRUMENT || format == FileFormat.HDF5) {
            return Optional.of(Set.of());
        }
        FileGroup alone = new FileGroup(null, "", format, "", true);
        alone.settings.add(format == FileFormat.TEXT ? HEADER_LINES : "nrows: 5");
        file.survives(() -> add(file, alone));
        return Optional.of(Objects.requireNonNullElse(alone.content.items(), alone.content).fields().keySet().stream()
                        .map(FieldName::name)
                        .collect(Collectors.toSet()))
                .filter(names -> !names.isEmpty());
    }

    /** Reads the files, and takes those out of the group that fail; all, if they have nothing to make records of. */
    void read(FileGroup group) {
        if (group.format() == FileFormat.TEXT) {
            group.settings.add(HEADER_LINES);
        } else if (group.format() == FileFormat.TABLE || group.format() == FileFormat.WORKBOOK) {
            ColumnSurvey.prepare(group, probe);
        }
        group.entries.removeIf(file -> !file.survives(() -> add(file, group)));
        SeenStructure rows = Objects.requireNonNullElse(group.content.items(), group.content);
        if (rows.fields().isEmpty()) {
            group.entries.forEach(file -> file.whyUnused = "no header, table or named values were found");
            group.entries.clear();
        }
    }

    private void add(DataEntry file, FileGroup group) throws IOException {
        FileFormat format = group.format();
        String settings = String.join(", ", group.settings);
        if (format.hasRows()) {
            Set<String> rowNames = new HashSet<>();
            probe.forEachChild(group.converter(), settings, file.path, row -> {
                if (!rowNames.add(row.element().name())) {
                    throw new InputException(
                            "its rows have more cells than its header, and the first does not tell them apart");
                }
                group.content.addItem(((ValueElement) row.element()).value(), rowNames.size() - 1, file, false);
            });
        } else if (format == FileFormat.TEXT) {
            headerLines(file, settings).forEach(line -> group.content.add(line, file, true));
        } else if (format == FileFormat.MARKDOWN || format == FileFormat.HDF5) {
            group.content.add(members(group.converter(), file.path, 0), file, format == FileFormat.MARKDOWN);
        } else {
            probe.forEachChild(
                    group.converter(),
                    file.path,
                    root -> group.content.add(
                            document(root, format), file, format == FileFormat.XML || format == FileFormat.INI));
        }
    }

    private Value document(ElementPath root, FileFormat format) throws IOException {
        if (root.element() instanceof ValueElement document) {
            return format == FileFormat.INSTRUMENT
                    ? HeaderChoice.of((MappingValue) document.value())
                    : document.value();
        }
        return tag(root, 0);
    }

    /** A header starts near the top. A log repeats its few labels, and prose has a colon only here and there. */
    private List<MappingValue> headerLines(DataEntry file, String settings) throws IOException {
        List<MappingValue> lines = new ArrayList<>();
        if (NO_DATA.matcher(file.name()).matches()) {
            return lines;
        }
        probe.forEachChild(FileFormat.TEXT.converter(), settings, file.path, line -> {
            String text = ((ValueElement) line.element()).value().text();
            Matcher setting = HEADER_LINE.matcher(text.length() > LONGEST_HEADER_LINE ? "" : text);
            if (setting.matches()
                    && (!lines.isEmpty() || Integer.parseInt(line.element().name()) <= LATEST_HEADER_START)) {
                lines.add(MappingValue.of(
                        Map.of(new FieldName(setting.group(1), Access.LINE).key(), Value.of(setting.group(2)))));
            }
        });
        return 2 * lines.stream().map(line -> line.name(0)).distinct().count() > lines.size() ? lines : List.of();
    }

    /** The entries of a Markdown header; or the attributes, single values and groups of an HDF5 group. */
    MappingValue members(String type, ElementPath owner, int depth) throws IOException {
        Map<String, Value> members = new LinkedHashMap<>();
        probe.forEachChild(type, owner, child -> {
            String key = new FieldName(child.element().name(), Access.OBJECT).key();
            if (child.element() instanceof ValueElement entry) {
                members.put(entry.name(), entry.value());
            } else if (probe.is("H5Group", child) && depth < DEEPEST_GROUP) {
                members.put(key, members("H5Group", child, depth + 1));
            } else if (probe.is("H5Dataset", child)) {
                probe.forEachChild("H5Dataset", child, part -> {
                    if (part.element() instanceof ScalarElement value
                            && value.name().equals(Hdf5Converters.VALUE_NAME)) {
                        members.put(key, value.value());
                    }
                });
            }
        });
        return MappingValue.of(members);
    }

    /** Tags go by their local names. Attributes in a namespace, such as a schema's location, are left out. */
    private MappingValue tag(ElementPath tag, int depth) throws IOException {
        Map<String, Value> entries = new LinkedHashMap<>();
        Map<String, List<Value>> inner = new LinkedHashMap<>();
        probe.forEachChild("XMLTag", tag, child -> {
            if (child.element() instanceof ValueElement text) {
                if (!text.name().startsWith("{") && !text.value().text().isEmpty()) {
                    entries.put(text.name(), text.value());
                }
            } else if (probe.is("XMLTag", child) && depth < DEEPEST_TAG) {
                String way = child.element().name().replaceFirst("\\[\\d+]$", "");
                String name = way.substring(Math.max(way.lastIndexOf('/'), way.lastIndexOf('}')) + 1);
                inner.computeIfAbsent(new FieldName(name, Access.TAG).key(), unused -> new ArrayList<>())
                        .add(tag(child, depth + 1));
            }
        });
        inner.forEach((key, tags) -> entries.put(key, new ListValue(tags)));
        return MappingValue.of(entries);
    }
}
