package dev.grazer.convert.draft;

import static java.util.Objects.requireNonNull;

import dev.grazer.convert.draft.ModelDraft.DraftedType;
import dev.grazer.convert.draft.survey.ContentReader;
import dev.grazer.convert.draft.survey.FieldName;
import dev.grazer.convert.draft.survey.FieldName.Access;
import dev.grazer.convert.draft.survey.FieldType;
import dev.grazer.convert.draft.survey.NameGrammar;
import dev.grazer.convert.draft.survey.SeenStructure;
import dev.grazer.convert.draft.text.NodeText;
import dev.grazer.convert.draft.text.Subtree;
import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import dev.grazer.text.yaml.YamlQuoting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes the nodes for what is inside a file. Fields that are copied alike share one node. */
final class FieldNodes {
    private static final int LONGEST_LIST = 16;
    private static final int DEEPEST = 3;
    private static final int MOST_CONTAINERS = 16;
    private static final String LINKED = "linked";

    /** How a field's values reach its property. */
    private enum Copying {
        VALUE("fields"),
        QUANTITY("quantities"),
        APPENDED("repeated"),
        LIST("lists");

        final String nodeName;

        Copying(String nodeName) {
            this.nodeName = nodeName;
        }
    }

    /** The property is a template, in which {@code $key} stands for the name of each field. */
    private record SharedNode(Access access, Copying copying, String property) {}

    /** Where the fields of a mapping go. */
    private record Destination(DraftedType type, String prefix, int depth) {
        String field(FieldName name) {
            String own = name.equals(FieldName.CONTENT) ? prefix.isEmpty() ? "content" : "" : name.name();
            return prefix.isEmpty() || own.isEmpty() ? prefix + own : prefix + "_" + own;
        }
    }

    /** What the fields come from. */
    enum FieldSource {
        /** Nested names get a prefix, and each datatype is the narrowest. */
        DATA,
        /** The names are standard, and need no prefix. */
        HEADER,
        /** A whole number, such as a repetition time of 2, may well have a fraction in the next file. */
        SIDECAR
    }

    private final ModelDraft model;
    private final LinkedTypes links;
    private final FieldSource source;
    private int containersLeft = MOST_CONTAINERS;

    /** For one group of files. */
    FieldNodes(ModelDraft model, LinkedTypes links, FieldSource source) {
        this.model = model;
        this.links = links;
        this.source = source;
    }

    /** Adds the nodes that copy the fields of a mapping, and of the mappings inside it, to a record. */
    void addFields(SeenStructure mapping, DraftedType type, NodeText node) {
        addFields(mapping, new Destination(type, "", 0), node, name -> true);
    }

    /** The same for the fields but one, which the caller deals with. */
    void addFieldsBut(String name, SeenStructure mapping, DraftedType type, NodeText node) {
        addFields(
                mapping,
                new Destination(type, "", 0),
                node,
                field -> !field.name().equals(name));
    }

    /**
     * Lets the node make a record for each item of a list.
     *
     * @param scope sets the reference that identifies a record along with its key, and returns its property
     */
    void addRecords(
            SeenStructure items, String title, String place, NodeText node, Function<DraftedType, String> scope) {
        Optional<DraftedType> linked = links.typeOf(items, node);
        DraftedType type = linked.orElseGet(() -> model.type(NameGrammar.singular(title), place));
        List<String> identity = new ArrayList<>(List.of(scope.apply(type)));
        for (FieldName column : items.key()) {
            SeenStructure cells = items.single(column).orElseThrow();
            identity.add(links.keyProperty(
                    cells,
                    () -> type.propertyOrAttribute(
                            new Destination(type, "", 0).field(column),
                            cells.type().datatype())));
        }
        if (items.key().isEmpty()) {
            identity.add(type.property("source_path", Datatype.TEXT));
            node.property(type.name, identity.get(1), "$" + node.name());
        }
        if (linked.isEmpty()) {
            type.identifyBy(identity);
        }
        addFields(items, type, node);
    }

    /** Adds the nodes for a document that is a list, or a mapping. */
    void addDocument(SeenStructure document, String title, DraftedType type, Subtree nodes) {
        if (!document.fields().isEmpty()) {
            addMapping(document, title, new Destination(type, "", 0), nodes.node("document", "DictElement"));
        }
        SeenStructure items = document.items();
        if (items != null && !items.fields().isEmpty()) {
            addParts(
                    items,
                    title,
                    type,
                    nodes.node("list", "ListElement").subtree().node("item", "DictElement"));
        }
    }

    /** Like {@link #addFields}, but like mappings under their names become records that have this title. */
    void addMapping(SeenStructure mapping, String title, DraftedType type, NodeText node) {
        addMapping(mapping, title, new Destination(type, "", 0), node);
    }

    private void addParts(SeenStructure items, String title, DraftedType outer, NodeText node) {
        addRecords(items, title, outer.name, node, type -> refer(type, outer, node));
    }

    /** Lets the records of a type refer to the record around them, and returns the property. */
    static String refer(DraftedType type, DraftedType outer, NodeText node) {
        node.property(type.name, type.use(outer), NodeText.variable(outer.name));
        return outer.name;
    }

    private void addMapping(SeenStructure mapping, String title, Destination to, NodeText node) {
        if (!mapping.isCollection()) {
            addFields(mapping, to, node, name -> true);
            return;
        }
        boolean isHdf5 = mapping.fields().keySet().iterator().next().access() == Access.OBJECT;
        NodeText member = node.subtree()
                .node("member", isHdf5 ? "H5Group" : "DictElement")
                .set("match_name", "(?P<member_name>(?s:.+))");
        DraftedType type = model.type(NameGrammar.singular(title), to.type().name);
        member.property(type.name, type.ownName(), "$member_name");
        type.identifyBy(List.of(refer(type, to.type(), member), type.ownName()));
        addFields(mapping.member(), new Destination(type, "", to.depth()), member, name -> true);
    }

    private void addFields(SeenStructure mapping, Destination to, NodeText node, Predicate<FieldName> isWanted) {
        Map<SharedNode, List<String>> shared = new LinkedHashMap<>();
        List<Runnable> containers = new ArrayList<>();
        mapping.fields().forEach((name, field) -> {
            if (isWanted.test(name) && name.access() == Access.TAG) {
                sortTag(name, field, to, node.subtree(), shared, containers);
            } else if (isWanted.test(name)) {
                sortEntry(name, field, to, node.subtree(), shared, containers);
            }
        });
        if (node.hasType("XMLTag")) {
            if (mapping.fields().keySet().stream()
                    .anyMatch(name -> name.access() == Access.ENTRY && !name.equals(FieldName.CONTENT))) {
                node.line("attribs_as_children: true");
            }
            if (mapping.fields().containsKey(FieldName.CONTENT)) {
                node.line("text_as_children: true");
            }
        }
        shared.forEach((how, names) -> addCopy(how, names, to.type(), node.subtree()));
        boolean isCut = mapping.isCut();
        for (Runnable container : containers) {
            if (to.depth() < DEEPEST && containersLeft-- > 0) {
                container.run();
            } else {
                isCut = true;
            }
        }
        if (isCut) {
            node.subtree().comment("There is more here; \"grazer inspect FILE\" shows it.");
        }
    }

    private void sortEntry(
            FieldName name,
            SeenStructure field,
            Destination to,
            Subtree nodes,
            Map<SharedNode, List<String>> shared,
            List<Runnable> containers) {
        SeenStructure items = field.items();
        boolean isList = items != null && items.type() != FieldType.NONE;
        if (isList && field.longestList() <= LONGEST_LIST) {
            FieldType values = field.type().and(requireNonNull(items).type());
            String property = to.type()
                    .property(
                            to.field(name),
                            datatype(values == FieldType.QUANTITY ? FieldType.TEXT : values)
                                    .asList());
            share(name, Copying.LIST, property, to, shared);
            if (field.type() != FieldType.NONE) {
                share(name, Copying.APPENDED, property, to, shared);
            }
        } else if (field.type() != FieldType.NONE
                || (items == null && field.fields().isEmpty() && name.access() == Access.ENTRY)) {
            sortValue(name, field, to, nodes, shared);
        }
        // A name that starts with a slash would cut the way to the records below it short.
        if (!field.fields().isEmpty() && !name.name().startsWith("/")) {
            String type = name.access() == Access.OBJECT
                    ? "H5Group"
                    : name.access() == Access.LIST ? "ListElement" : "DictElement";
            containers.add(() -> addMapping(field, name.name(), inside(name, to), named(name, type, nodes)));
        }
        if (items != null && !items.fields().isEmpty() && !name.name().startsWith("/")) {
            containers.add(() -> addParts(
                    items,
                    name.name(),
                    to.type(),
                    named(name, "ListElement", nodes).subtree().node("item", "DictElement")));
        }
    }

    private void sortTag(
            FieldName name,
            SeenStructure field,
            Destination to,
            Subtree nodes,
            Map<SharedNode, List<String>> shared,
            List<Runnable> containers) {
        SeenStructure tag = requireNonNull(field.items());
        SeenStructure text = tag.fields().size() == 1 ? tag.fields().get(FieldName.CONTENT) : null;
        if (text != null && field.longestList() == 1) {
            sortValue(name, text, to, nodes, shared);
        } else if (text != null && field.longestList() <= LONGEST_LIST) {
            Datatype values = datatype(text.type() == FieldType.QUANTITY ? FieldType.TEXT : text.type());
            share(name, Copying.APPENDED, to.type().property(to.field(name), values.asList()), to, shared);
        } else if (text == null && !tag.fields().isEmpty()) {
            containers.add(() -> {
                NodeText node = nodes.node(name.name(), "XMLTag")
                        .set("match_tag", tagPattern(NodeText.anyOf(List.of(name.name()))));
                if (field.longestList() > 1) {
                    addParts(tag, name.name(), to.type(), node);
                } else {
                    addFields(tag, inside(name, to), node, inner -> true);
                }
            });
        }
    }

    private void sortValue(
            FieldName name, SeenStructure values, Destination to, Subtree nodes, Map<SharedNode, List<String>> shared) {
        Optional<LinkedTypes.LinkedType> link = links.linkOf(values);
        Optional<String> key = links.keyProperty(values);
        link.ifPresent(found -> addLink(name, found, key.isPresent(), to, nodes));
        if (link.isEmpty() || key.isPresent()) {
            String property =
                    key.orElseGet(() -> to.type().propertyOrAttribute(to.field(name), datatype(values.type())));
            share(name, values.type() == FieldType.QUANTITY ? Copying.QUANTITY : Copying.VALUE, property, to, shared);
        }
    }

    private Datatype datatype(FieldType values) {
        return (source == FieldSource.SIDECAR && values == FieldType.INTEGER ? FieldType.DOUBLE : values).datatype();
    }

    private Destination inside(FieldName name, Destination to) {
        return new Destination(to.type(), source == FieldSource.HEADER ? "" : to.field(name), to.depth() + 1);
    }

    private static NodeText named(FieldName name, String type, Subtree nodes) {
        return nodes.node(name.name(), type).set("match_name", NodeText.anyOf(List.of(name.name())) + "\\Z");
    }

    private static void share(
            FieldName name, Copying copying, String property, Destination to, Map<SharedNode, List<String>> shared) {
        boolean followsName =
                Names.fold(property).equals(Names.fold(to.field(name))) && !name.equals(FieldName.CONTENT);
        String template = !followsName ? property : to.prefix().isEmpty() ? "$key" : to.prefix() + "_$key";
        shared.computeIfAbsent(new SharedNode(name.access(), copying, template), unused -> new ArrayList<>())
                .add(name.name());
    }

    private static void addCopy(SharedNode how, List<String> names, DraftedType type, Subtree nodes) {
        boolean isAlone = names.size() == 1;
        String pattern = isAlone ? NodeText.anyOf(names) : "(?P<key>" + NodeText.anyOf(names) + ")";
        String property = isAlone ? how.property().replace("$key", names.get(0)) : how.property();
        String hint = isAlone ? names.get(0) : how.copying().nodeName;
        switch (how.copying()) {
            case VALUE ->
                leaf(hint, how.access(), pattern, "(?P<value>.+)", nodes).property(type.name, property, "$value");
            case APPENDED ->
                leaf(hint, how.access(), pattern, "(?P<value>.+)", nodes).property(type.name, property, "+$value");
            case QUANTITY ->
                leaf(hint, how.access(), pattern, "(?P<value>\\S+) ?(?P<unit>\\S*)", nodes)
                        .entry(type.name, NodeText.template(property) + ": {value: $value, unit: $unit}");
            case LIST ->
                nodes.node(hint, "ListElement")
                        .set("match_name", pattern + "\\Z")
                        .subtree()
                        .node("item", "TextElement")
                        .set("match_value", "(?P<value>.+)")
                        .property(type.name, property, "+$value");
        }
    }

    /** The node makes a record with only the identity of the one that is meant, and the crawl merges the two. */
    private static void addLink(
            FieldName name, LinkedTypes.LinkedType link, boolean isKey, Destination to, Subtree nodes) {
        DraftedType target = link.type();
        boolean isNamedAlike = NameGrammar.bare(to.field(name))
                .replaceFirst("(id|code|name)$", "")
                .equals(NameGrammar.bare(target.name));
        boolean usesType = (isNamedAlike || isKey) && !to.type().uses(target) && !target.equals(to.type());
        String property =
                usesType ? to.type().use(target) : to.type().property(to.field(name), new Datatype(target.name, false));
        leaf(name.name(), name.access(), NodeText.anyOf(List.of(name.name())), "(?P<value>.+)", nodes)
                .entry(LINKED, "parents: [" + YamlQuoting.scalar(target.name) + "]")
                .property(LINKED, link.scope().name, NodeText.variable(link.scope().name))
                .property(LINKED, link.keyProperty(), "$value")
                .property(to.type().name, property, "$" + LINKED);
    }

    private static NodeText leaf(String hint, Access access, String names, String value, Subtree nodes) {
        String trimmed = value.replace(".+", ".*\\S");
        return switch (access) {
            case TAG ->
                nodes.node(hint, "XMLTag").set("match_tag", tagPattern(names)).set("match_text", "\\s*" + trimmed);
            case LINE ->
                nodes.node(hint, "TextElement")
                        .set("match_value", ContentReader.BEFORE_KEY + names + ContentReader.AFTER_KEY + trimmed);
            case OBJECT ->
                nodes.node(hint, "H5Dataset")
                        .line("read_value: true")
                        .set("match_name", names + "\\Z")
                        .set("match_value", "(?!\\[)" + value);
            case ENTRY, LIST ->
                nodes.node(hint, "TextElement").set("match_name", names + "\\Z").set("match_value", value);
        };
    }

    private static String tagPattern(String localNames) {
        return "(\\{.*\\})?" + localNames + "\\Z";
    }
}
