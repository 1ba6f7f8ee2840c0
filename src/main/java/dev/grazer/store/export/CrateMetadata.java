package dev.grazer.store.export;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.cql.table.Cell;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the graph of a crate, entity by entity. As in an ELN export, each value is a {@code PropertyValue} in the
 * {@code variableMeasured} of its record, so that the names of a lab's properties need no vocabulary.
 */
final class CrateMetadata {
    static final String FILE = "ro-crate-metadata.json";
    private static final String PROFILE = "https://w3id.org/ro/crate/1.1";

    private final JsonGenerator json;
    private final Map<Long, String> definitionNames;
    private final LongFunction<Optional<String>> addresses;
    private final String state;

    /** What a value is. A cfood cannot ask for a member that is missing, so the id of the value ends with this. */
    enum ValueShape {
        PLAIN,
        QUANTITY,
        LINK,
        EMPTY;

        String ending(boolean isInList) {
            return "-" + Names.fold(name()) + (isInList ? "-item" : "");
        }
    }

    CrateMetadata(OutputStream out, List<Entity> definitions, LongFunction<Optional<String>> addresses, String state)
            throws IOException {
        this.json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        this.definitionNames = definitions.stream().collect(toMap(Entity::id, Entity::text));
        this.addresses = addresses;
        this.state = state;
        json.writeStartObject();
        json.writeStringField("@context", PROFILE + "/context");
        json.writeArrayFieldStart("@graph");
        start(FILE, "CreativeWork");
        link("conformsTo", PROFILE);
        link("about", "./");
        json.writeEndObject();
    }

    void add(Entity entity, CrateRecipe.RecordKind kind, String label) throws IOException {
        long id = requireNonNull(entity.id());
        List<String> values = new ArrayList<>();
        for (Property property : entity.properties()) {
            List<Value> items = ListValues.items(property.value());
            for (int i = 0; i < items.size(); i++) {
                Cell.Item item = new Cell.Item(
                        items.get(i),
                        property.unit(),
                        property.datatype() != null && property.datatype().isReference());
                int position = property.value() instanceof ListValue ? i + 1 : 0;
                values.add(addValue("#value-" + id + "-" + values.size(), property, item, position));
            }
        }
        start(addresses.apply(id).orElseThrow(), kind.isFile() ? "File" : "Thing");
        json.writeStringField("identifier", id + "@" + state);
        json.writeStringField("category", kind.category());
        textIfSet("name", entity.name());
        textIfSet("description", entity.description());
        json.writeStringField("alternateName", kind.isFile() ? entity.path() : label);
        links("variableMeasured", values);
        json.writeEndObject();
    }

    /** Takes the ids of the entities that were asked for, and the files that the crate holds. */
    void finish(String asked, List<Long> results, Collection<String> recipe, Collection<String> contents)
            throws IOException {
        for (String file : recipe) {
            start(file, "File");
            json.writeStringField("encodingFormat", "application/yaml");
            json.writeEndObject();
        }
        start("./", "Dataset");
        json.writeStringField("name", asked);
        json.writeStringField(
                "description",
                "The results of " + Messages.quote(asked) + " and all that they refer to. To crawl"
                        + " them into a store, unpack this crate, and in its folder run: " + CrateRecipe.COMMAND);
        json.writeStringField(
                "datePublished", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        json.writeStringField("license", "No licence is stated; ask the owner of the data.");
        links(
                "hasPart",
                Stream.concat(recipe.stream(), contents.stream().sorted()).toList());
        links(
                "mentions",
                results.stream().flatMap(id -> addresses.apply(id).stream()).toList());
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
        json.flush();
    }

    /** The position in a list counts from 1, and is 0 for a single value. Returns the id. */
    private String addValue(String stem, Property property, Cell.Item item, int position) throws IOException {
        Optional<String> target = item.target().flatMap(addresses::apply);
        // A reference to a part of the data model is its name, and one to what the user cannot see is empty.
        Value value = item.target()
                .map(id -> definitionNames.containsKey(id) ? Value.of(definitionNames.get(id)) : NullValue.NULL)
                .orElse(item.value());
        ValueShape shape = target.isPresent()
                ? ValueShape.LINK
                : value.isNull() ? ValueShape.EMPTY : item.unit() != null ? ValueShape.QUANTITY : ValueShape.PLAIN;
        String id = stem + shape.ending(position > 0);
        start(id, "PropertyValue");
        json.writeStringField("name", property.name());
        json.writeStringField("propertyID", definitionNames.getOrDefault(property.id(), property.name()));
        if (position > 0) {
            json.writeNumberField("position", position);
        }
        if (target.isPresent()) {
            link("value", target.get());
        } else if (!value.isNull()) {
            json.writeFieldName("value");
            write(value);
            textIfSet("unitText", item.unit());
        }
        json.writeEndObject();
        return id;
    }

    private void write(Value value) throws IOException {
        if (value instanceof IntegerValue integer) {
            json.writeNumber(integer.bigValue());
        } else if (value instanceof FloatValue number) {
            json.writeNumber(number.value());
        } else if (value instanceof BooleanValue truth) {
            json.writeBoolean(truth.value());
        } else {
            json.writeString(value.text());
        }
    }

    private void start(String id, String type) throws IOException {
        json.writeStartObject();
        json.writeStringField("@id", id);
        json.writeStringField("@type", type);
    }

    private void textIfSet(String member, @Nullable String text) throws IOException {
        if (text != null) {
            json.writeStringField(member, text);
        }
    }

    private void link(String member, String id) throws IOException {
        json.writeFieldName(member);
        link(id);
    }

    private void links(String member, List<String> ids) throws IOException {
        json.writeArrayFieldStart(member);
        for (String id : ids) {
            link(id);
        }
        json.writeEndArray();
    }

    private void link(String id) throws IOException {
        json.writeStartObject();
        json.writeStringField("@id", id);
        json.writeEndObject();
    }
}
