package dev.grazer.sync.plan;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.scan.Unit;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses to insert, or to update, the entities that have certain types as a direct parent. */
final class ProtectedTypes {
    private final Set<Definition> noInsert;
    private final Set<Definition> noUpdate;

    /** What one unit would do to the entities of one type. */
    private record Breach(Unit unit, Definition type, boolean isInsert) {}

    /** A type that the model lacks is an error, since a misspelt one would protect nothing. */
    ProtectedTypes(Guards guards, DefinitionCache model) {
        this.noInsert = types(guards.noInsert(), model);
        this.noUpdate = types(guards.noUpdate(), model);
    }

    void check(List<PlannedWrite> writes, UnitFailures failures) {
        Map<Breach, Set<Merged>> breaches = new LinkedHashMap<>();
        Map<Breach, TypedRecord> firsts = new HashMap<>();
        for (PlannedWrite write : writes) {
            Definition type = protector(write.entity());
            if (type == null) {
                continue;
            }
            for (TypedRecord part : write.causes()) {
                // A crawl that ends at its first fault names all the records in that one.
                Unit unit = failures.keepGoing()
                        ? part.unit()
                        : writes.get(0).entity().first().unit();
                Breach breach = new Breach(unit, type, write.entity().isNew());
                breaches.computeIfAbsent(breach, key -> new LinkedHashSet<>()).add(write.entity());
                firsts.putIfAbsent(breach, part);
            }
        }
        breaches.forEach((breach, entities) -> failures.fail(
                breach.unit(),
                requireNonNull(firsts.get(breach))
                        .fault("the type " + quote(breach.type().name()) + " is protected from "
                                + (breach.isInsert()
                                        ? "inserts, but the crawl would insert "
                                        : "updates, but the crawl would update ")
                                + ShownValues.list(entities, Merged::text))));
    }

    private @Nullable Definition protector(Merged entity) {
        Kind stored = entity.storedKind();
        Set<Definition> types = stored == null ? noInsert : noUpdate;
        return Stream.concat(
                        entity.kind().parents().stream(), stored == null ? Stream.empty() : stored.parents().stream())
                .filter(types::contains)
                .findFirst()
                .orElse(null);
    }

    private static Set<Definition> types(List<String> names, DefinitionCache model) {
        Set<Definition> types = new HashSet<>();
        for (String name : names) {
            Definition type = model.type(Value.of(name));
            if (type == null) {
                throw new InputException("the type " + quote(name) + " is to be protected, but the data model lacks it"
                        + Messages.didYouMean(name, model.typeNames()));
            }
            types.add(type);
        }
        return types;
    }
}
