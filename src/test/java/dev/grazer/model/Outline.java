package dev.grazer.model;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Entities on one line, such as {@code RecordType A <B:OBLIGATORY (x RECOMMENDED =1); Property x INTEGER [m] 'text'}. */
final class Outline {
    private Outline() {}

    static String of(List<Entity> entities) {
        return entities.stream().map(Outline::of).collect(Collectors.joining("; "));
    }

    static String of(Entity entity) {
        StringBuilder line = new StringBuilder(entity.role().label() + " " + entity.name());
        line.append(details(entity.datatype(), entity.unit(), entity.description(), entity.value()));
        entity.parents().forEach(parent -> line.append(" <" + parent.name() + ":" + parent.inheritance()));
        for (Property use : entity.properties()) {
            line.append(" (" + use.name() + " " + use.importance());
            line.append(details(use.datatype(), use.unit(), use.description(), use.value()) + ")");
        }
        return line.toString();
    }

    private static String details(
            @Nullable Datatype datatype, @Nullable String unit, @Nullable String description, Value value) {
        return (datatype == null ? "" : " " + datatype)
                + (unit == null ? "" : " [" + unit + "]")
                + (description == null ? "" : " '" + description + "'")
                + (value.isNull() ? "" : " =" + value.repr());
    }
}
