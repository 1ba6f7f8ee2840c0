package dev.grazer.model;

import java.util.Map;

/**
 * How a JSON schema becomes a model.
 *
 * @param arrayItemTypes for arrays that do not describe their items: the items' datatype, by the array's name
 * @param ignoreUnspecifiedArrayItems whether other such arrays are left out, which are otherwise an error
 * @param topLevelRecordType whether the root of the schema is an entity, or only its members are
 */
public record SchemaOptions(
        Map<String, String> arrayItemTypes, boolean ignoreUnspecifiedArrayItems, boolean topLevelRecordType) {
    public static final SchemaOptions DEFAULT = new SchemaOptions(Map.of(), false, true);

    public SchemaOptions {
        arrayItemTypes = Map.copyOf(arrayItemTypes);
    }
}
