package dev.grazer.convert.draft.survey;

import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.text.regex.PythonPattern;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files or folders that one node of the cfood is for. */
public abstract sealed class EntrySet permits FolderLevel, FileGroup {
    final List<DataEntry> entries = new ArrayList<>();

    private final @Nullable FolderLevel parent;
    private final String pattern;
    private final PythonPattern compiled;

    EntrySet(@Nullable FolderLevel parent, String pattern) {
        this.parent = parent;
        this.pattern = pattern;
        compiled = PythonPattern.compile("(?:" + pattern + ")$", false);
    }

    /** The level of the folders that they lie in; null for the top of the data. */
    public @Nullable FolderLevel parent() {
        return parent;
    }

    /** For a whole name, but without a mark for its end. */
    public String pattern() {
        return pattern;
    }

    /** The type of the node. */
    public abstract String converter();

    /** What to call the node and its records. */
    public abstract String title();

    public boolean hasEntryNamed(String name) {
        return entries.stream().anyMatch(entry -> entry.name().equals(name));
    }

    /** What lies beside the entries and fits the pattern, but is something else or cannot be read. */
    public List<DataEntry> strangers() {
        Set<DataEntry> own = new HashSet<>(entries);
        boolean takesFolders = converter().equals(DataEntry.DIRECTORY);
        return parent == null
                ? List.of()
                : parent.content()
                        .filter(entry ->
                                entry.isFile() != takesFolders || converter().equals(FileFormat.CRATE.converter()))
                        .filter(entry -> !own.contains(entry) && matches(entry))
                        .toList();
    }

    boolean matches(DataEntry entry) {
        return compiled.match(entry.name(), PythonPattern.Groups.IGNORE);
    }
}
