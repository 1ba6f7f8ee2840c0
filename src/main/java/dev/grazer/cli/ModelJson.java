package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.model.ModelChanges;
import dev.grazer.model.ModelPlan;
import dev.grazer.text.json.JsonWriter;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The results of the model commands as JSON. */
final class ModelJson {
    private final Map<String, Value> members = new LinkedHashMap<>();

    private ModelJson() {}

    static void print(Value result, PrintStream out) throws IOException {
        try (JsonGenerator json = JsonWriter.open(out)) {
            JsonWriter.PLAIN.write(json, result);
        }
        out.println();
    }

    static Value entities(List<Entity> entities) {
        return new ModelJson().list("entities", entities, ModelJson::entity).build();
    }

    static Value changes(ModelChanges changes) {
        return counts(changes.inserted(), changes.updated()).build();
    }

    static Value plan(ModelPlan plan) {
        return counts(plan.insertions().size(), plan.updates().size())
                .list("insertions", plan.insertions(), ModelJson::heading)
                .list(
                        "updates",
                        plan.updates(),
                        update -> heading(update.target()).text("difference", update.difference()))
                .build();
    }

    private static ModelJson counts(int inserted, int updated) {
        return new ModelJson().value("inserted", Value.of(inserted)).value("updated", Value.of(updated));
    }

    private static ModelJson heading(Entity entity) {
        return new ModelJson()
                .text("name", entity.name())
                .text("role", entity.role().label());
    }

    private static ModelJson entity(Entity entity) {
        return heading(entity)
                .details(entity.datatype(), entity.unit(), entity.description(), entity.value())
                .list("parents", entity.parents(), ModelJson::parent)
                .list("properties", entity.properties(), ModelJson::use);
    }

    private static ModelJson parent(Parent parent) {
        return new ModelJson()
                .text("name", parent.name())
                .text("inheritance", parent.inheritance().name());
    }

    private static ModelJson use(Property use) {
        return new ModelJson()
                .text("name", use.name())
                .text("importance", use.importance().name())
                .details(use.datatype(), use.unit(), use.description(), use.value());
    }

    private ModelJson details(
            @Nullable Datatype datatype, @Nullable String unit, @Nullable String description, Value value) {
        return text("datatype", datatype == null ? null : datatype.toString())
                .text("unit", unit)
                .text("description", description)
                .value("value", value);
    }

    private ModelJson text(String key, @Nullable String text) {
        return text == null ? this : value(key, Value.of(text));
    }

    private <T> ModelJson list(String key, List<T> items, Function<T, ModelJson> form) {
        return value(
                key,
                new ListValue(items.stream().map(form).map(ModelJson::build).toList()));
    }

    private ModelJson value(String key, Value value) {
        if (!value.isNull()) {
            members.put(key, value);
        }
        return this;
    }

    private Value build() {
        return MappingValue.of(members);
    }
}
