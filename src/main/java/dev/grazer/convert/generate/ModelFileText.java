package dev.grazer.convert.generate;

import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.List;

/** Writes the data model for an input. */
final class ModelFileText {
    private ModelFileText() {}

    static String of(Source source, List<String> properties, boolean forCrawl) {
        YamlText text = new YamlText()
                .add(0, "# A first data model for " + YamlQuoting.scalar(source.fileName()) + ".")
                .add(0, "# Edit it, then store it with \"grazer model sync\".\n");
        source.labelTypes().forEach((type, labels) -> addLabelType(type, labels, text));
        text.add(0, RecordKeys.COLUMNS + ":")
                .add(1, "description: Give this record type a name and a description.")
                .add(1, "recommended_properties:");
        for (int i = 0; i < properties.size(); i++) {
            addProperty(properties.get(i), source.columns().get(i), text);
        }
        if (forCrawl) {
            addTypesOfCfood(source.format(), text);
        }
        return text.toString();
    }

    private static void addLabelType(String type, List<String> labels, YamlText text) {
        text.add(0, YamlQuoting.key(type)).add(1, labels.isEmpty() ? "enum-names: []" : "enum-names:");
        labels.forEach(label -> text.add(2, "- " + YamlQuoting.scalar(label)));
        text.add(0, "");
    }

    private static void addProperty(String name, InputColumn column, YamlText text) {
        text.add(2, YamlQuoting.key(name));
        // A column that is named like the record type of its labels uses that type directly.
        if (!name.equals(column.datatype().element())) {
            text.add(3, "datatype: " + YamlQuoting.scalar(column.datatype().element()));
            if (!column.description().isEmpty()) {
                text.add(3, "description: " + YamlQuoting.scalar(column.description()));
            }
        }
    }

    private static void addTypesOfCfood(Source.Format format, YamlText text) {
        text.add(0, "\n" + format.rowRecord + ":")
                .add(1, "description: One row.")
                .add(1, "inherit_from_recommended: [" + RecordKeys.COLUMNS + "]")
                .add(1, "recommended_properties:")
                .add(2, RecordKeys.ROW_PLACE + ":")
                .add(3, "datatype: TEXT")
                .add(3, "description: The file that a row comes from, and its number there.");
        if (format == Source.Format.CSV) {
            text.add(2, RecordKeys.FILE + ":")
                    .add(3, "datatype: FILE")
                    .add(0, "\n" + RecordKeys.FOLDER + ":")
                    .add(1, "description: A folder of tables.")
                    .add(1, "recommended_properties:")
                    .add(2, format.rowRecord + ":")
                    .add(3, "datatype: LIST<" + format.rowRecord + ">");
        }
    }
}
