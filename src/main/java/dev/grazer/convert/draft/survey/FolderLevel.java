package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Like folders, or archives, in the folders of the level above. */
public final class FolderLevel extends EntrySet {
    private static final Pattern GENERAL_PLURAL =
            Pattern.compile("(?i)(raw[_ -]?)?(files|results|analysis|docs|others|sources)");

    final List<FolderLevel> levels = new ArrayList<>();
    final List<FileGroup> groups = new ArrayList<>();

    private final String converter;
    private final List<NameShape.NamePart> parts;
    private final boolean isPlain;

    FolderLevel(@Nullable FolderLevel parent, String converter, NameShape shape, boolean isPlain) {
        super(parent, shape.pattern());
        this.converter = converter;
        this.parts = shape.parts();
        this.isPlain = isPlain;
    }

    public List<FolderLevel> levels() {
        return levels;
    }

    public List<FileGroup> groups() {
        return groups;
    }

    public List<NameShape.NamePart> parts() {
        return parts;
    }

    /** Whether it is a folder of one fixed name, such as {@code raw}, which only sorts files and gets no record. */
    public boolean isPlain() {
        return isPlain;
    }

    /** The nearest level, from this one upwards, whose folders have records. */
    public FolderLevel owner() {
        return isPlain ? requireNonNull(parent()).owner() : this;
    }

    public boolean hasFiles() {
        return content().anyMatch(DataEntry::isFile);
    }

    @Override
    public String converter() {
        return converter;
    }

    /** By a label in the names, by the folder around them, or else by what such folders usually are. */
    @Override
    public String title() {
        FolderLevel above = parent();
        if (above == null || isPlain || !converter.equals(DataEntry.DIRECTORY)) {
            return above == null ? "Dataset" : isPlain ? entries.get(0).name() : "Archive";
        }
        if (above.isPlain
                && above.title().endsWith("s")
                && !GENERAL_PLURAL.matcher(above.title()).matches()) {
            return NameGrammar.singular(above.title());
        }
        boolean isDated = parts.stream().anyMatch(part -> part.type() == FieldType.DATETIME);
        Optional<String> label = parts.stream()
                .filter(part -> part.isLabel() && part.name().length() > 2)
                .map(part -> NameShape.LABELS.getOrDefault(part.name(), part.name()))
                .findFirst();
        if (isDated || label.isPresent()) {
            return isDated ? "Experiment" : label.get();
        }
        if (above.owner().parent() != null) {
            return above.owner().title().equals("Folder") ? "Subfolder" : "Folder";
        }
        return hasLevelsWithRecords() ? "Project" : "Folder";
    }

    private boolean hasLevelsWithRecords() {
        return levels.stream().anyMatch(level -> !level.isPlain || level.hasLevelsWithRecords());
    }

    boolean liesIn(FolderLevel other) {
        FolderLevel above = parent();
        return equals(other) || (above != null && above.liesIn(other));
    }

    /** The folder of this level that an entry lies in. */
    DataEntry folderOf(DataEntry entry) {
        DataEntry folder = entry;
        while (folder.path.depth() > entries.get(0).path.depth()) {
            folder = requireNonNull(folder.parent);
        }
        return folder;
    }

    Stream<DataEntry> content() {
        return entries.stream().flatMap(folder -> folder.children.stream());
    }

    public Stream<FolderLevel> withDescendants() {
        return Stream.concat(Stream.of(this), levels.stream().flatMap(FolderLevel::withDescendants));
    }
}
