package dev.grazer.scan;

import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.text.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished record or File.
 *
 * @param name any value, or null; the description likewise
 * @param path a File's path in the store
 * @param parents names as text, and ids as integers
 * @param properties not a map, since a multi-property repeats its name
 * @param origin where the record was made
 * @param element the path of the element that it was made of; empty if that is the file or folder itself
 * @param unit the innermost unit around that place
 */
public record ScannedRecord(
        RecordKey key,
        Role role,
        @Nullable Long id,
        Value name,
        Value description,
        @Nullable String path,
        List<Value> parents,
        List<ScannedProperty> properties,
        Origin origin,
        String element,
        Unit unit) {}
