package dev.grazer.sync.plan;

import dev.grazer.entity.Origin;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Kind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the scan says of one entity.
 *
 * @param properties the distinct occurrences of each property, with their references resolved
 */
record Content(
        Kind kind,
        @Nullable String name,
        @Nullable String description,
        @Nullable String path,
        Map<Definition, List<Fact>> properties,
        Origin origin) {}
