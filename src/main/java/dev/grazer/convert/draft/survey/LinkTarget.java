package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records that values elsewhere may name: the folders of a level, or the rows of like tables by their key. */
public final class LinkTarget {
    final Map<DataEntry, Set<String>> keysByFolder = new HashMap<>();

    /** Whether the key alone tells them apart in the whole of the data, and not only within a folder. */
    boolean isWide;

    private final EntrySet source;
    private final String title;
    private final FolderLevel level;
    private final @Nullable SeenStructure rows;

    LinkTarget(EntrySet source, String title, @Nullable SeenStructure rows) {
        this.source = source;
        this.title = title;
        this.level = requireNonNull(source.parent()).owner();
        this.rows = rows;
        if (rows == null) {
            source.entries.forEach(folder -> add(folder, Set.of(KeyCandidates.comparable(Value.of(folder.name())))));
        } else {
            rows.keyValues().forEach(this::add);
        }
    }

    private void add(DataEntry entry, Set<String> keys) {
        keysByFolder.merge(level.folderOf(entry), keys, (some, more) -> {
            Set<String> all = some instanceof LinkedHashSet ? some : new LinkedHashSet<>(some);
            all.addAll(more);
            return all;
        });
    }

    public EntrySet source() {
        return source;
    }

    public String title() {
        return title;
    }

    /** Null for folders. */
    public @Nullable SeenStructure rows() {
        return rows;
    }

    /** The level whose record identifies them, along with their key. */
    public FolderLevel scope() {
        FolderLevel scope = level;
        while (isWide && scope.parent() != null) {
            scope = requireNonNull(scope.parent());
        }
        return scope;
    }

    FieldName key() {
        return rows == null ? FieldName.ofKey("name") : rows.key().get(0);
    }

    FieldType keyType() {
        return rows == null ? FieldType.TEXT : rows.single(key()).orElseThrow().type();
    }

    /** Whether no key occurs twice in one folder of its level, or else in all of them together. */
    boolean isUnique(boolean everywhere) {
        long count = rows == null
                ? source.entries.size()
                : rows.keyValues().values().stream().mapToLong(Set::size).sum();
        Stream<Set<String>> sets = keysByFolder.values().stream();
        return count
                == (everywhere
                        ? sets.flatMap(Set::stream).distinct().count()
                        : sets.mapToLong(Set::size).sum());
    }

    FolderLevel level() {
        return level;
    }
}
