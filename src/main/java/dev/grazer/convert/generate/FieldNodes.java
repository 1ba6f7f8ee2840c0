package dev.grazer.convert.generate;

import org.jspecify.annotations.Nullable;

/** Writes the nodes for mappings, lists and scalars. A mapping's fields go to the record around it. */
final class FieldNodes {
    private static final int LONGEST_LIST = 1_000;

    private FieldNodes() {}

    /** Adds nodes for the entries of a mapping. */
    static void addFields(SeenStructure mapping, String prefix, RecordText record, Subtree nodes) {
        mapping.fields.forEach((name, field) -> add(field, name, RecordText.joined(prefix, name), record, nodes));
        RecordText.noteCut(mapping, nodes);
    }

    /** Adds nodes for one element, which is the only one here if it has no name. */
    static void add(SeenStructure shape, @Nullable String element, String field, RecordText record, Subtree nodes) {
        SeenStructure items = shape.items;
        boolean isList = items != null && items.type != FieldType.NONE && shape.longestList <= LONGEST_LIST;
        boolean isEmpty = items == null && shape.fields.isEmpty() && element != null;
        FieldType values = isList && items != null ? shape.type.and(items.type) : shape.type;
        String property = values != FieldType.NONE || isEmpty ? record.property(field, values, isList) : "";
        if (shape.type != FieldType.NONE || isEmpty) {
            record.copy(element, property, isList, nodes);
        }
        // A name that starts with a slash would cut the way to the records below it short.
        boolean takesParts = element == null || !element.startsWith("/");
        if (!shape.fields.isEmpty() && takesParts) {
            addMapping(shape, field, record, container(element, "DictElement", nodes));
        }
        if (items != null) {
            Subtree list = container(element, "ListElement", nodes);
            if (isList) {
                record.copy(null, property, true, list);
            }
            if (!items.fields.isEmpty() && takesParts) {
                NodeText item = list.node("item", "DictElement");
                addFields(items, "", record.part(item, field), item.subtree);
            }
            if (items.items != null || (items.type != FieldType.NONE && !isList)) {
                list.comment("Lists inside lists, and lists of over " + LONGEST_LIST + " values, stay in the file.");
            }
        }
    }

    private static void addMapping(SeenStructure mapping, String field, RecordText record, Subtree nodes) {
        if (mapping.isCollection()) {
            NodeText member = nodes.node("member", "DictElement").set("match_name", "(?P<key>(?s:.*))");
            RecordText part = record.part(member, field);
            member.property("name", "$key");
            addFields(mapping.member(), "", part, member.subtree);
        } else {
            addFields(mapping, field, record, nodes);
        }
    }

    private static Subtree container(@Nullable String element, String type, Subtree nodes) {
        return element == null
                ? nodes.node("document", type).subtree
                : nodes.node(element, type).set("match_name", NodeText.exactly(element)).subtree;
    }
}
