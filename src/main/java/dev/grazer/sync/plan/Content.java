package dev.grazer.sync.plan;

import dev.grazer.entity.Origin;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Kind;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the scan says of one entity.
 *
 * @param properties the distinct occurrences of each property, with their references resolved
 */
public record Content(
        Kind kind,
        @Nullable String name,
        @Nullable String description,
        @Nullable String path,
        Map<Definition, List<Fact>> properties,
        Origin origin) {

    /** Puts the ids that an insert has given in place of the temporary ones. */
    Content withIds(List<Long> ids) {
        properties.replaceAll((property, facts) -> !property.isReference()
                ? facts
                : facts.stream()
                        .map(fact -> fact.mapItems(item -> item instanceof IntegerValue id && id.longValue() < 0
                                ? Value.of(ids.get((int) ~id.longValue()).longValue())
                                : item))
                        .toList());
        return this;
    }
}
