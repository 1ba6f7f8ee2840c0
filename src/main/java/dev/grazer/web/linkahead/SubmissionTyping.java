package dev.grazer.web.linkahead;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import dev.grazer.wire.WireValues;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives drafts their datatypes, and their properties with values of the right type. */
final class SubmissionTyping {
    private final Catalog catalog;
    private final References references;
    private final Map<Datatype, Type> types = new HashMap<>();

    /**
     * A datatype that is known to exist.
     *
     * @param definition the id of the RecordType that it names
     */
    record Type(Datatype datatype, @Nullable Long definition) {}

    SubmissionTyping(Catalog catalog, References references) {
        this.catalog = catalog;
        this.references = references;
    }

    static boolean isDefinition(Entity entity) {
        return entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY;
    }

    /** Gives a Property its own datatype, or else that of a parent, which must have its own by now. */
    void addDatatype(SubmittedEntity draft) {
        if (draft.entity().role() == Role.PROPERTY) {
            draft.check(() -> draft.entity()
                    .setDatatype(type(Optional.ofNullable(draft.sent().entity().datatype())
                                    .or(() -> datatypeOfParents(draft.entity()))
                                    .orElseThrow(() -> new UnqualifiedException(Errors.NO_DATATYPE)))
                            .datatype()));
        }
    }

    /** All Properties must have their datatypes by now. */
    void addValues(SubmittedEntity draft) {
        Entity entity = draft.entity();
        Entity sent = draft.sent().entity();
        Datatype datatype = entity.datatype();
        if (datatype != null) {
            draft.check(() -> entity.setValue(value(sent.value(), type(datatype))));
        }
        for (int i = 0; i < sent.properties().size(); i++) {
            Property given = sent.properties().get(i);
            draft.checkProperty(i, () -> entity.properties().add(property(given, entity.role())));
        }
    }

    private Optional<Datatype> datatypeOfParents(Entity property) {
        return catalog.parentsOf(property)
                .map(Entity::datatype)
                .filter(Objects::nonNull)
                .findFirst();
    }

    private Property property(Property given, Role owner) {
        Entity definition = catalog.require(given.id(), given.name(), Errors.DOES_NOT_EXIST);
        if (!isDefinition(definition)) {
            throw new UnqualifiedException("Only a Property or a RecordType can be used as a property.");
        }
        Type type = typeOfUse(given.datatype(), definition);
        return new Property(
                definition.id(),
                given.name() != null ? given.name() : definition.name(),
                given.description(),
                type.datatype(),
                given.unit(),
                value(given.value(), type),
                owner == Role.RECORD_TYPE ? given.importance() : Importance.FIX,
                List.of());
    }

    private Type typeOfUse(@Nullable Datatype own, Entity definition) {
        if (definition.role() == Role.RECORD_TYPE
                && (own == null || own.element().equals(definition.name()))) {
            return new Type(new Datatype(definition.text(), own != null && own.isList()), definition.id());
        }
        Datatype datatype = own != null ? own : definition.datatype();
        if (datatype == null) {
            throw new UnqualifiedException(Errors.NO_DATATYPE);
        }
        return type(datatype);
    }

    private Type type(Datatype written) {
        return types.computeIfAbsent(written, this::find);
    }

    private Type find(Datatype written) {
        if (!written.namesEntity()) {
            return new Type(written, null);
        }
        Optional<Entity> definition = definitionCalled(written.element());
        if (definition.isPresent()) {
            return new Type(
                    new Datatype(definition.get().text(), written.isList()),
                    definition.get().id());
        }
        Datatype basic = Datatype.of(written.toString().toUpperCase(Locale.ROOT));
        if (basic.namesEntity()) {
            throw new UnqualifiedException("Unknown data type.");
        }
        return new Type(basic, null);
    }

    /** Answers name a datatype, so its name must lead back to it even if a Record has the same, or it is renamed. */
    private Optional<Entity> definitionCalled(String idOrName) {
        Optional<Entity> byId = idOrName.matches("-?[0-9]{1,18}")
                ? catalog.withId(Long.parseLong(idOrName)).filter(SubmissionTyping::isDefinition)
                : Optional.empty();
        return byId.or(() -> best(catalog.named(idOrName), idOrName))
                .or(() -> best(catalog.namedSoFar(idOrName), idOrName));
    }

    private static Optional<Entity> best(List<Entity> named, String name) {
        return named.stream()
                .filter(SubmissionTyping::isDefinition)
                .max(Comparator.comparing((Entity it) -> it.role() == Role.RECORD_TYPE)
                        .thenComparing(it -> name.equals(it.name())));
    }

    private Value value(Value texts, Type type) {
        Datatype datatype = type.datatype();
        if (texts instanceof ListValue && !datatype.isList()) {
            throw new UnqualifiedException(
                    "Cannot parse a list of values to " + datatype + ". Give the datatype " + datatype.asList() + ".");
        }
        Value value = parse(texts, datatype)
                .orElseThrow(() -> new UnqualifiedException("Cannot parse value to "
                        + (datatype.isReference() ? "reference" : Names.fold(datatype.element())) + "."));
        return datatype.isReference()
                ? ListValues.map(value, item -> item.isNull() ? item : references.resolve(item, type))
                : value;
    }

    private static Optional<Value> parse(Value texts, Datatype datatype) {
        try {
            return WireValues.parse(texts, datatype)
                    .filter(value -> ListValues.items(value).stream()
                            .noneMatch(item -> item instanceof IntegerValue integer && !integer.fitsLong()));
        } catch (InputException tooManyDigits) {
            return Optional.empty();
        }
    }
}
