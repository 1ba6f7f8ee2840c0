package dev.grazer.convert.generate;

import dev.grazer.convert.HasTextContent;

/** Writes the nodes for XML. A tag that repeats becomes records, or a list if it holds only text. */
final class TagNodes {
    /** What the name of an attribute starts with among the fields of a {@link SeenStructure}. */
    static final String ATTRIBUTE = "@";

    private TagNodes() {}

    /** Completes the node of a tag, whose text goes to the field of this name. */
    static void fill(NodeText node, SeenStructure tag, String field, String prefix, RecordText record) {
        if (tag.type != FieldType.NONE) {
            boolean isList = tag.repeats && tag.fields.isEmpty();
            node.line("text_as_children: true");
            record.copy(HasTextContent.TEXT_NAME, record.property(field, tag.type, isList), isList, node.subtree);
        }
        if (tag.fields.keySet().stream().anyMatch(name -> name.startsWith(ATTRIBUTE))) {
            node.line("attribs_as_children: true");
        }
        tag.fields.forEach((name, inner) -> {
            if (name.startsWith(ATTRIBUTE)) {
                String attribute = name.substring(ATTRIBUTE.length());
                String property = record.property(RecordText.joined(prefix, localName(attribute)), inner.type, false);
                record.copy(attribute, property, false, node.subtree);
            } else {
                add(name, inner, prefix, record, node.subtree);
            }
        });
        RecordText.noteCut(tag, node.subtree);
    }

    private static void add(String name, SeenStructure tag, String prefix, RecordText record, Subtree nodes) {
        String local = localName(name);
        NodeText node = nodes.node(local, "XMLTag").set("match_tag", NodeText.exactly(name));
        if (tag.repeats && !tag.fields.isEmpty()) {
            fill(node, tag, "", "", record.part(node, local));
        } else {
            String field = RecordText.joined(prefix, local);
            fill(node, tag, field, field, record);
        }
    }

    private static String localName(String name) {
        return name.substring(name.lastIndexOf('}') + 1);
    }
}
