package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.convert.generate.Quoting;
import dev.grazer.convert.inspect.FileFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the files of one level into groups: those whose names differ only in their numbers, or that have nearly the same fields. */
final class FileSorting {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /** With more kinds of name than this, the files of an extension are taken to be alike. */
    private static final int MOST_NAMES = 30;

    private record FileKindByName(FileFormat format, String ending, String isaTitle) {}

    private FileSorting() {}

    /** The groups, the largest first. Their files are still unread. */
    static List<FileGroup> groups(FolderLevel level, List<DataEntry> files, ContentReader reader) {
        Map<FileKindByName, Map<String, List<DataEntry>>> sorts = new LinkedHashMap<>();
        for (DataEntry file : files) {
            sorts.computeIfAbsent(
                            new FileKindByName(requireNonNull(file.format()), ending(file.name()), isaTitle(file)),
                            unused -> new LinkedHashMap<>())
                    .computeIfAbsent(pattern(file.name()), unused -> new ArrayList<>())
                    .add(file);
        }
        List<FileGroup> groups = new ArrayList<>();
        sorts.forEach((sort, byPattern) -> {
            Map<Set<String>, List<DataEntry>> alike = new LinkedHashMap<>();
            byPattern.forEach((pattern, named) -> {
                boolean compares = byPattern.size() > 1 && byPattern.size() <= MOST_NAMES;
                Set<String> fields =
                        compares ? reader.fieldNames(named.get(0)).orElse(Set.of("/" + pattern)) : Set.of();
                Set<String> known = alike.keySet().stream()
                        .filter(other ->
                                NameGrammar.overlap(fields, other) > (sort.format() == FileFormat.TEXT ? 0.4 : 0.75))
                        .findFirst()
                        .orElse(fields);
                alike.computeIfAbsent(known, unused -> new ArrayList<>()).addAll(named);
            });
            alike.values().forEach(members -> groups.add(group(level, sort, members)));
        });
        groups.sort(Comparator.comparingInt(group -> -group.entries.size()));
        return groups;
    }

    private static FileGroup group(FolderLevel level, FileKindByName sort, List<DataEntry> members) {
        Set<String> patterns =
                members.stream().map(file -> pattern(file.name())).collect(Collectors.toCollection(TreeSet::new));
        String first = members.get(0).name();
        FileGroup group;
        if (patterns.size() == 1) {
            String title = first.substring(0, first.length() - sort.ending().length());
            group = new FileGroup(
                    level,
                    pattern(first),
                    sort.format(),
                    title(title, level, sort),
                    !DIGITS.matcher(title).find());
        } else {
            String suffix = members.stream()
                    .map(DataEntry::name)
                    .reduce(FileSorting::commonSuffix)
                    .orElseThrow();
            // Only whole words are worth matching.
            suffix = suffix.replaceFirst("^[^._ -]*", "");
            String stem = suffix.substring(
                    0, Math.max(0, suffix.length() - sort.ending().length()));
            // Like tables in many folders often differ in the middle of their names, and agree in their first word.
            String prefix = first.replaceFirst("(?s)(?<=[_ -]).*", "");
            boolean sharesPrefix = !prefix.equals(first)
                    && members.stream().allMatch(file -> file.name().startsWith(prefix));
            String pattern = (sharesPrefix ? Quoting.pattern(prefix) + ".*" : FolderSorting.ANY_NAME) + pattern(suffix);
            String title = title((sharesPrefix ? prefix : "") + stem, level, sort);
            group = new FileGroup(level, pattern, sort.format(), title, false);
            group.entries.addAll(members);
            if (!group.strangers().isEmpty() && patterns.size() <= MOST_NAMES) {
                group = new FileGroup(level, "(?:" + String.join("|", patterns) + ")", sort.format(), title, false);
            }
            group.entries.clear();
        }
        members.stream().filter(group::matches).forEach(group.entries::add);
        return group;
    }

    /** ISA-Tab tells by a letter what a table lists. Empty for any other file. */
    private static String isaTitle(DataEntry file) {
        boolean isIsa = file.name().matches("[sa]_.*\\.txt")
                && requireNonNull(file.parent).children.stream()
                        .anyMatch(other -> other.name().matches("i_.*\\.txt"));
        return !isIsa ? "" : file.name().startsWith("s") ? "Sample" : "Assay";
    }

    /** The words of the name; or else the folder's name, or the extension. */
    private static String title(String stem, FolderLevel level, FileKindByName sort) {
        if (!sort.isaTitle().isEmpty()) {
            return sort.isaTitle();
        }
        String words = DIGITS.matcher(stem).replaceAll(" ").replaceAll("^[\\s._-]+|[\\s._-]+$", "");
        if (words.codePoints().filter(Character::isLetter).count() > 1) {
            return words;
        }
        return level.isPlain() && level.title().endsWith("s")
                ? level.title()
                : words + " " + FileFormat.extension("x" + sort.ending())
                        + (sort.format().hasRows() ? " row" : " file");
    }

    /** The extension with its dot, and that of a compression. A number is none. */
    private static String ending(String name) {
        String extension = FileFormat.extension(name);
        return extension.matches("[a-z][a-z0-9]*")
                ? name.substring(PackedFiles.plainName(name).lastIndexOf('.'))
                : "";
    }

    static String pattern(String name) {
        String ending = ending(name);
        return Stream.of(DIGITS.split(name.substring(0, name.length() - ending.length()), -1))
                        .map(Quoting::pattern)
                        .collect(Collectors.joining("\\d+"))
                + Quoting.pattern(ending);
    }

    private static String commonSuffix(String one, String other) {
        int length = 0;
        while (length < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - length) == other.charAt(other.length() - 1 - length)) {
            length++;
        }
        return one.substring(one.length() - length);
    }
}
