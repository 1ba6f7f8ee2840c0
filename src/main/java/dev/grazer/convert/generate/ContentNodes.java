package dev.grazer.convert.generate;

import java.util.Optional;

/** Completes the node of a group of files with what it takes to read them. */
record ContentNodes(FileGroup group, NodeText file, ModelDraft model) {
    void add() {
        file.record(ModelDraft.FILE).property("role", "File").property("path", "$" + file.name);
        switch (group.format) {
            case CSV, WORKBOOK, SPSS -> addRows();
            case JSON, YAML -> FieldNodes.add(group.content, null, "", document(), file.subtree);
            case MARKDOWN -> FieldNodes.addFields(group.content, "", document(), file.subtree);
            case XML -> TagNodes.fill(file.subtree.node("root", "XMLTag"), group.content, "", "", document());
            case HDF5 -> addObjects();
            case CRATE -> addEntities();
        }
    }

    private String title() {
        return group.title.codePoints().anyMatch(Character::isLetter)
                ? group.title
                : group.format + (group.format.row.isEmpty() ? " Document" : "");
    }

    private RecordText document() {
        RecordText record = RecordText.madeBy(file, model, title(), "What one file holds.");
        file.property("name", "$" + FolderNodes.FILE_NAME);
        return record;
    }

    private void addRows() {
        file.subtree.comment("A record for each row"
                + (group.format == FileFormat.WORKBOOK ? " of the first sheet; sheet_name picks another." : "."));
        NodeText row = file.subtree.node("row", "DictElement");
        RecordText record = RecordText.inFile(row, model, title() + " " + group.format.row, "One row of a table.");
        Optional<String> key = group.keyColumn();
        if (key.isEmpty()) {
            record.placedAt(row, "$" + row.name);
        }
        group.content.fields.forEach((column, cells) -> {
            String property = record.property(column, cells.type, false);
            record.copy(column, property, false, row.subtree);
            if (key.equals(Optional.of(column))) {
                record.type().identifyBy(ModelDraft.FILE, property);
            }
        });
        RecordText.noteCut(group.content, row.subtree);
    }

    /** A record key in scope would name the outer record, so a node without records leads to the next level. */
    private void addObjects() {
        FieldNodes.addFields(group.content, "", document(), file.subtree);
        file.subtree.comment("A record for each dataset and group, with its attributes. The arrays stay in the file.");
        NodeText dataset = addObject("H5Dataset", group.datasetAttributes);
        if (group.groupDepth > 0) {
            NodeText inner = addObject("H5Group", group.groupAttributes);
            Subtree level = file.subtree;
            for (int depth = 1; depth <= group.groupDepth; depth++) {
                level = level.node("inside", "H5Group").subtree;
                level.repeat(dataset);
                if (depth < group.groupDepth) {
                    level.repeat(inner);
                }
            }
        }
    }

    private NodeText addObject(String type, SeenStructure attributes) {
        NodeText node =
                file.subtree.node(type, type).set("match", "(?P<key>(?s:.*))").anchor();
        RecordText record = RecordText.madeBy(node, model, type, "One object in an HDF5 file.");
        node.property("name", "$key");
        FieldNodes.addFields(attributes, "", record, node.subtree);
        return node;
    }

    private void addEntities() {
        file.subtree.comment("A record for each entity of the crate, with its plain properties.");
        NodeText entity =
                file.subtree.node("entity", "ROCrateEntity").line("match_properties: {'@id\\Z': '(?P<key>(?s:.*))'}");
        RecordText record = RecordText.inFile(entity, model, "Crate Entity", "One entity of an RO-Crate or ELN file.");
        record.placedAt(entity, "${" + file.name + "}/${key}");
        FieldNodes.addFields(group.content, "", record, entity.subtree);
    }
}
