package dev.grazer.text.schema;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Says in the words of draft 4 what a schema of draft 3 says. */
final class Draft3 {
    private static final Set<String> LATER_KEYWORDS =
            Set.of("allOf", "anyOf", "oneOf", "not", "multipleOf", "minProperties", "maxProperties");
    private static final Set<String> TYPES =
            Set.of("string", "number", "integer", "boolean", "object", "array", "null");
    private static final String REQUIRED = "required";

    /** Where a property's schema keeps its own {@code required} until the schema around it has been rewritten. */
    private static final String IS_REQUIRED = "isRequired";

    private Draft3() {}

    /** The schemas inside have been rewritten already. */
    static void rewrite(Map<String, Value> keywords) {
        keywords.keySet().removeAll(LATER_KEYWORDS);
        keywords.computeIfPresent(SchemaVersion.KEY, (key, draft) -> Value.of(SchemaVersion.DRAFT_4.id()));
        take("divisibleBy", keywords).ifPresent(divisor -> keywords.put("multipleOf", divisor));
        take(REQUIRED, keywords).ifPresent(flag -> keywords.put(IS_REQUIRED, flag));
        if (keywords.get("properties") instanceof MappingValue properties
                && !required(properties).isEmpty()) {
            keywords.put(REQUIRED, new ListValue(required(properties)));
        }
        if (keywords.get("dependencies") instanceof MappingValue named) {
            keywords.put(
                    "dependencies",
                    new MappingValue(
                            named.keys(),
                            named.values().stream()
                                    .map(it -> it instanceof TextValue ? ListValue.of(it) : it)
                                    .toList()));
        }
        take("extends", keywords).ifPresent(bases -> keywords.put("allOf", new ListValue(items(bases))));
        take("disallow", keywords).ifPresent(types -> keywords.put("not", SchemaEdits.rule("anyOf", choices(types))));
        if (keywords.containsKey("type") && !TYPES.contains(keywords.get("type").text())) {
            take("type", keywords).ifPresent(types -> keywords.put("anyOf", choices(types)));
        }
    }

    private static List<Value> required(MappingValue properties) {
        return IntStream.range(0, properties.size())
                .filter(i -> properties.value(i) instanceof MappingValue schema
                        && schema.get(IS_REQUIRED).orElse(null) == BooleanValue.TRUE)
                .<Value>mapToObj(i -> Value.of(properties.name(i)))
                .toList();
    }

    /** A type may be a schema, or "any". */
    private static ListValue choices(Value types) {
        return new ListValue(items(types).stream()
                .map(type -> type instanceof MappingValue
                        ? type
                        : TYPES.contains(type.text()) ? SchemaEdits.rule("type", type) : MappingValue.EMPTY)
                .toList());
    }

    private static List<Value> items(Value value) {
        return value instanceof ListValue list ? list.items() : List.of(value);
    }

    private static Optional<Value> take(String keyword, Map<String, Value> keywords) {
        return Optional.ofNullable(keywords.remove(keyword));
    }
}
