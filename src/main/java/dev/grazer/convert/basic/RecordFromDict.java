package dev.grazer.convert.basic;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.OwnRecord;
import dev.grazer.text.Messages;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlNode.Mapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The settings under {@code record_from_dict}.
 *
 * @param references the parents of the records that are made from a key of the data
 */
record RecordFromDict(
        String key, List<Value> parents, Value name, Set<String> blacklist, Map<String, List<Value>> references) {
    private static final String SETTING = "record_from_dict";
    private static final Set<String> KEYS =
            Set.of("variable_name", "parents", "name", "properties_blacklist", "references");

    static RecordFromDict of(NodeSettings node) {
        Mapping settings =
                mapping(node.get(SETTING).orElseThrow(() -> node.missing(SETTING + ".variable_name")), SETTING);
        String key = written(
                settings.given("variable_name").orElseThrow(() -> CfoodNode.missing("variable_name", settings)));
        for (YamlNode.Entry entry : settings.entries()) {
            if (!KEYS.contains(entry.name())) {
                String advice = Messages.didYouMean(entry.name(), KEYS);
                node.warnings()
                        .warn(entry.key().where(), "the key " + Messages.quote(entry.name()) + " is ignored" + advice);
            }
        }
        return new RecordFromDict(
                key,
                settings.get("parents").map(RecordFromDict::parents).orElse(List.of(Value.of(key))),
                settings.get("name").map(YamlNode::value).orElse(NullValue.NULL),
                settings.get("properties_blacklist").map(RecordFromDict::items).orElse(List.of()).stream()
                        .map(RecordFromDict::written)
                        .collect(Collectors.toUnmodifiableSet()),
                settings.given("references").map(RecordFromDict::references).orElse(Map.of()));
    }

    /** The record itself, then the nested ones whose parents are given. */
    List<OwnRecord> records() {
        List<OwnRecord> records = new ArrayList<>(List.of(new OwnRecord(key, parents, List.of(), true)));
        new TreeMap<>(references)
                .forEach((dataKey, types) -> records.add(new OwnRecord(key + "." + dataKey, types, List.of(), true)));
        return records;
    }

    List<Value> parentsOf(String dataKey) {
        List<Value> configured = references.get(dataKey);
        return configured != null ? configured : List.of(Value.of(dataKey));
    }

    private static Map<String, List<Value>> references(YamlNode written) {
        Map<String, List<Value>> references = new HashMap<>();
        for (YamlNode.Entry entry : mapping(written, "references").entries()) {
            if (!entry.value().isNull()) {
                mapping(entry.value(), "references: " + entry.name())
                        .get("parents")
                        .ifPresent(parents -> references.put(entry.name(), parents(parents)));
            }
        }
        return references;
    }

    private static List<Value> parents(YamlNode written) {
        return items(written).stream()
                .map(parent ->
                        parent.value() instanceof IntegerValue id && id.fitsLong() ? id : Value.of(written(parent)))
                .toList();
    }

    private static List<YamlNode> items(YamlNode node) {
        if (node instanceof YamlNode.Sequence list) {
            return list.items();
        }
        return node.isNull() ? List.of() : List.of(node);
    }

    private static String written(YamlNode node) {
        if (node instanceof YamlNode.Scalar scalar) {
            return scalar.written();
        }
        throw node.mustBe("a name under " + SETTING, "a text");
    }

    private static Mapping mapping(YamlNode node, String what) {
        if (node instanceof Mapping mapping) {
            return mapping;
        }
        throw node.mustBe(what, "a mapping");
    }
}
