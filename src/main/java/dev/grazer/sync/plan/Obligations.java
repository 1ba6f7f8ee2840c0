package dev.grazer.sync.plan;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Entity;
import dev.grazer.scan.Unit;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.Names;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses an entity that would be written without an obligatory property of one of its parents. */
final class Obligations {
    private final DefinitionCache model;
    private final UnitFailures failures;

    Obligations(DefinitionCache model, UnitFailures failures) {
        this.model = model;
        this.failures = failures;
    }

    /**
     * Checks an entity that is to be written.
     *
     * @param updated the stored entity with the changes; null for a new one
     */
    void check(Merged entity, Content content, @Nullable Entity updated) {
        Kind kind = updated == null ? entity.kind() : model.kindOf(updated);
        for (Definition parent : kind.parents()) {
            for (Definition property : parent.obligatory()) {
                if (!(updated == null ? has(content, property) : has(updated, property))) {
                    String problem = entity.text() + " lacks " + quote(property.name()) + ", an obligatory property of "
                            + quote(parent.name());
                    bound(entity, parent).forEach(part -> failures.fail(part.unit(), part.fault(problem)));
                } else if (updated == null && failures.keepGoing() && !entity.hasOnePart()) {
                    noteSuppliers(entity, parent, property);
                }
            }
        }
    }

    /** A unit that only mentions a new record needs one that describes it in full. */
    private void noteSuppliers(Merged entity, Definition parent, Definition property) {
        Set<Unit> suppliers = entity.parts().stream()
                .filter(part -> has(
                        part.name(), part.description(), part.facts().stream().map(Fact::definition), property))
                .map(TypedRecord::unit)
                .collect(Collectors.toSet());
        List<Unit> dependents = bound(entity, parent).stream()
                .map(TypedRecord::unit)
                .filter(unit -> !suppliers.contains(unit))
                .toList();
        if (!dependents.isEmpty()) {
            failures.needs(
                    dependents,
                    suppliers,
                    () -> "the obligatory " + quote(property.name()) + " for the " + entity.text());
        }
    }

    /** The parts that give the entity this parent; all of them if the store does. */
    private static List<TypedRecord> bound(Merged entity, Definition parent) {
        Kind stored = entity.storedKind();
        if (stored != null && stored.parents().contains(parent)) {
            return entity.parts();
        }
        return entity.parts().stream()
                .filter(part -> part.kind().parents().contains(parent))
                .toList();
    }

    private static boolean has(Content content, Definition property) {
        return content.properties().containsKey(property)
                || has(content.name(), content.description(), content.properties().keySet().stream(), property);
    }

    private boolean has(Entity entity, Definition property) {
        Stream<Definition> present =
                entity.properties().stream().map(own -> model.withId(own.id())).filter(Objects::nonNull);
        return has(entity.name(), entity.description(), present, property);
    }

    /** A property that descends from the wanted one will do, and an attribute does for the built-in of its name. */
    private static boolean has(
            @Nullable String name, @Nullable String description, Stream<Definition> present, Definition wanted) {
        String attribute = switch (Names.fold(wanted.name())) {
            case "name" -> name;
            case "description" -> description;
            default -> null;
        };
        return (attribute != null && !attribute.isEmpty())
                || present.anyMatch(own -> own.lineage().contains(wanted));
    }
}
