package dev.grazer.scan;

import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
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
        Unit unit) {

    /** Whether one of its parents has this name, in any letter case. */
    public boolean hasParent(String type) {
        return parents.stream().anyMatch(parent -> parent.text().equalsIgnoreCase(type));
    }

    /** The value of the first property with this name, in any letter case; "name" is the record's own. Else null. */
    public @Nullable Value value(String property) {
        return property.equalsIgnoreCase("name")
                ? name
                : properties.stream()
                        .filter(own -> own.name().equalsIgnoreCase(property))
                        .map(ScannedProperty::value)
                        .findFirst()
                        .orElse(null);
    }

    /** This record with a text as the value of a property, in place of any that it had. */
    public ScannedRecord with(String property, String text) {
        return withProperty(new ScannedProperty(property, Value.of(text), null, List.of(origin)));
    }

    /** Not an overload of {@link #with}, since a route could then call neither. */
    public ScannedRecord withProperty(ScannedProperty property) {
        List<ScannedProperty> changed = new ArrayList<>(without(property.name()).properties);
        changed.add(property);
        return withProperties(changed);
    }

    public ScannedRecord without(String property) {
        return withProperties(properties.stream()
                .filter(own -> !own.name().equalsIgnoreCase(property))
                .toList());
    }

    private ScannedRecord withProperties(List<ScannedProperty> others) {
        return new ScannedRecord(
                key, role, id, name, description, path, parents, List.copyOf(others), origin, element, unit);
    }
}
