package dev.grazer.convert.generate;

import dev.grazer.element.Directories;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.ElementPath;
import dev.grazer.element.PathElement;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads every file below a folder once. Hidden files and folders are passed over. */
final class FolderSurvey {
    private static final int MOST_GROUPS_OF_A_FORMAT = 20;
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    /**
     * A file or folder that cannot be read.
     *
     * @param names the way to it, from below the surveyed folder
     */
    record Unreadable(List<String> names, boolean isFolder, String reason) {
        String name() {
            return names.get(names.size() - 1);
        }

        String consequence() {
            return (isFolder ? " is left out: " : " is only a File: ") + reason;
        }
    }

    /** What all folders at one depth hold: the groups of the files that could be read, and the names of those. */
    record Level(Set<FileGroup> groups, Set<String> readNames) {}

    private record Entry(ElementPath path, List<String> names, FileFormat format) {
        String name() {
            return path.element().name();
        }
    }

    final List<Level> levels = new ArrayList<>();
    final List<Unreadable> unreadable = new ArrayList<>();
    long files;

    private final Set<Path> ownFiles;
    private final List<Entry> entries = new ArrayList<>();
    private final Probe probe = new Probe();

    /** The own files are those that are about to be written, and are no data. */
    FolderSurvey(UserFile folder, Collection<Path> ownFiles) {
        this.ownFiles = ownFiles.stream().map(Path::normalize).collect(Collectors.toSet());
        DirectoryElement root = new DirectoryElement("data", folder, false);
        list(ElementPath.root(root), Directories.list(root, Warnings.IGNORE), List.of());
        entries.stream()
                .collect(Collectors.groupingBy(Entry::format, TreeMap::new, Collectors.toList()))
                .forEach(this::read);
    }

    private void list(ElementPath folder, List<PathElement> content, List<String> above) {
        if (levels.size() == folder.depth()) {
            levels.add(new Level(new LinkedHashSet<>(), new HashSet<>()));
        }
        for (PathElement entry : content) {
            if (entry.name().startsWith(".")
                    || ownFiles.contains(entry.file().path().normalize())) {
                continue;
            }
            List<String> names =
                    Stream.concat(above.stream(), Stream.of(entry.name())).toList();
            if (entry instanceof DirectoryElement inner) {
                listFolder(inner, folder.child(inner), names);
            } else {
                files++;
                FileFormat.of(entry.name())
                        .ifPresent(format -> entries.add(new Entry(folder.child(entry), names, format)));
            }
        }
    }

    private void listFolder(DirectoryElement folder, ElementPath path, List<String> names) {
        try {
            list(path, Directories.list(folder, Warnings.IGNORE), names);
            levels.get(names.size() - 1).readNames().add(folder.name());
        } catch (InputException e) {
            unreadable.add(new Unreadable(names, true, e.problem()));
        }
    }

    /** Names that differ only in their numbers make one group, unless that would make many. */
    private void read(FileFormat format, List<Entry> ofFormat) {
        boolean oneGroup = format.isUniform()
                || ofFormat.stream()
                                .map(entry -> pattern(entry.name()))
                                .distinct()
                                .count()
                        > MOST_GROUPS_OF_A_FORMAT;
        Map<String, FileGroup> groups = new HashMap<>();
        for (Entry entry : ofFormat) {
            FileGroup group = groups.computeIfAbsent(
                    oneGroup ? format.anyName() : pattern(entry.name()),
                    pattern -> new FileGroup(format, pattern, oneGroup ? "" : title(entry.name()), probe));
            try {
                group.read(entry.path());
                Level level = levels.get(entry.names().size() - 1);
                level.groups().add(group);
                level.readNames().add(entry.name());
            } catch (IOException | RuntimeException | StackOverflowError e) {
                // Whatever a converter fails with, the crawl would fail with it too.
                unreadable.add(new Unreadable(entry.names(), false, reason(e)));
            }
        }
    }

    private static String reason(Throwable failure) {
        if (failure instanceof InputException fault) {
            return fault.problem();
        }
        return failure instanceof IOException io ? InputException.reason(io) : failure.toString();
    }

    private static String pattern(String name) {
        return Stream.of(DIGITS.split(name, -1)).map(Quoting::pattern).collect(Collectors.joining(DIGITS.pattern()));
    }

    private static String title(String name) {
        return DIGITS.matcher(name.substring(0, name.lastIndexOf('.'))).replaceAll(" ");
    }
}
