package dev.grazer.convert;

import dev.grazer.text.yaml.YamlNode;
import java.util.List;

/** A {@code records} mapping: it makes records in a scope and fills them. */
public record RecordRules(List<RecordRule> rules) {
    public static final RecordRules NONE = new RecordRules(List.of());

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
