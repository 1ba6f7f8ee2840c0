package dev.grazer.convert.basic;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.ElementPath;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.Template;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A node's {@code inherit}: the JSON and YAML files further up whose mappings lie under that of the matched file. */
final class InheritedFiles {
    private static final String KEY = "inherit";
    private static final String NOTHING = "(?!)";
    private static final Pattern SPECIAL_IN_PATTERNS = Pattern.compile("[^\\p{L}\\p{N}_]");
    private static final Comparator<UserFile> LONGEST_NAME_LAST = Comparator.<UserFile>comparingInt(
                    file -> file.shown().length())
            .thenComparing(UserFile::shown, Names.BY_CODE_POINT);

    private final List<Template> patterns = new ArrayList<>();
    private final BiFunction<UserFile, Warnings, Value> reader;

    /** The reader is for files whose names tell neither JSON nor YAML. */
    InheritedFiles(NodeSettings node, BiFunction<UserFile, Warnings, Value> reader) {
        this.reader = reader;
        node.get(KEY).ifPresent(written -> {
            for (YamlNode item : written instanceof YamlNode.Sequence list ? list.items() : List.of(written)) {
                patterns.add(Template.of(item.asText().orElseThrow(() -> item.mustBe(KEY, "a list of patterns"))));
            }
        });
    }

    boolean isEmpty() {
        return patterns.isEmpty();
    }

    /**
     * The mapping, laid over those that it inherits.
     *
     * @param isPeer tells the names in the file's own folder that are no more general than the file itself
     */
    MappingValue under(MappingValue own, Scope scope, Predicate<String> isPeer) {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (UserFile file : farthestFirst(scope, isPeer)) {
            scope.dependOn(file.path());
            putAll(mapping(read(file, scope), file), entries);
        }
        putAll(own, entries);
        return MappingValue.of(entries);
    }

    private List<UserFile> farthestFirst(Scope scope, Predicate<String> isPeer) {
        List<PythonPattern> filled =
                patterns.stream().map(pattern -> fill(pattern, scope)).toList();
        List<UserFile> files = new ArrayList<>();
        Predicate<String> passedOver = isPeer;
        for (ElementPath entry = scope.path(); entry.parent() != null; entry = requireNonNull(entry.parent())) {
            UserFile file = entry.source().file();
            UserFile folder = new UserFile(
                    requireNonNull(file.path().getParent()),
                    file.shown().substring(0, file.shown().lastIndexOf('/') + 1));
            // The folder counts too, so that a file that turns up later is noticed.
            scope.dependOn(folder.path());
            files.addAll(0, matching(folder, filled, passedOver));
            passedOver = name -> false;
            if (!(requireNonNull(entry.parent()).element() instanceof DirectoryElement)) {
                break;
            }
        }
        return files;
    }

    private static List<UserFile> matching(
            UserFile folder, List<PythonPattern> patterns, Predicate<String> passedOver) {
        List<UserFile> found = new ArrayList<>();
        for (PythonPattern pattern : patterns) {
            DirectoryStream.Filter<Path> fits = entry -> {
                String name = String.valueOf(entry.getFileName());
                return pattern.match(name, PythonPattern.Groups.IGNORE)
                        && !name.startsWith("._")
                        && !passedOver.test(name)
                        && !Files.isDirectory(entry);
            };
            int start = found.size();
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.path(), fits)) {
                entries.forEach(entry -> found.add(folder.child(entry)));
            } catch (IOException e) {
                throw InputException.unreadable(folder.shown(), e);
            } catch (DirectoryIteratorException e) {
                throw InputException.unreadable(folder.shown(), requireNonNull(e.getCause()));
            }
            found.subList(start, found.size()).sort(LONGEST_NAME_LAST);
        }
        return found;
    }

    private static PythonPattern fill(Template pattern, Scope scope) {
        String source = pattern.fill(name -> {
            Value value = scope.lookUp(name);
            if (value == null) {
                throw new InputException(KEY + ": the variable " + Messages.quote(name) + " is not defined");
            }
            return Value.of("(?:" + literally(value) + ")");
        });
        try {
            return PythonPattern.compile(source, false);
        } catch (InputException e) {
            throw new InputException(KEY + ": " + e.problem());
        }
    }

    /** A pattern for this very value, or for any item of a list. */
    private static String literally(Value value) {
        if (value instanceof ListValue list) {
            return list.items().stream()
                    .map(InheritedFiles::literally)
                    .reduce((a, b) -> a + "|" + b)
                    .orElse(NOTHING);
        }
        return value.isNull()
                ? NOTHING
                : SPECIAL_IN_PATTERNS.matcher(value.text()).replaceAll("\\\\$0");
    }

    private Value read(UserFile file, Warnings warnings) {
        String name = Names.fold(PackedFiles.plainName(file.shown()));
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "json" -> DocumentConverter.readJson(file, warnings);
            case "yml", "yaml" -> DocumentConverter.readYaml(file, warnings);
            default -> reader.apply(file, warnings);
        };
    }

    /** An empty YAML file says nothing. */
    static MappingValue mapping(Value document, UserFile file) {
        if (document instanceof MappingValue mapping) {
            return mapping;
        }
        if (document.isNull()) {
            return MappingValue.EMPTY;
        }
        throw new InputException(file.location(), "holds no mapping, which " + KEY + " needs");
    }

    private static void putAll(MappingValue mapping, Map<String, Value> entries) {
        for (int i = 0; i < mapping.size(); i++) {
            entries.put(mapping.name(i), mapping.value(i));
        }
    }
}
