package dev.grazer.model;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.Names;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value in a JSON schema file that knows where it stands. In these methods, {@code name} is for messages. */
final class Schema {
    private final ModelSchemaFiles files;
    private final UserFile file;
    private final String pointer;
    private final Value value;

    Schema(ModelSchemaFiles files, UserFile file, String pointer, Value value) {
        this.files = files;
        this.file = file;
        this.pointer = pointer;
        this.value = value;
    }

    UserFile file() {
        return file;
    }

    Value value() {
        return value;
    }

    /** The file and the JSON pointer, which also tell one schema from another. */
    SourceLocation where() {
        return SourceLocation.of(file.shown() + "#" + pointer);
    }

    Place place(String name) {
        return new Place(where(), name);
    }

    /** This schema, or what its {@code $ref} leads to. */
    Schema resolved(String name) {
        return files.resolve(this, name);
    }

    List<String> keys() {
        return value instanceof MappingValue mapping
                ? mapping.keys().stream().map(MappingValue.Key::name).toList()
                : List.of();
    }

    /** The member of an object, or the item of an array, that one step of a JSON pointer names. */
    Optional<Schema> child(String key) {
        if (value instanceof ListValue list) {
            return Optional.of(key)
                    .filter(index -> index.matches("0|[1-9][0-9]{0,8}"))
                    .map(Integer::valueOf)
                    .filter(index -> index < list.items().size())
                    .map(index -> at(key, list.items().get(index)));
        }
        return value instanceof MappingValue mapping
                ? mapping.get(key).map(member -> at(key, member))
                : Optional.empty();
    }

    Optional<String> text(String keyword, String name) {
        return child(keyword)
                .map(child -> child.as(TextValue.class, keyword, "a text", name).text());
    }

    /** The items of the array under the keyword. */
    List<Value> list(String keyword, String name) {
        return child(keyword)
                .map(child ->
                        child.as(ListValue.class, keyword, "an array", name).items())
                .orElse(List.of());
    }

    /** The members of the object under the keyword, in the order of the file. */
    Map<String, Schema> members(String keyword, String name) {
        Map<String, Schema> members = new LinkedHashMap<>();
        child(keyword).ifPresent(child -> {
            MappingValue mapping = child.as(MappingValue.class, keyword, "an object", name);
            for (int i = 0; i < mapping.size(); i++) {
                members.put(mapping.name(i), child.at(mapping.name(i), mapping.value(i)));
            }
        });
        return members;
    }

    <T extends Value> T as(Class<T> shape, String what, String expected, String name) {
        if (!shape.isInstance(value)) {
            throw place(name).fault(what + " must be " + expected + ", not " + describe());
        }
        return shape.cast(value);
    }

    private String describe() {
        if (value instanceof MappingValue || value instanceof ListValue) {
            return value instanceof MappingValue ? "an object" : "an array";
        }
        if (value instanceof TextValue) {
            return quote(value.text());
        }
        return value.isNull() ? "null" : Names.fold(value.text());
    }

    private Schema at(String key, Value child) {
        return new Schema(files, file, pointer + "/" + key.replace("~", "~0").replace("/", "~1"), child);
    }
}
