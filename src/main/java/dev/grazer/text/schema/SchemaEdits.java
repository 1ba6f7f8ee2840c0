package dev.grazer.text.schema;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Changes to a schema that make both validators give the verdicts of Python's. */
final class SchemaEdits {
    static final String REF = "$ref";

    private static final Set<String> HOLD_DATA = Set.of("const", "enum", "default", "examples");
    private static final Set<String> HOLD_SCHEMAS_BY_NAME =
            Set.of("properties", "patternProperties", "definitions", "$defs", "dependencies", "dependentSchemas");
    /** networknt heeds or refuses them in drafts that do not have them. */
    private static final Set<String> NO_KEYWORDS_ANY_MORE = Set.of("id", "dependencies", "notAllowed");

    private static final Value NAN = rule("enum", ListValue.of(Value.of(Double.NaN)));
    private static final Value ANY_MAPPING = rule("type", Value.of("object"));

    private SchemaEdits() {}

    /** Drops {@code format}, which is only a remark, and names each draft as the validators know it. */
    static Value plain(Value schema, SchemaVersion draft) {
        return everywhere(draft == SchemaVersion.DRAFT_3 ? everywhere(schema, Draft3::rewrite) : schema, keywords -> {
            if (draft.compareTo(SchemaVersion.DRAFT_7) > 0) {
                keywords.keySet().removeAll(NO_KEYWORDS_ANY_MORE);
            } else if (keywords.get(REF) instanceof TextValue address && SchemaVersion.isDraft(address.text())) {
                // everit would fetch it.
                keywords.clear();
                keywords.put("type", ListValue.of(Value.of("object"), Value.of("boolean")));
            }
            if (keywords.get("format") instanceof TextValue) {
                keywords.remove("format");
            }
            // networknt would demand distinct values of a mapping too.
            if (keywords.get("uniqueItems") == BooleanValue.TRUE
                    && !Value.of("array").equals(keywords.get("type"))) {
                except(ANY_MAPPING, Set.of("uniqueItems"), keywords);
            }
            if (keywords.get(SchemaVersion.KEY) instanceof TextValue) {
                keywords.put(
                        SchemaVersion.KEY,
                        Value.of(SchemaVersion.of(MappingValue.of(keywords)).id()));
            }
        });
    }

    /** NaN is neither too small nor too large. Its stand-in is huge, so only the upper bounds need an exception. */
    static Value lettingNanPass(Value schema, SchemaVersion draft) {
        return everywhere(
                plain(schema, draft), keywords -> except(NAN, Set.of("maximum", "exclusiveMaximum"), keywords));
    }

    /** Makes the named rules hold only for data that does not fit the exception. */
    private static void except(Value exception, Set<String> rules, Map<String, Value> keywords) {
        Map<String, Value> moved = new LinkedHashMap<>(keywords);
        moved.keySet().retainAll(rules);
        if (!moved.isEmpty()) {
            keywords.keySet().removeAll(rules);
            List<Value> all = new ArrayList<>(keywords.get("allOf") instanceof ListValue old ? old.items() : List.of());
            all.add(rule("anyOf", ListValue.of(MappingValue.of(moved), exception)));
            keywords.put("allOf", new ListValue(all));
        }
    }

    static Value rule(String keyword, Value setting) {
        return MappingValue.of(Map.of(keyword, setting));
    }

    /** Edits the keywords of the schema and of each one inside it, innermost first. */
    static Value everywhere(Value schema, Consumer<Map<String, Value>> edit) {
        if (schema instanceof ListValue list) {
            return new ListValue(
                    list.items().stream().map(item -> everywhere(item, edit)).toList());
        }
        if (!(schema instanceof MappingValue mapping)) {
            return schema;
        }
        Map<String, Value> keywords = new LinkedHashMap<>();
        for (int i = 0; i < mapping.size(); i++) {
            keywords.put(mapping.name(i), below(mapping.name(i), mapping.value(i), edit));
        }
        edit.accept(keywords);
        return MappingValue.of(keywords);
    }

    private static Value below(String keyword, Value setting, Consumer<Map<String, Value>> edit) {
        if (HOLD_SCHEMAS_BY_NAME.contains(keyword) && setting instanceof MappingValue named) {
            return new MappingValue(
                    named.keys(),
                    named.values().stream()
                            .map(inner -> everywhere(inner, edit))
                            .toList());
        }
        return HOLD_DATA.contains(keyword) ? setting : everywhere(setting, edit);
    }
}
