package dev.grazer.convert.draft.survey;

import dev.grazer.convert.generate.Quoting;
import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.entity.DateTimes;
import dev.grazer.text.Names;
import dev.grazer.text.Template;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sorts the folders inside one level into levels: by the shape of their names, and else by what they hold. */
final class FolderSorting {
    static final String ANY_NAME = "[^.].*";

    private static final int MOST_LEVELS = 8;
    private static final double ALIKE = 0.5;
    private static final double DOMINANT = 0.7;

    /** Folders whose names have one shape; or, without a shape, one and the same name. */
    private record NameCluster(@Nullable NameShape shape, List<DataEntry> folders) {
        /** The extensions of the files, and the names of the folders, without their digits. */
        Set<String> content() {
            return folders.stream()
                    .flatMap(folder -> folder.children.stream())
                    .map(entry -> entry.isFile()
                            ? FileFormat.extension(entry.name())
                            : "/" + entry.name().replaceAll("\\d.*", ""))
                    .collect(Collectors.toSet());
        }
    }

    private final FolderLevel parent;
    private final List<DataEntry> left;
    private final List<FolderLevel> levels = new ArrayList<>();

    private FolderSorting(FolderLevel parent, List<DataEntry> folders) {
        this.parent = parent;
        this.left = new ArrayList<>(folders);
    }

    static List<FolderLevel> levels(FolderLevel parent, List<DataEntry> opened) {
        FolderSorting sorting = new FolderSorting(parent, opened);
        sorting.addFolders(opened.stream().filter(entry -> !entry.isFile()).toList());
        sorting.add(FileFormat.ZIP.converter(), new NameShape(ANY_NAME + "\\.(?i:zip)", List.of()), false);
        sorting.add(
                FileFormat.TAR.converter(),
                new NameShape(ANY_NAME + "\\.(?i:tar(\\.(gz|bz2|xz))?|tgz|tbz2|txz)", List.of()),
                false);
        return sorting.levels;
    }

    private void addFolders(List<DataEntry> folders) {
        List<NameCluster> apart = new ArrayList<>();
        for (List<NameCluster> family : families(clusters(folders))) {
            NameCluster largest = family.get(0);
            int size = family.stream()
                    .mapToInt(cluster -> cluster.folders().size())
                    .sum();
            if (family.size() == 1
                    || (largest.shape() != null && largest.folders().size() >= DOMINANT * size)) {
                apart.addAll(family.size() == 2 ? family : List.of(largest));
            } else if (family.stream()
                    .allMatch(cluster -> cluster.shape() != null
                            && cluster.shape().parts().stream()
                                    .anyMatch(part -> NameShape.LABELS.containsKey(part.name())))) {
                apart.addAll(family);
            }
        }
        // A fixed name comes first, and a shape with many parts before one with few, which might match its names too.
        apart.stream()
                .sorted(Comparator.comparingInt(cluster -> -cluster.folders().size()))
                .limit(MOST_LEVELS)
                .sorted(Comparator.comparingInt(cluster -> cluster.shape() == null
                        ? Integer.MIN_VALUE
                        : -cluster.shape().parts().size()))
                .forEach(cluster -> add(DataEntry.DIRECTORY, shapeOf(cluster), cluster.shape() == null));
        add(DataEntry.DIRECTORY, new NameShape(ANY_NAME, List.of()), false);
    }

    private static List<NameCluster> clusters(List<DataEntry> folders) {
        Map<String, Long> labelCounts = folders.stream()
                .map(DataEntry::name)
                .distinct()
                .flatMap(NameShape::labelsIn)
                .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        Set<String> labels = labelCounts.keySet().stream()
                .filter(label ->
                        labelCounts.getOrDefault(label, 0L) > 1 || NameShape.LABELS.containsKey(Names.fold(label)))
                .collect(Collectors.toSet());
        Map<String, NameCluster> clusters = new LinkedHashMap<>();
        for (DataEntry folder : folders) {
            NameShape shape = NameShape.of(folder.name(), labels).orElse(null);
            clusters.computeIfAbsent(
                            shape == null ? "/" + folder.name() : shape.pattern(),
                            unused -> new NameCluster(shape, new ArrayList<>()))
                    .folders()
                    .add(folder);
        }
        return clusters.values().stream()
                .sorted(Comparator.comparingInt(cluster -> -cluster.folders().size()))
                .toList();
    }

    /** Clusters that hold like things, each family with its largest first. */
    private static Collection<List<NameCluster>> families(List<NameCluster> clusters) {
        Map<Set<String>, List<NameCluster>> families = new LinkedHashMap<>();
        for (NameCluster cluster : clusters) {
            Set<String> content = cluster.content();
            Set<String> known = families.keySet().stream()
                    .filter(other -> NameGrammar.overlap(content, other) > ALIKE)
                    .findFirst()
                    .orElse(content);
            families.computeIfAbsent(known, unused -> new ArrayList<>()).add(cluster);
        }
        return families.values();
    }

    private static NameShape shapeOf(NameCluster cluster) {
        NameShape shape = cluster.shape();
        if (shape == null) {
            return new NameShape(Quoting.pattern(cluster.folders().get(0).name()), List.of());
        }
        PythonPattern whole = PythonPattern.compile(shape.pattern() + "$", false);
        long bare = cluster.folders().stream()
                .filter(folder -> whole.match(folder.name(), PythonPattern.Groups.IGNORE))
                .count();
        return bare == cluster.folders().size() ? shape : shape.withWords(bare == 0);
    }

    /** Adds a level of all that is left and fits the shape. Its pattern leaves the earlier levels their names. */
    private void add(String converter, NameShape shape, boolean isPlain) {
        FolderLevel trial = new FolderLevel(parent, converter, shape, isPlain);
        String others = levels.stream()
                .filter(earlier -> earlier.converter().equals(converter)
                        && earlier.entries.stream().anyMatch(trial::matches))
                .map(earlier -> earlier.pattern().replaceAll("\\(\\?P<\\w+>", "(?:"))
                .collect(Collectors.joining("|"));
        String pattern = (others.isEmpty() ? "" : "(?!(?:" + others + ")$)") + shape.pattern();
        FolderLevel level = new FolderLevel(parent, converter, new NameShape(pattern, shape.parts()), isPlain);
        left.stream()
                .filter(entry -> converter.equals(entry.opener) && level.matches(entry) && fits(entry, shape))
                .forEach(level.entries::add);
        left.removeAll(new HashSet<>(level.entries));
        if (!level.entries.isEmpty()) {
            levels.add(level);
        }
    }

    /** A pattern also matches a day that does not exist, and a number that no store holds. */
    private static boolean fits(DataEntry folder, NameShape shape) {
        Map<String, Value> groups = new HashMap<>();
        PythonPattern.compile("(?:" + shape.pattern() + ")$", false)
                .match(folder.name(), (name, text) -> groups.put(name, Value.of(Objects.requireNonNullElse(text, ""))));
        return shape.parts().stream().allMatch(part -> {
            String text = Template.of(part.value()).fill(groups::get);
            return part.type() == FieldType.DATETIME
                    ? DateTimes.parse(text).isPresent()
                    : part.type() == FieldType.TEXT || text.length() <= 18;
        });
    }
}
