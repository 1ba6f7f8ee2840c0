package dev.grazer.convert.generate;

import dev.grazer.text.Names;
import org.jspecify.annotations.Nullable;

/** Writes the nodes that make and fill the records of one type. */
record RecordText(ModelDraft model, ModelDraft.Type type) {
    /** Lets the node make a record of a new type for each element, known by the way to it. */
    static RecordText madeBy(NodeText node, ModelDraft model, String hint, String description) {
        RecordText record = inFile(node, model, hint, description);
        record.placedAt(node, "$" + node.name);
        return record;
    }

    /** The same without an identity. */
    static RecordText inFile(NodeText node, ModelDraft model, String hint, String description) {
        ModelDraft.Type type = model.type(hint, description);
        node.record(type.name).property(type.use(ModelDraft.FILE), "$" + ModelDraft.FILE);
        return new RecordText(model, type);
    }

    void placedAt(NodeText node, String place) {
        node.property(type.use(ModelDraft.PLACE), place);
        type.identifyBy(ModelDraft.PLACE);
    }

    /** Lets the node make records that refer to this one. */
    RecordText part(NodeText node, String field) {
        String hint = field.isEmpty() ? type.name + " Item" : field;
        RecordText part = madeBy(node, model, hint, "One of several in a " + type.name + ".");
        node.property(part.type.use(type.name), "${" + type.name + "}");
        return part;
    }

    /** The property, or attribute, for a field. */
    String property(String field, FieldType values, boolean isList) {
        if (!isList && values == FieldType.TEXT && type.claimAttribute(field)) {
            return Names.fold(field);
        }
        return type.property(
                field.isEmpty() ? "content" : field, isList ? values.datatype().asList() : values.datatype());
    }

    /** Adds the node that copies a scalar, unless it is empty. Without a name it takes each item of a list. */
    void copy(@Nullable String element, String property, boolean appends, Subtree nodes) {
        NodeText node = nodes.node(element == null ? "item" : element, "TextElement");
        if (element != null) {
            node.set("match_name", NodeText.exactly(element));
        }
        node.set("match_value", "(?P<value>.+)").record(type.name).property(property, appends ? "+$value" : "$value");
    }

    static void noteCut(SeenStructure shape, Subtree nodes) {
        if (shape.isCut) {
            nodes.comment("More fields are left out here: there are over " + SeenStructure.FIELDS.value()
                    + ", or they lie over " + SeenStructure.DEEPEST + " levels deep.");
        }
    }

    /** The name of a field inside another. */
    static String joined(String outer, String inner) {
        return outer.isEmpty() ? inner : outer + "_" + inner;
    }
}
