package dev.grazer.convert.draft.survey;

import dev.grazer.convert.generate.Quoting;
import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the levels of a folder and the groups of its files, and reads each file that a cfood would. */
public final class FolderSurvey {
    // These keep a draft short.
    private static final int MOST_LEVELS = 30;
    private static final int MOST_GROUPS = 40;
    private static final int MOST_GROUPS_OF_A_LEVEL = 25;

    private final Probe probe = new Probe(List.of(), Warnings.IGNORE);
    private final ContentReader reader = new ContentReader(probe);
    private final BidsSurvey bids = new BidsSurvey(probe);
    private final @Nullable ReadyKind wanted;
    private final DataEntry root;
    private final EntrySet top;
    private int groupsLeft = MOST_GROUPS;

    /**
     * Surveys a folder.
     *
     * @param ownFiles those that are about to be written, and are no data
     * @param wanted the only kind of data to read; null for all that is found
     */
    public FolderSurvey(UserFile folder, Collection<Path> ownFiles, @Nullable ReadyKind wanted) throws IOException {
        this.wanted = wanted;
        try (DataTree tree = new DataTree(folder, ownFiles, probe)) {
            root = tree.root;
            top = surveyTop();
            bids.finish(root, reader);
        }
    }

    /** The data folder: a level, or a group if it has a ready cfood as a whole. */
    public EntrySet top() {
        return top;
    }

    public BidsSurvey bids() {
        return bids;
    }

    public long fileCount() {
        return root.withDescendants().filter(DataEntry::isFile).count();
    }

    /** The ways to the files that are not read, and to the folders that cannot be listed, by the reason. */
    public Map<String, List<String>> unused() {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        root.withDescendants()
                .filter(entry -> !entry.isRead && (entry.isFile() || entry.opener == null))
                .forEach(entry -> byReason.computeIfAbsent(
                                Objects.requireNonNullElse(entry.whyUnused, "the draft would grow too long"),
                                unused -> new ArrayList<>())
                        .add(String.join("/", entry.way())));
        return byReason;
    }

    private EntrySet surveyTop() {
        ReadyKind kind = kindOf(root);
        boolean holdsDatasets =
                root.withDescendants().anyMatch(entry -> !entry.isFile() && kindOf(entry) == ReadyKind.BIDS);
        if (kind != null || (wanted == ReadyKind.BIDS && !holdsDatasets)) {
            FileGroup whole = new FileGroup(null, ".*", kind != null ? kind : ReadyKind.BIDS);
            whole.entries.add(root);
            readReady(whole);
            if (!whole.entries.isEmpty()) {
                return whole;
            }
        }
        FolderLevel level = new FolderLevel(null, DataEntry.DIRECTORY, new NameShape(".*", List.of()), false);
        level.entries.add(root);
        List<FolderLevel> levels = new ArrayList<>(List.of(level));
        for (int i = 0; i < levels.size(); i++) {
            fill(levels.get(i), MOST_LEVELS - levels.size());
            levels.addAll(levels.get(i).levels);
        }
        if (wanted != null && levels.stream().allMatch(found -> found.groups.isEmpty())) {
            FileGroup none = new FileGroup(level, wanted.usualNames(), wanted);
            none.features.addAll(ImageFeatures.ALL);
            level.groups.add(none);
        }
        return level;
    }

    private @Nullable ReadyKind kindOf(DataEntry entry) {
        ReadyKind kind = ReadyKind.of(entry, probe);
        return wanted == null || kind == wanted ? kind : null;
    }

    private void fill(FolderLevel level, int mostLevels) {
        Map<ReadyKind, List<DataEntry>> ready = new EnumMap<>(ReadyKind.class);
        List<DataEntry> opened = new ArrayList<>();
        List<DataEntry> files = new ArrayList<>();
        level.content().forEach(entry -> {
            ReadyKind kind = kindOf(entry);
            if (kind != null) {
                ready.computeIfAbsent(kind, unused -> new ArrayList<>()).add(entry);
            } else if (entry.opener != null) {
                opened.add(entry);
            } else if (entry.format() != null
                    && entry.format() != FileFormat.ZIP
                    && entry.format() != FileFormat.TAR
                    && wanted == null) {
                files.add(entry);
            } else if (entry.whyUnused == null) {
                entry.whyUnused =
                        wanted == null ? "Grazer does not know the format" : "the template is for other files";
            }
        });
        ready.forEach((kind, entries) -> keepIfRead(readReady(readyGroup(level, kind, entries)), level));
        for (FileGroup group : FileSorting.groups(level, files, reader)) {
            if (groupsLeft > 0 && level.groups.size() < MOST_GROUPS_OF_A_LEVEL) {
                reader.read(group);
                keepIfRead(group, level);
            }
        }
        FolderSorting.levels(level, opened).stream()
                .limit(Math.max(0, mostLevels))
                .forEach(level.levels::add);
    }

    private void keepIfRead(FileGroup group, FolderLevel level) {
        group.entries.forEach(entry -> entry.isRead = true);
        if (!group.entries.isEmpty()) {
            level.groups.add(group);
            groupsLeft--;
        }
    }

    /** The usual names, and those of the entries that are called otherwise. */
    private static FileGroup readyGroup(FolderLevel level, ReadyKind kind, List<DataEntry> entries) {
        FileGroup usual = new FileGroup(level, kind.usualNames(), kind);
        usual.entries.addAll(entries);
        boolean takesOtherFolders = kind == ReadyKind.BIDS && !usual.strangers().isEmpty();
        Set<String> patterns = new LinkedHashSet<>(takesOtherFolders ? List.of() : List.of(kind.usualNames()));
        for (DataEntry entry : entries) {
            if (takesOtherFolders || !usual.matches(entry)) {
                String extension = FileFormat.extension(entry.name());
                patterns.add(
                        entry.isFile() && entry.name().endsWith("." + extension)
                                ? FolderSorting.ANY_NAME + Quoting.pattern("." + extension)
                                : FileSorting.pattern(entry.name()));
            }
        }
        FileGroup group = new FileGroup(
                level,
                patterns.size() == 1 ? patterns.iterator().next() : "(?:" + String.join("|", patterns) + ")",
                kind);
        entries.stream().filter(group::matches).forEach(group.entries::add);
        return group;
    }

    private FileGroup readReady(FileGroup group) {
        group.entries.removeIf(entry -> !entry.survives(() -> {
            switch (group.ready().orElseThrow()) {
                case BIDS -> bids.add(entry);
                case IMAGES -> ImageFeatures.add(entry, probe, group.features);
                case NEXUS -> reader.members(group.converter(), entry.path, 1);
                case CRATE -> {
                    probe.forEachChild(group.converter(), entry.path, entity -> {});
                    entry.withDescendants().forEach(member -> member.isRead = true);
                }
            }
        }));
        return group;
    }
}
