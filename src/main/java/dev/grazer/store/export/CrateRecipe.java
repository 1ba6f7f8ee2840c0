package dev.grazer.store.export;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Role;
import dev.grazer.store.export.CrateMetadata.ValueShape;
import dev.grazer.text.Names;
import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The files with which Grazer crawls an exported crate. Not every record has something that identifies it, so each gets
 * its former id as a property, and all types get a common parent that is identified by it.
 */
final class CrateRecipe {
    static final String COMMAND = "grazer crawl cfood.yml . -i identifiables.yml --model model.yml --store STORE";

    private static final String ANCESTOR = "ExportedRecord";
    private static final String ID = "exported_id";

    /** To a cfood, a property with such a name would be an attribute of the record. */
    private static final String PROPERTY = "(?s)(?!(?i:name|description|id|role|parents|path|file)\\Z)(?P<property>.*)";

    private static final Pattern NO_BLOCK_ENTRY =
            Pattern.compile("datatype|role|unit|value|name|description|importance|inherit_from_.*|.*_properties");

    private final List<Entity> definitions;
    private final Set<Long> typeIds;
    private final Set<RecordKind> kinds = new LinkedHashSet<>();

    /** Records or Files with the same types. */
    record RecordKind(boolean isFile, List<String> types) {
        String category() {
            return types.stream().map(type -> type.replace(",", ",,")).collect(joining(", "));
        }
    }

    CrateRecipe(List<Entity> stored) {
        Set<String> names = new HashSet<>(Set.of("name", "unit", "description", Names.fold(ANCESTOR), ID));
        definitions = stored.stream()
                .filter(definition -> names.add(Names.fold(definition.text())))
                .toList();
        typeIds = stored.stream()
                .filter(type -> type.role() == Role.RECORD_TYPE)
                .map(Entity::id)
                .collect(toSet());
    }

    /** Takes note of the kind, so that the cfood has a node for it. */
    RecordKind kindOf(Entity entity) {
        boolean isFile = entity.role() == Role.FILE;
        List<String> types = typesOf(entity);
        RecordKind kind = new RecordKind(isFile, types.isEmpty() && !isFile ? List.of(ANCESTOR) : types);
        kinds.add(kind);
        return kind;
    }

    /** By their names. */
    Map<String, String> files() {
        return new TreeMap<>(
                Map.of("cfood.yml", cfood(), "model.yml", model(), "identifiables.yml", ANCESTOR + ": [" + ID + "]\n"));
    }

    private String cfood() {
        YamlText yaml = new YamlText()
                .add(0, "# In this folder, run: " + COMMAND + "\ncrate:\n  type: ROCrate\n  match: .*\n  subtree:");
        int number = 0;
        for (RecordKind kind : kinds) {
            addEntity(yaml, 2, "kind" + ++number, "Entity", kind, "");
            yaml.add(3, number > 1 ? "subtree: *values" : "subtree: &values");
            if (number == 1) {
                addValues(yaml);
            }
        }
        return (kinds.isEmpty() ? yaml.add(2, "{}") : yaml).toString();
    }

    private void addValues(YamlText yaml) {
        for (String attribute : List.of("name", "description")) {
            yaml.add(
                    4,
                    "own_%s: {type: TextElement, match_name: %<s$, match_value: '(?s)(?P<text>.*)', records: {Entity: {%<s: $text}}}"
                            .formatted(attribute));
        }
        for (ValueShape shape : ValueShape.values()) {
            addValue(yaml, shape, false);
            addValue(yaml, shape, true);
        }
    }

    private void addValue(YamlText yaml, ValueShape shape, boolean isInList) {
        String ending = shape.ending(isInList);
        String setting =
                "Entity: {$property: {value: %s, collection_mode: " + (isInList ? "list" : "multiproperty") + "}}";
        yaml.add(4, ending.substring(1).replace('-', '_') + ":")
                .add(5, "type: ROCrateEntity\nmatch_properties:")
                .add(6, "'@id': '#value-.*" + ending + "$'\npropertyID: '" + PROPERTY + "'");
        switch (shape) {
            case PLAIN ->
                yaml.add(6, "value$: '(?s)(?P<text>.*)'").add(5, "records: {" + setting.formatted("$text") + "}");
            case QUANTITY ->
                yaml.add(6, "value$: '(?s)(?P<text>.*)'\nunitText: '(?s)(?P<unit>.*)'")
                        .add(5, "records: {" + setting.formatted("$text, unit: $unit") + "}");
            case EMPTY -> yaml.add(5, "records: {" + setting.formatted("null") + "}");
            case LINK -> {
                yaml.add(5, "subtree:");
                int number = 0;
                for (RecordKind kind : kinds) {
                    addEntity(yaml, 6, "target" + ++number, "Target", kind, setting.formatted("$Target"));
                }
            }
        }
    }

    /** A node that makes a record with just what identifies it. The crawl merges those of one entity. */
    private static void addEntity(
            YamlText yaml, int level, String node, String key, RecordKind kind, String otherRecord) {
        String category = kind.category().replaceAll("[\\p{Punct}&&[^_]]", "\\\\$0") + "\\Z";
        String parents = kind.types().stream()
                .map(type -> quoted(type.replace("$", "$$")))
                .collect(joining(", "));
        yaml.add(level, node + ":")
                .add(level + 1, "type: ROCrateEntity\nmatch_entity_type: " + (kind.isFile() ? "File" : "Thing"))
                .add(
                        level + 1,
                        "match_properties: {category: " + quoted(category) + ", "
                                + (kind.isFile() ? "alternateName" : "identifier") + ": '(?s)(?P<key>.*)'}")
                .add(level + 1, "records:")
                .add(
                        level + 2,
                        key + ": {parents: [" + parents + "], " + (kind.isFile() ? "role: File, path" : ID)
                                + ": $key}");
        if (!otherRecord.isEmpty()) {
            yaml.add(level + 2, otherRecord);
        }
    }

    private String model() {
        YamlText yaml = new YamlText().add(0, ID + ": {datatype: TEXT}\n" + ANCESTOR + ":");
        for (Entity definition : definitions) {
            yaml.add(0, YamlQuoting.key(definition.text()));
            Optional.ofNullable(definition.description())
                    .ifPresent(text -> yaml.add(1, "description: " + quoted(text)));
            if (definition.role() == Role.PROPERTY) {
                yaml.add(1, "datatype: " + quoted(String.valueOf(definition.datatype())));
                Optional.ofNullable(definition.unit()).ifPresent(unit -> yaml.add(1, "unit: " + quoted(unit)));
            } else {
                addType(yaml, definition);
            }
        }
        return yaml.toString();
    }

    /** No property is obligatory here, since a stored record may lack one. */
    private void addType(YamlText yaml, Entity type) {
        List<String> parents = typesOf(type).isEmpty() ? List.of(ANCESTOR) : typesOf(type);
        yaml.add(1, parents.stream().map(CrateRecipe::quoted).collect(joining(", ", "inherit_from_suggested: [", "]")));
        List<String> uses = definitions.stream()
                .filter(definition ->
                        type.properties().stream().anyMatch(use -> Objects.equals(use.id(), definition.id())))
                .map(Entity::text)
                .filter(name -> !NO_BLOCK_ENTRY.matcher(name).matches())
                .toList();
        if (!uses.isEmpty()) {
            yaml.add(1, "recommended_properties:");
            uses.forEach(name -> yaml.add(2, YamlQuoting.key(name)));
        }
    }

    private List<String> typesOf(Entity entity) {
        return entity.parents().stream()
                .filter(parent -> typeIds.contains(parent.id()))
                .map(Parent::name)
                .toList();
    }

    private static String quoted(String text) {
        return YamlQuoting.scalar(text);
    }
}
