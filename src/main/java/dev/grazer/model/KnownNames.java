package dev.grazer.model;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Property;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.util.HashSet;
import java.util.Set;

/** An element whose name already has an entity is not read: the first meaning stays. */
final class KnownNames {
    private KnownNames() {}

    /** The use that such an element gives, with a warning if it meant something else. */
    static Property use(SchemaElement element, SchemaEntities.Known known, Warnings warnings) {
        Property use = SchemaEntities.useOf(known.entity());
        Datatype datatype = PropertyUses.datatypeOfUses(known.entity());
        if (element.looksLikeArray()) {
            datatype = datatype.asList();
        }
        if (meansSomethingElse(element, datatype, known.source())) {
            element.place()
                    .warn(
                            warnings,
                            "keeps the meaning that it has from "
                                    + known.source().schema().where()
                                    + ", though this one differs; give one of them another title");
        }
        return use.withDatatype(datatype);
    }

    private static boolean meansSomethingElse(SchemaElement element, Datatype datatype, SchemaElement first) {
        if (element.lenientKind().isEmpty()
                || element.schema().where().equals(first.schema().where())) {
            return false;
        }
        try {
            if (!element.looksLikeArray()) {
                return datatype.isList() || differs(element, datatype, first);
            }
            return element.items()
                    .filter(items -> differs(items, datatype.asSingle(), first))
                    .isPresent();
        } catch (InputException malformed) {
            // What is not read is no error, but it is not the same as what was read either.
            return true;
        }
    }

    private static boolean differs(SchemaElement element, Datatype datatype, SchemaElement first) {
        return switch (element.kind()) {
            case SCALAR -> !element.scalarDatatype().equals(datatype);
            case ENUM ->
                !datatype.element().equals(element.name()) || !members(element).equals(members(first));
            case OBJECT ->
                !datatype.element().equals(element.title().orElse(element.name()))
                        || !members(element).equals(members(first));
            case ARRAY -> true;
        };
    }

    private static Set<String> members(SchemaElement element) {
        SchemaElement holder = element.looksLikeArray() ? element.items().orElse(element) : element;
        Set<String> members = new HashSet<>(holder.enumNames());
        holder.properties()
                .forEach((key, member) ->
                        members.add(SchemaElement.of(member, key).name()));
        members.addAll(holder.patterns().keySet());
        return members;
    }
}
