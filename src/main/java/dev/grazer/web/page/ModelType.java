package dev.grazer.web.page;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A RecordType, as the data model's page shows it.
 *
 * @param fields its properties, but for those that it has from an ancestor
 */
record ModelType(Entity entity, List<Entity> parents, List<Field> fields) {
    /**
     * One property of a type.
     *
     * @param datatype empty if the name says it all
     * @param target the RecordType that it refers to, if any
     */
    record Field(
            String name,
            String datatype,
            boolean isObligatory,
            @Nullable Entity target) {}

    /** The RecordTypes among the definitions of a store, by name. */
    static List<ModelType> allOf(List<Entity> definitions) {
        List<Entity> types = definitions.stream()
                .filter(it -> it.role() == Role.RECORD_TYPE)
                .sorted(Comparator.comparing(type -> Names.fold(type.text())))
                .toList();
        Map<Long, Entity> byId = types.stream().collect(toMap(Entity::id, Function.identity()));
        Map<String, Entity> byName = types.stream()
                .collect(toMap(type -> Names.fold(type.text()), Function.identity(), (first, next) -> first));
        return types.stream().map(type -> of(type, byId, byName)).toList();
    }

    PageLink link() {
        return PageLink.to(entity);
    }

    String description() {
        return requireNonNullElse(entity.description(), "");
    }

    List<PageLink> parentLinks() {
        return parents.stream().map(PageLink::to).toList();
    }

    String instances() {
        return PageAddresses.recordsOf(entity);
    }

    private static ModelType of(Entity type, Map<Long, Entity> byId, Map<String, Entity> byName) {
        List<Entity> parents = type.parents().stream()
                .map(parent -> byId.get(parent.id()))
                .filter(Objects::nonNull)
                .toList();
        Set<Long> inherited = parents.stream()
                .flatMap(parent -> parent.properties().stream())
                .map(Property::id)
                .collect(toSet());
        List<Field> fields = type.properties().stream()
                .filter(property -> !inherited.contains(property.id()))
                .map(property -> field(property, byName))
                .toList();
        return new ModelType(type, parents, fields);
    }

    private static Field field(Property property, Map<String, Entity> byName) {
        String name = String.valueOf(property.name());
        Datatype datatype = requireNonNullElse(property.datatype(), new Datatype(name, false));
        String element =
                datatype.namesEntity() ? datatype.element() : datatype.element().toLowerCase(Locale.ROOT);
        String shown =
                element + (datatype.isList() ? " list" : "") + (property.unit() == null ? "" : ", " + property.unit());
        return new Field(
                name,
                shown.equals(name) ? "" : shown,
                property.importance() == Importance.OBLIGATORY,
                datatype.namesEntity() ? byName.get(Names.fold(datatype.element())) : null);
    }
}
