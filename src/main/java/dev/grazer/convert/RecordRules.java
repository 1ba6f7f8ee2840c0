package dev.grazer.convert;

import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlReader;
import java.util.List;
import java.util.stream.IntStream;

/** A {@code records} mapping: it makes records in a scope and fills them. */
public record RecordRules(List<RecordRule> rules) {
    public static final RecordRules NONE = new RecordRules(List.of());

    private static final SourceLocation OWN_MAKING = SourceLocation.of("a plug-in's records");

    public RecordRules {
        rules = List.copyOf(rules);
    }

    public static RecordRules of(YamlNode records) {
        if (records instanceof YamlNode.Mapping mapping) {
            return new RecordRules(
                    mapping.entries().stream().map(RecordRule::new).toList());
        }
        if (records instanceof YamlNode.Sequence list && list.items().isEmpty()) {
            return NONE;
        }
        throw records.mustBe("records", "a mapping");
    }

    /**
     * A mapping that a plug-in writes as YAML, like the one under a node's {@code records}. Data gets into it through
     * {@link Scope#set} and {@code $name}, and so is never taken for YAML or a template.
     */
    public static RecordRules parse(String yaml) {
        return of(YamlReader.parse(yaml, OWN_MAKING.file(), Warnings.IGNORE));
    }

    /** A mapping that a plug-in puts together. Its texts are templates, as in a cfood. */
    public static RecordRules of(MappingValue records) {
        return of(asYaml(records));
    }

    private static YamlNode asYaml(Value value) {
        if (value instanceof MappingValue mapping) {
            List<YamlNode.Entry> entries = IntStream.range(0, mapping.size())
                    .mapToObj(i -> new YamlNode.Entry(
                            YamlNode.Scalar.text(mapping.name(i), OWN_MAKING), asYaml(mapping.value(i))))
                    .toList();
            return new YamlNode.Mapping(entries, OWN_MAKING);
        }
        return value instanceof ListValue list
                ? new YamlNode.Sequence(
                        list.items().stream().map(RecordRules::asYaml).toList(), OWN_MAKING)
                : new YamlNode.Scalar(value.text(), value, OWN_MAKING);
    }

    /** The node's own {@code records}. */
    public static Deferred<RecordRules> of(NodeSettings node) {
        Deferred<RecordRules> records =
                node.deferred(() -> node.get("records").map(RecordRules::of).orElse(NONE));
        records.ifSound().ifPresent(sound -> sound.rules().forEach(rule -> node.deferred(rule::role)));
        return records;
    }

    /** All records are made before any is filled, so that each can refer to all. */
    public void apply(Scope scope) {
        RecordDraft[] records = new RecordDraft[rules.size()];
        for (int i = 0; i < records.length; i++) {
            records[i] = rules.get(i).findOrMake(scope);
        }
        for (int i = 0; i < records.length; i++) {
            rules.get(i).fill(records[i], scope);
        }
    }
}
