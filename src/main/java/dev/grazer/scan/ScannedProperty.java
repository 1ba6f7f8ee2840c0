package dev.grazer.scan;

import dev.grazer.entity.Origin;
import dev.grazer.text.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A property as the cfood set it, before the data model types it.
 *
 * @param value a reference in it is a {@link RecordKey}
 * @param origins one for the whole value, or one for each item of a list
 */
public record ScannedProperty(
        String name, Value value, @Nullable String unit, List<Origin> origins) {}
