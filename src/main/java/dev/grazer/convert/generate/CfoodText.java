package dev.grazer.convert.generate;

import dev.grazer.entity.Datatype;
import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the cfood for an input. */
final class CfoodText {
    private static final String MACROS = """
            ---
            metadata:
              macros:
                # Each macro makes the converter for one column. An empty cell sets no property.
                # "pattern" is needed where a name has characters that mean something in a regular expression.
                - !defmacro
                  # Copies the cell to the property that is named as the column.
                  name: ColumnValue
                  params:
                    name: null
                    pattern: $name
                    belongsto: %1$s
                    type: TextElement
                  definition:
                    ${name}:
                      type: ${type}
                      match_name: ${pattern}\\Z
                      match_value: (?P<val>.+)
                      records:
                        ${belongsto}:
                          ${name}: $$val
                - !defmacro
                  # Copies the cell to the property "propname".
                  name: ColumnValuePropname
                  params:
                    name: null
                    pattern: $name
                    propname: null
                    belongsto: %1$s
                    type: TextElement
                  definition:
                    ${name}:
                      type: ${type}
                      match_name: ${pattern}\\Z
                      match_value: (?P<val>.+)
                      records:
                        ${belongsto}:
                          ${propname}: $$val
                - !defmacro
                  # Makes a record of the type "reftype" that is named as the cell, and refers to it.
                  name: ColumnValueReference
                  params:
                    name: null
                    pattern: $name
                    reftype: null
                    belongsto: %1$s
                    type: TextElement
                  definition:
                    ${name}:
                      type: ${type}
                      match_name: ${pattern}\\Z
                      match_value: (?P<val>.+)
                      records:
                        Referenced:
                          parents:
                            - ${reftype}
                          name: $$val
                        ${belongsto}:
                          ${name}: $$Referenced
            ---""";

    private static final Map<Datatype, String> CONVERTERS = Map.of(
            Datatype.BOOLEAN, "BooleanElement", Datatype.INTEGER, "IntegerElement", Datatype.DOUBLE, "FloatElement");

    private final Source source;
    private final boolean isTable;
    private final boolean forCrawl;
    private final YamlText text = new YamlText();

    private CfoodText(Source source, boolean forCrawl) {
        this.source = source;
        this.isTable = source.format() == Source.Format.CSV;
        this.forCrawl = forCrawl;
    }

    static String of(Source source, List<String> properties, boolean forCrawl) {
        CfoodText cfood = new CfoodText(source, forCrawl);
        cfood.text.add(
                0, "# A first cfood for " + YamlQuoting.scalar(source.fileName()) + ". Try it with \"grazer scan\".");
        cfood.text.add(0, MACROS.formatted(source.format().rowRecord));
        cfood.addFolder();
        cfood.addFile();
        cfood.addRow();
        cfood.addColumns(properties);
        return cfood.text.toString();
    }

    private void addFolder() {
        text.add(0, "directory:").add(1, "type: Directory").add(1, "match: .*");
        if (isTable) {
            text.add(1, "records:").add(2, RecordKeys.FOLDER + ":");
            if (forCrawl) {
                text.add(3, "name: $directory");
            }
        }
        text.add(1, "subtree:");
    }

    private void addFile() {
        text.add(2, "thisfile:")
                .add(3, "type: " + source.format().converter)
                .add(3, "match: " + YamlQuoting.scalar(files()));
        source.settings().forEach(setting -> text.add(3, setting));
        if (isTable) {
            text.add(3, "records:").add(4, RecordKeys.FILE + ":");
            text.add(5, "role: File").add(5, "path: $thisfile").add(5, "file: ${thisfile.path}");
        }
        text.add(3, "subtree:");
    }

    /** Files with the usual extension, or with the input's if that is another. */
    private String files() {
        String usual = ".*" + source.format().extension;
        String name = source.fileName();
        if (name.matches(usual)) {
            return usual + "$";
        }
        int dot = name.lastIndexOf('.');
        return (dot < 0 ? Quoting.pattern(name) : "(?s).*" + Quoting.pattern(name.substring(dot))) + "$";
    }

    private void addRow() {
        String row = source.format().rowRecord;
        text.add(4, "entry:")
                .add(5, "type: DictElement")
                .add(5, "match: .*")
                .add(5, "records:")
                .add(6, row + ":");
        if (forCrawl) {
            text.add(7, RecordKeys.ROW_PLACE + ": $entry");
        }
        if (isTable) {
            text.add(7, RecordKeys.FILE + ": $" + RecordKeys.FILE);
            text.add(6, RecordKeys.FOLDER + ":").add(7, row + ": +$" + row);
        }
    }

    private void addColumns(List<String> properties) {
        Map<String, List<String>> callsByMacro = new LinkedHashMap<>();
        for (int i = 0; i < properties.size(); i++) {
            InputColumn column = source.columns().get(i);
            String property = properties.get(i);
            callsByMacro
                    .computeIfAbsent(macro(column, property), unused -> new ArrayList<>())
                    .add("- " + String.join("\n  ", arguments(column, property)));
        }
        text.add(5, "subtree: !macro");
        callsByMacro.forEach((macro, calls) -> text.add(6, macro + ":").add(7, String.join("\n", calls)));
    }

    private static String macro(InputColumn column, String property) {
        if (column.datatype().namesEntity()) {
            return "ColumnValueReference";
        }
        return property.equals(column.name()) ? "ColumnValue" : "ColumnValuePropname";
    }

    private static List<String> arguments(InputColumn column, String property) {
        boolean isReference = column.datatype().namesEntity();
        String name = isReference ? property : column.name();
        String pattern = Quoting.pattern(column.name());
        List<String> arguments = new ArrayList<>(List.of(argument("name", name)));
        if (!pattern.equals(name)) {
            arguments.add(argument("pattern", pattern));
        }
        if (isReference) {
            arguments.add(argument("reftype", column.datatype().element()));
        } else if (!property.equals(name)) {
            arguments.add(argument("propname", property));
        }
        if (CONVERTERS.containsKey(column.datatype())) {
            arguments.add("type: " + CONVERTERS.get(column.datatype()));
        }
        return arguments;
    }

    private static String argument(String parameter, String value) {
        return parameter + ": " + YamlQuoting.scalar(Quoting.argument(value));
    }
}
