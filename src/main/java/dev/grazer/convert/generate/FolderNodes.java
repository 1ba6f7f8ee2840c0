package dev.grazer.convert.generate;

import dev.grazer.convert.generate.FolderSurvey.Unreadable;
import dev.grazer.text.Messages;
import dev.grazer.text.regex.PythonPattern;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the cfood of a survey. All folders at one depth share a node. A pattern sees only a name, so a folder gets a
 * node apart if a file below it is unreadable while others of that name are not.
 */
final class FolderNodes {
    static final String FILE_NAME = "file_name";

    private static final int MOST_NODES_APART = 10;
    private static final int MOST_COMMENTS = 20;
    private static final String NOT_HIDDEN = "[^.](?s:.*)";

    private final FolderSurvey survey;
    private final ModelDraft model;
    private final ModelDraft.Type folderType;
    private final Map<FileGroup, NodeText> written = new HashMap<>();
    private final Set<String> fileNodeNames = new HashSet<>();

    FolderNodes(FolderSurvey survey, ModelDraft model) {
        this.survey = survey;
        this.model = model;
        folderType = model.type(ModelDraft.FOLDER, "A folder of the data.");
        folderType.identifyBy(folderType.use(ModelDraft.PLACE));
        model.type(ModelDraft.FILE, "A file of the data.").use(ModelDraft.FOLDER);
    }

    String cfood() {
        Subtree top = new Subtree();
        top.comment("A first cfood. Each node is tried on the children of what the node above it matched.");
        top.comment(
                "Hidden files are passed over, and so are folders that lie deeper than any did when this was written.");
        top.comment(
                "After an edit, \"grazer check\" lists the mistakes, and \"grazer scan --debug-tree\" shows what matches.");
        addFolder(
                top,
                "(?s:.*)",
                0,
                survey.unreadable.stream().filter(this::hasReadNamesake).toList());
        return top + "\n";
    }

    private boolean hasReadNamesake(Unreadable entry) {
        return survey.levels.get(entry.names().size() - 1).readNames().contains(entry.name());
    }

    /** The exceptions are the unreadable entries with readable namesakes in the folders that the pattern matches. */
    private void addFolder(Subtree siblings, String pattern, int depth, List<Unreadable> exceptions) {
        NodeText folder = siblings.node("folder", "Directory").set("match", "(?P<folder_name>" + pattern + ")\\Z");
        folder.record(folderKey(depth))
                .parent(ModelDraft.FOLDER)
                .property("name", "$folder_name")
                .property(ModelDraft.PLACE, "$" + folder.name);
        if (depth > 0) {
            folder.property(folderType.use(ModelDraft.FOLDER), "$" + folderKey(depth - 1));
        }
        List<Unreadable> here = Stream.concat(
                        exceptions.stream(), survey.unreadable.stream().filter(entry -> !hasReadNamesake(entry)))
                .filter(entry -> entry.names().size() == depth + 1)
                .toList();
        addFiles(folder.subtree, depth, here);
        if (depth + 1 < survey.levels.size()) {
            addFolders(folder.subtree, depth, exceptions, here);
        }
    }

    private void addFiles(Subtree nodes, int depth, List<Unreadable> unreadable) {
        nodes.comment("Every file becomes a File.");
        nodes.node("file", "SimpleFile")
                .set("match", "[^.]")
                .record(ModelDraft.FILE)
                .parent(ModelDraft.FILE)
                .property("role", "File")
                .property("path", "$file")
                .property(ModelDraft.FOLDER, "$" + folderKey(depth));
        unreadable.stream()
                .map(entry -> Messages.quote(entry.name()) + entry.consequence())
                .distinct()
                .limit(MOST_COMMENTS)
                .forEach(nodes::comment);
        for (FileGroup group : survey.levels.get(depth).groups()) {
            PythonPattern names = PythonPattern.compile(group.pattern + "\\Z", false);
            String excluded = noneOf(
                    unreadable.stream().map(Unreadable::name).filter(name -> names.match(name, (key, text) -> {})));
            fileNode(group, nodes).set("match", excluded + "(?P<" + FILE_NAME + ">" + group.pattern + ")\\Z");
        }
    }

    private NodeText fileNode(FileGroup group, Subtree nodes) {
        NodeText earlier = written.get(group);
        if (earlier != null) {
            return nodes.repeat(earlier);
        }
        String name = Subtree.freeName(group.title + " " + group.format, fileNodeNames);
        NodeText node = nodes.node(name, group.format.converter).anchor();
        new ContentNodes(group, node, model).add();
        written.put(group, node);
        return node;
    }

    private void addFolders(Subtree nodes, int depth, List<Unreadable> exceptions, List<Unreadable> here) {
        Set<String> leftOut = here.stream()
                .filter(Unreadable::isFolder)
                .map(Unreadable::name)
                .collect(Collectors.toCollection(TreeSet::new));
        Map<String, List<Unreadable>> byFolder = exceptions.stream()
                .filter(entry -> entry.names().size() > depth + 1
                        && !leftOut.contains(entry.names().get(depth)))
                .collect(Collectors.groupingBy(entry -> entry.names().get(depth), TreeMap::new, Collectors.toList()));
        addFolder(
                nodes,
                noneOf(Stream.concat(leftOut.stream(), byFolder.keySet().stream())) + NOT_HIDDEN,
                depth + 1,
                List.of());
        Collection<List<Unreadable>> alike = byFolder.values().stream()
                .collect(Collectors.toMap(
                        entries -> entries.stream()
                                .map(entry -> entry.names()
                                        .subList(depth + 1, entry.names().size()))
                                .collect(Collectors.toSet()),
                        entries -> entries,
                        (some, more) ->
                                Stream.concat(some.stream(), more.stream()).toList(),
                        LinkedHashMap::new))
                .values();
        for (List<Unreadable> apart : alike.size() <= MOST_NODES_APART
                ? alike
                : List.of(alike.stream().flatMap(List::stream).toList())) {
            nodes.comment("These folders have a node of their own, since something in them cannot be read.");
            addFolder(nodes, anyOf(apart.stream().map(entry -> entry.names().get(depth))), depth + 1, apart);
        }
    }

    private static String folderKey(int depth) {
        return ModelDraft.FOLDER + "_" + depth;
    }

    private static String anyOf(Stream<String> names) {
        return names.distinct().map(Quoting::pattern).collect(Collectors.joining("|"));
    }

    private static String noneOf(Stream<String> names) {
        String any = anyOf(names);
        return any.isEmpty() ? "" : "(?!(?:" + any + ")\\Z)";
    }
}
