package dev.grazer.cli;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.model.ModelPlan;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of the model commands as lines for people. */
final class ModelPrinter {
    private ModelPrinter() {}

    static List<String> entities(List<Entity> entities) {
        if (entities.isEmpty()) {
            return List.of("The model has no entities.");
        }
        return entities.stream()
                .flatMap(ModelPrinter::entity)
                .map(Messages::oneLine)
                .toList();
    }

    static List<String> insertions(List<Entity> insertions) {
        if (insertions.isEmpty()) {
            return List.of();
        }
        Stream<String> names = insertions.stream().map(entity -> "  " + heading(entity) + typesOfRecord(entity));
        return Stream.of(Stream.of("Not in the store yet:"), names, Stream.of(""))
                .flatMap(lines -> lines)
                .map(Messages::oneLine)
                .toList();
    }

    static List<String> updates(List<ModelPlan.Update> updates) {
        return updates.stream()
                .flatMap(update -> (update.difference().strip() + "\n\n").lines())
                .map(Messages::oneLine)
                .toList();
    }

    private static Stream<String> entity(Entity entity) {
        String heading =
                heading(entity) + details(entity.datatype(), entity.unit(), entity.value(), entity.description());
        return Stream.of(
                        Stream.of(heading),
                        entity.parents().stream().map(ModelPrinter::parent),
                        entity.properties().stream().map(ModelPrinter::use))
                .flatMap(lines -> lines);
    }

    private static String heading(Entity entity) {
        return entity.role().label() + " " + entity.text();
    }

    private static String typesOfRecord(Entity entity) {
        return entity.role() == Role.RECORD && !entity.parents().isEmpty()
                ? entity.parents().stream().map(Parent::name).collect(Collectors.joining(", ", " (", ")"))
                : "";
    }

    private static String parent(Parent parent) {
        String inherits = parent.inheritance() == Inheritance.NONE
                ? ""
                : " (inherits " + Names.fold(parent.inheritance().name()) + ")";
        return row("parent", parent.name() + inherits);
    }

    private static String use(Property use) {
        return row(
                Names.fold(use.importance().name()),
                use.name() + details(use.datatype(), use.unit(), use.value(), use.description()));
    }

    private static String row(String label, String content) {
        return "  %-11s  %s".formatted(label, content);
    }

    private static String details(
            @Nullable Datatype datatype, @Nullable String unit, Value value, @Nullable String description) {
        return (datatype == null ? "" : ": " + datatype)
                + (unit == null ? "" : " [" + unit + "]")
                + (value.isNull() ? "" : " = " + value.repr())
                + (description == null ? "" : " - " + description.strip());
    }
}
