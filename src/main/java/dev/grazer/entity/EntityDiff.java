package dev.grazer.entity;

import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Map;

/**
 * What one of two compared entities has instead of the other, or beyond it.
 *
 * @param attributes this side's value of each attribute that differs; the null value if it has none
 * @param parents the name, or else the id, of each parent that the other side lacks
 * @param properties by name or id, this side's value of each attribute in which a property differs; no attribute for a
 *     property that the other side lacks
 */
public record EntityDiff(
        Map<Attribute, Value> attributes, List<String> parents, Map<String, Map<Attribute, Value>> properties) {
    public boolean isEmpty() {
        return attributes.isEmpty() && parents.isEmpty() && properties.isEmpty();
    }
}
