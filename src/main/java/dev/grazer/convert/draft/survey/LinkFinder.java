package dev.grazer.convert.draft.survey;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the fields whose values are the keys of a table or the names of folders. */
public final class LinkFinder {
    private static final double ENOUGH = 0.8;
    private static final double ENOUGH_IF_NAMED_ALIKE = 0.5;

    private final List<LinkTarget> targets = new ArrayList<>();
    private final Map<SeenStructure, LinkTarget> links = new HashMap<>();
    private final Set<String> plainFields = new HashSet<>();
    private final Map<LinkTarget, Set<String>> allKeys = new HashMap<>();

    /** Data that has a ready cfood as a whole has nothing to find. */
    public LinkFinder(EntrySet data) {
        if (data instanceof FolderLevel top) {
            search(top);
        }
    }

    private void search(FolderLevel top) {
        top.withDescendants()
                .filter(level -> level.parent() != null && !level.isPlain())
                .forEach(level -> targets.add(new LinkTarget(level, level.title(), null)));
        List<FileGroup> groups =
                top.withDescendants().flatMap(level -> level.groups().stream()).toList();
        for (FileGroup group : groups) {
            addTable(group, group.title(), group.content);
            group.content.fields().forEach((name, field) -> addTable(group, name.name(), field));
        }
        // A table that is named after its key comes first, so that other tables with that key refer to it.
        targets.sort(Comparator.comparing(target -> target.rows() != null && !namesIt(target.key(), target)));
        groups.forEach(group -> visit(group.content, group));
    }

    /** The targets that some field refers to. */
    public List<LinkTarget> used() {
        return targets.stream().filter(links::containsValue).toList();
    }

    public Optional<LinkTarget> targetOf(SeenStructure field) {
        return Optional.ofNullable(links.get(field));
    }

    /** The names, in lower case, of the fields that stay values. No record type should take them. */
    public Set<String> plainFields() {
        return plainFields;
    }

    private void addTable(FileGroup group, String title, SeenStructure list) {
        SeenStructure rows = list.items();
        if (rows != null) {
            String own = NameGrammar.bare(NameGrammar.singular(title));
            rows.preferAsKey(column -> own.length() > 2
                    && KeyCandidates.isKeyLike(column)
                    && NameGrammar.bare(column.name()).startsWith(own));
        }
        if (rows != null && rows.key().size() == 1 && (group.format() != FileFormat.XML || list.longestList() > 1)) {
            LinkTarget target = new LinkTarget(group, NameGrammar.singular(title), rows);
            if (target.isUnique(false)) {
                targets.add(target);
            }
        }
    }

    private void visit(SeenStructure structure, FileGroup group) {
        structure.fields().forEach((name, field) -> {
            Optional<SeenStructure> single = structure.single(name);
            boolean isKey = structure.key().contains(name);
            boolean isLinked = single.isPresent() && link(name, single.get(), structure, group);
            boolean holdsValues = field.type() != FieldType.NONE
                    || single.isPresent()
                    || (field.items() != null && requireNonNull(field.items()).type() != FieldType.NONE);
            if (holdsValues && (isKey || !isLinked)) {
                plainFields.add(Names.fold(name.name()));
            }
            if (single.isEmpty()) {
                visit(field, group);
            }
        });
        if (structure.items() != null) {
            visit(requireNonNull(structure.items()), group);
        }
    }

    private boolean link(FieldName name, SeenStructure field, SeenStructure owner, FileGroup group) {
        FolderLevel level = requireNonNull(group.parent());
        for (LinkTarget target : targets) {
            // Of two tables with one key, the later refers to the earlier.
            if (owner.equals(target.rows()) && name.equals(target.key())) {
                return false;
            }
            boolean isAround = target.source() instanceof FolderLevel folders && level.liesIn(folders);
            boolean fitsType = field.type() == target.keyType()
                    || (field.type() == FieldType.INTEGER && target.keyType() == FieldType.TEXT);
            if (isAround || !fitsType || field.examples.isEmpty()) {
                continue;
            }
            boolean isNear = level.liesIn(target.level())
                    && isEnough(
                            name,
                            field,
                            target,
                            example -> target.keysByFolder
                                    .getOrDefault(target.level().folderOf(example.file()), Set.of())
                                    .contains(example.text()));
            if (isNear
                    || (isEnough(name, field, target, example -> keysOf(target).contains(example.text()))
                            && target.isUnique(true))) {
                target.isWide |= !isNear;
                links.put(field, target);
                return true;
            }
        }
        return false;
    }

    private Set<String> keysOf(LinkTarget target) {
        return allKeys.computeIfAbsent(
                target,
                unused -> target.keysByFolder.size() == 1
                        ? target.keysByFolder.values().iterator().next()
                        : target.keysByFolder.values().stream()
                                .flatMap(Set::stream)
                                .collect(Collectors.toSet()));
    }

    /** Small numbers agree by chance, and so does one word; then the field's name must speak for the link too. */
    private static boolean isEnough(
            FieldName name, SeenStructure field, LinkTarget target, Predicate<SeenStructure.SeenValue> isKey) {
        List<String> found = field.examples.stream()
                .filter(isKey)
                .map(SeenStructure.SeenValue::text)
                .toList();
        double share = (double) found.size() / field.examples.size();
        String word = NameGrammar.bare(name.name());
        boolean sharesKeyName = word.equals(NameGrammar.bare(target.key().name()))
                && !word.equals("id")
                && KeyCandidates.isKeyLike(name);
        if (namesIt(name, target) || (sharesKeyName && word.length() > "name".length())) {
            return share >= ENOUGH_IF_NAMED_ALIKE;
        }
        return share >= ENOUGH
                && field.type() == FieldType.TEXT
                && Set.copyOf(found).size() > 1;
    }

    private static boolean namesIt(FieldName name, LinkTarget target) {
        return target.title().length() > 2 && NameGrammar.bare(name.name()).contains(NameGrammar.bare(target.title()));
    }
}
