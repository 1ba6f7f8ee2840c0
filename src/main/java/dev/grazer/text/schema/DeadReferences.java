package dev.grazer.text.schema;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Python follows a {@code $ref} only when data reaches it, while both libraries follow all of them at once. So one that
 * leads nowhere is replaced by a rule that no data fits, and that says why.
 */
final class DeadReferences {
    /** Each takes a trial. */
    private static final int MOST_TRIED = 200;

    private static final String MARK = "dead reference ";

    private final Map<String, String> reasons = new LinkedHashMap<>();

    /** The trial loads a schema, and gives the reason if it cannot. */
    DeadReferences(Value schema, Function<Value, Optional<String>> trial) {
        Set<String> addresses = new LinkedHashSet<>();
        replacing(schema, address -> {
            addresses.add(address);
            return null;
        });
        if (addresses.size() <= MOST_TRIED
                && trial.apply(replacing(schema, address -> MappingValue.EMPTY)).isEmpty()) {
            for (String tried : addresses) {
                trial.apply(replacing(schema, address -> address.equals(tried) ? null : MappingValue.EMPTY))
                        .ifPresent(reason -> reasons.put(tried, reason));
            }
        }
    }

    Collection<String> reasons() {
        return reasons.values();
    }

    Value removedFrom(Value schema) {
        List<String> dead = List.copyOf(reasons.keySet());
        return replacing(
                schema,
                address -> dead.contains(address)
                        ? SchemaEdits.rule("enum", ListValue.of(Value.of(MARK + dead.indexOf(address))))
                        : null);
    }

    /** Why the data broke a rule, if that rule stands for a dead reference. */
    Optional<String> reasonFor(Violation violation) {
        List<String> all = List.copyOf(reasons.values());
        return IntStream.range(0, all.size())
                .filter(i -> violation.setting().equals("[\"" + MARK + i + "\"]"))
                .mapToObj(all::get)
                .findFirst();
    }

    /** Null leaves a reference as it is. */
    private static Value replacing(Value schema, Function<String, @Nullable Value> replacement) {
        return SchemaEdits.everywhere(schema, keywords -> {
            if (keywords.get(SchemaEdits.REF) instanceof TextValue address
                    && replacement.apply(address.text()) instanceof MappingValue rules) {
                keywords.remove(SchemaEdits.REF);
                IntStream.range(0, rules.size()).forEach(i -> keywords.put(rules.name(i), rules.value(i)));
            }
        });
    }
}
