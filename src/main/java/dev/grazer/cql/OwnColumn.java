package dev.grazer.cql;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Version;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a query can name of an entity besides its properties. */
public enum OwnColumn {
    ID,
    NAME,
    DESCRIPTION,
    PARENT,
    VERSION,
    DATATYPE,
    UNIT,
    PATH,
    SIZE,
    CHECKSUM;

    private final String word = Names.fold(name());

    /** The one with this name, in any letter case. */
    public static Optional<OwnColumn> named(String name) {
        String folded = Names.fold(name);
        return Arrays.stream(values()).filter(own -> own.word.equals(folded)).findFirst();
    }

    public String word() {
        return word;
    }

    public Value of(Entity entity) {
        Version version = entity.version();
        return switch (this) {
            case ID -> number(entity.id());
            case NAME -> text(entity.name());
            case DESCRIPTION -> text(entity.description());
            case PARENT ->
                entity.parents().isEmpty()
                        ? NullValue.NULL
                        : new ListValue(entity.parents().stream()
                                .map(OwnColumn::nameOrId)
                                .toList());
            case VERSION -> text(version == null ? null : version.id());
            case DATATYPE -> text(entity.datatype());
            case UNIT -> text(entity.unit());
            case PATH -> text(entity.path());
            case SIZE -> number(entity.size());
            case CHECKSUM -> text(entity.checksum());
        };
    }

    /** Gives one entity this attribute of another, and returns the first. */
    public Entity copy(Entity from, Entity to) {
        return switch (this) {
            case ID -> to.setId(from.id());
            case NAME -> to.setName(from.name());
            case DESCRIPTION -> to.setDescription(from.description());
            case PARENT -> {
                to.parents().clear();
                to.parents().addAll(from.parents());
                yield to;
            }
            case VERSION -> to.setVersion(from.version());
            case DATATYPE -> to.setDatatype(from.datatype());
            case UNIT -> to.setUnit(from.unit());
            case PATH -> to.setPath(from.path());
            case SIZE -> to.setSize(from.size());
            case CHECKSUM -> to.setChecksum(from.checksum());
        };
    }

    private static Value nameOrId(Parent parent) {
        return parent.name() == null ? number(parent.id()) : Value.of(parent.name());
    }

    private static Value text(@Nullable Object text) {
        return text == null ? NullValue.NULL : Value.of(text.toString());
    }

    private static Value number(@Nullable Long number) {
        return number == null ? NullValue.NULL : Value.of(number.longValue());
    }
}
