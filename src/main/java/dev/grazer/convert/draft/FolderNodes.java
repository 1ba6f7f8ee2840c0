package dev.grazer.convert.draft;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.draft.FieldNodes.FieldSource;
import dev.grazer.convert.draft.ModelDraft.DraftedType;
import dev.grazer.convert.draft.survey.BidsSurvey;
import dev.grazer.convert.draft.survey.EntrySet;
import dev.grazer.convert.draft.survey.FieldType;
import dev.grazer.convert.draft.survey.FileGroup;
import dev.grazer.convert.draft.survey.FolderLevel;
import dev.grazer.convert.draft.survey.FolderSurvey;
import dev.grazer.convert.draft.survey.LinkFinder;
import dev.grazer.convert.draft.survey.LinkTarget;
import dev.grazer.convert.draft.survey.NameGrammar;
import dev.grazer.convert.draft.survey.NameShape;
import dev.grazer.convert.draft.survey.ReadyKind;
import dev.grazer.convert.draft.survey.SeenStructure;
import dev.grazer.convert.draft.text.NodeText;
import dev.grazer.convert.draft.text.Subtree;
import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.entity.Datatype;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Writes the cfood of a survey: a node for each level of folders and each group of files. */
final class FolderNodes {
    private final FolderSurvey survey;
    private final ModelDraft model;
    private final String datasetKey;
    private final DraftedType dataset;
    private final DraftedType dataFile;
    private final Map<ReadyKind, ReadyCfood> templates = new EnumMap<>(ReadyKind.class);
    private final Map<String, Subtree> readySubtrees = new HashMap<>();
    private final Map<FolderLevel, DraftedType> types = new HashMap<>();
    private final Map<EntrySet, NodeText> written = new LinkedHashMap<>();
    private final Map<DraftedType, String> sourceProperties = new HashMap<>();
    private final LinkedTypes links;
    private final String keyProperty;

    /** The key sets this data apart from all other in a store. */
    FolderNodes(FolderSurvey survey, ModelDraft model, String datasetKey) {
        this.survey = survey;
        this.model = model;
        this.datasetKey = datasetKey;
        LinkFinder finder = new LinkFinder(survey.top());
        model.keepForFields(finder.plainFields());
        links = new LinkedTypes(finder);
        dataset = model.type("Dataset", "");
        dataFile = model.type("DataFile", "");
        if (survey.top() instanceof FolderLevel top) {
            nameTypes(top, finder);
        }
        keyProperty = dataset.property("dataset_key", Datatype.TEXT);
        dataset.identifyBy(List.of(keyProperty));
    }

    private void nameTypes(FolderLevel top, LinkFinder finder) {
        top.withDescendants().filter(level -> !level.isPlain()).forEach(level -> {
            FolderLevel above = level.parent();
            types.put(level, above == null ? dataset : model.type(level.title(), above.title()));
        });
        Map<LinkTarget, DraftedType> targets = new LinkedHashMap<>();
        for (LinkTarget target : finder.used()) {
            targets.put(
                    target,
                    target.source() instanceof FolderLevel level
                            ? typeOf(level)
                            : model.type(
                                    target.title(),
                                    requireNonNull(target.source().parent()).title()));
        }
        targets.forEach((target, type) -> links.add(target, type, typeOf(target.scope())));
    }

    private DraftedType typeOf(FolderLevel level) {
        return requireNonNull(types.get(level.owner()));
    }

    List<String> templateNames() {
        return templates.keySet().stream().map(ReadyKind::label).toList();
    }

    String cfood() {
        Subtree top = new Subtree();
        top.comment("A first cfood. Each node is tried on the children of what the node above it matched.");
        top.comment(
                "After an edit, \"grazer check\" lists the mistakes. \"grazer inspect FILE\" shows what else a file holds.");
        top.comment(datasetKey + " keeps these records and paths apart from those of other labs in the same store.");
        NodeText root = top.node("data", survey.top().converter()).match("(?P<folder>(?s:.*))");
        root.property(dataset.name, keyProperty, datasetKey);
        if (survey.top() instanceof FolderLevel level) {
            root.property(dataset.name, dataset.ownName(), datasetKey.substring(0, datasetKey.lastIndexOf('-')));
            addContent(level, root.subtree());
            ExceptionNodes.add(written, root.subtree());
        } else {
            root.property(dataset.name, dataset.ownName(), "$folder");
            addReady((FileGroup) survey.top(), dataset, root);
        }
        return top + "\n";
    }

    private void addContent(FolderLevel level, Subtree nodes) {
        DraftedType owner = typeOf(level);
        if (level.hasFiles() || level.levels().isEmpty()) {
            NodeText file = nodes.node("file", "SimpleFile").match("[^.]");
            addFile(file).entry(dataFile.name, "parents: [" + dataFile.name + "]");
            FieldNodes.refer(dataFile, owner, file);
        }
        for (FileGroup group : level.groups()) {
            NodeText node = nodes.node(group.title(), group.converter());
            group.settings().forEach(node::line);
            written.put(group, node);
            if (group.ready().isPresent()) {
                addReady(group, owner, node.match("(?P<file_name>" + group.pattern() + ")$"));
            } else {
                addGroup(group, owner, node.match(group.pattern() + "$"));
            }
        }
        for (FolderLevel inner : level.levels()) {
            NodeText node = nodes.node(inner.title(), inner.converter());
            written.put(
                    inner,
                    node.match(inner.isPlain() ? inner.pattern() + "$" : "(?P<folder>" + inner.pattern() + ")$"));
            if (!inner.isPlain()) {
                addFolderRecord(inner, owner, node);
            }
            addContent(inner, node.subtree());
        }
    }

    private NodeText addFile(NodeText node) {
        return node.entry(dataFile.name, "role: File")
                .property(dataFile.name, "path", "/" + datasetKey + "/$" + node.name());
    }

    private void addFolderRecord(FolderLevel level, DraftedType outer, NodeText node) {
        DraftedType type = typeOf(level);
        node.property(type.name, type.ownName(), "$folder");
        FieldNodes.refer(type, outer, node);
        links.scopeOf(type)
                .ifPresentOrElse(
                        scope -> FieldNodes.refer(type, scope, node),
                        () -> type.identifyBy(List.of(outer.name, type.ownName())));
        for (NameShape.NamePart part : level.parts()) {
            boolean isTypeName = NameGrammar.bare(part.name()).equals(NameGrammar.bare(type.name));
            String field =
                    isTypeName ? part.name() + (part.type() == FieldType.TEXT ? "_code" : "_number") : part.name();
            node.property(type.name, type.property(field, part.type().datatype()), part.value());
        }
    }

    /** What the only such file of a folder says goes to the folder's record. Other files get a record each. */
    private void addGroup(FileGroup group, DraftedType owner, NodeText node) {
        FieldNodes fields = new FieldNodes(
                model, links, group.format() == FileFormat.INSTRUMENT ? FieldSource.HEADER : FieldSource.DATA);
        SeenStructure content = group.content();
        String place = requireNonNull(group.parent()).title();
        if (group.format().hasRows()) {
            NodeText row = node.subtree().node("row", "DictElement");
            fields.addRecords(requireNonNull(content.items()), group.title(), place, row, type -> {
                String toOwner = FieldNodes.refer(type, owner, row);
                if (group.hasOneName()) {
                    return toOwner;
                }
                addFile(node);
                return referToFile(type, row);
            });
            return;
        }
        DraftedType type = owner;
        if (!group.hasOneName()) {
            type = model.type(
                    NameGrammar.singular(group.title()) + (content.fields().isEmpty() ? " List" : ""), place);
            addFileRecord(type, owner, node.match("(?P<file_name>" + group.pattern() + ")$"));
        }
        switch (group.format()) {
            case MARKDOWN, TEXT -> fields.addFields(content, type, node);
            case HDF5 -> fields.addMapping(content, "Group", type, node);
            case XML -> fields.addFields(content, type, node.subtree().node("root", "XMLTag"));
            default -> fields.addDocument(content, group.title(), type, node.subtree());
        }
    }

    private void addFileRecord(DraftedType type, DraftedType owner, NodeText node) {
        addFile(node).property(type.name, type.ownName(), "$file_name");
        type.identifyBy(List.of(referToFile(type, node)));
        FieldNodes.refer(type, owner, node);
    }

    private String referToFile(DraftedType type, NodeText node) {
        String property = sourceProperties.computeIfAbsent(type, unused -> type.property("source_file", Datatype.FILE));
        node.property(type.name, property, NodeText.variable(dataFile.name));
        return property;
    }

    private void addReady(FileGroup group, DraftedType owner, NodeText node) {
        ReadyKind kind = group.ready().orElseThrow();
        ReadyCfood template =
                templates.computeIfAbsent(kind, unused -> new ReadyCfood(kind, model, given(kind, group)));
        switch (kind) {
            case IMAGES -> {
                sourceProperties.put(template.type("Image"), template.name("source_file"));
                addFileRecord(template.type("Image"), owner, node);
            }
            case NEXUS -> addFile(node);
            case BIDS, CRATE -> addCollection(template.type("Collection"), group, owner, node);
        }
        Subtree earlier = readySubtrees.putIfAbsent(kind + " " + new TreeSet<>(group.features()), node.subtree());
        if (earlier != null) {
            node.subtree().repeat(earlier);
            return;
        }
        Map<String, String> values = new HashMap<>(Map.of("key", datasetKey));
        group.features().forEach(feature -> values.put(feature, feature));
        node.subtree().addYaml(template.nodes(values, kind == ReadyKind.BIDS ? bidsNodes(template, values) : Map.of()));
    }

    /** A BIDS dataset or a crate is the dataset itself if it is the whole of the data. */
    private Map<String, DraftedType> given(ReadyKind kind, FileGroup group) {
        if (kind == ReadyKind.IMAGES || kind == ReadyKind.NEXUS) {
            return Map.of("DataFile", dataFile);
        }
        DraftedType collection =
                group.parent() == null ? dataset : model.type(kind == ReadyKind.BIDS ? "BidsDataset" : "Crate", "");
        return Map.of("DataFile", dataFile, "Collection", collection);
    }

    private void addCollection(DraftedType type, FileGroup group, DraftedType owner, NodeText node) {
        if (group.parent() != null) {
            String property =
                    sourceProperties.computeIfAbsent(type, unused -> type.property("source_path", Datatype.TEXT));
            node.property(type.name, type.ownName(), "$file_name")
                    .property(type.name, property, "/" + datasetKey + "/$" + node.name());
            FieldNodes.refer(type, owner, node);
            type.identifyBy(List.of(property));
        }
    }

    /** The nodes for the columns and the sidecar keys that were found. */
    private Map<String, String> bidsNodes(ReadyCfood template, Map<String, String> values) {
        BidsSurvey bids = survey.bids();
        values.put("not_broken", bids.notBroken().replace("'", "''").replace("$", "$$"));
        Map<String, String> insertions = new HashMap<>();
        NodeText sidecar = new Subtree().node("sidecar", "DictElement");
        new FieldNodes(model, links, FieldSource.SIDECAR).addFields(bids.sidecars(), template.type("Run"), sidecar);
        insertions.put("sidecar_keys", sidecar.subtree().toString());
        for (FileGroup tables : List.of(bids.participants(), bids.sessions())) {
            if (BidsSurvey.canJoin(tables)) {
                NodeText row = new Subtree().node("row", "DictElement");
                DraftedType type = template.type(tables.equals(bids.participants()) ? "Subject" : "Session");
                new FieldNodes(model, links, FieldSource.DATA)
                        .addFieldsBut(
                                tables.title(), requireNonNull(tables.content().items()), type, row);
                values.put(tables.title(), tables.title());
                insertions.put(tables.title() + "_settings", String.join("\n", tables.settings()));
                insertions.put(tables.title() + "_columns", row.subtree().toString());
            }
        }
        return insertions;
    }
}
