package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.sync.identify.Candidates.Candidate;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.Identity.Part;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stored records by their identifying values. A batched look-up does not say which result answers which question. */
public final class CandidateIndex {
    private final IdentityRule rule;
    private final DefinitionCache model;
    private final Map<Identity, List<Candidate>> byLooseIdentity = new HashMap<>();

    /** Those with lists, which also match a record that has only some of the elements. */
    private final Map<Part, List<Holder>> byPart = new HashMap<>();

    private record Holder(Candidate candidate, Set<Part> parts) {}

    public CandidateIndex(IdentityRule rule, DefinitionCache model) {
        this.rule = rule;
        this.model = model;
    }

    /** The keys of the entity's values for the rule's items; null unless it is a Record of the type that has them all. */
    @Nullable
    public Identity identityOf(Entity stored) {
        if (stored.role() != Role.RECORD
                || !model.kindOf(stored).isOfType(rule.type().name())) {
            return null;
        }
        List<Value> keys = new ArrayList<>();
        for (IdentityRule.Item item : rule.items()) {
            List<Value> elements = elements(stored, item);
            if (elements.isEmpty()) {
                return null;
            }
            keys.add(ValueKeys.join(elements));
        }
        return new Identity(keys);
    }

    void add(Entity stored, Identity identity) {
        Identity loose = identity.loose();
        Candidate candidate = new Candidate(
                requireNonNull(stored.id()), model.kindOf(stored), identity, loose.equals(identity) ? identity : loose);
        byLooseIdentity
                .computeIfAbsent(candidate.loose(), key -> new ArrayList<>(1))
                .add(candidate);
        if (loose.hasLists()) {
            Holder holder = new Holder(candidate, new HashSet<>(loose.parts()));
            holder.parts()
                    .forEach(part -> byPart.computeIfAbsent(part, key -> new ArrayList<>(1))
                            .add(holder));
        }
    }

    /** The candidates for the identity, among the records whose id is allowed. */
    Candidates find(Identity identity, LongPredicate allowed) {
        if (byLooseIdentity.isEmpty()) {
            return new Candidates(List.of(), false);
        }
        Identity loose = identity.loose();
        List<Candidate> alike = byLooseIdentity.getOrDefault(loose, List.of());
        List<Candidate> exact = alike.stream()
                .filter(candidate -> candidate.identity().equals(identity) && allowed.test(candidate.id()))
                .toList();
        if (!exact.isEmpty()) {
            return new Candidates(exact, true);
        }
        Stream<Candidate> withoutLists = loose.hasLists() ? Stream.empty() : alike.stream();
        return new Candidates(
                Stream.concat(withoutLists, holdersOf(loose.parts()))
                        .filter(candidate -> allowed.test(candidate.id()))
                        .toList(),
                false);
    }

    private Stream<Candidate> holdersOf(List<Part> parts) {
        return parts.stream()
                .map(part -> byPart.getOrDefault(part, List.of()))
                .min(Comparator.comparingInt(List::size))
                .orElseThrow()
                .stream()
                .filter(holder -> holder.parts().containsAll(parts))
                .map(Holder::candidate);
    }

    /** The values of a multi-property count like those of a list. */
    private static List<Value> elements(Entity stored, IdentityRule.Item item) {
        Definition definition = item.property();
        if (definition == null) {
            return List.of(Value.of(Objects.requireNonNullElse(stored.name(), "")));
        }
        List<Value> elements = new ArrayList<>(1);
        // A use under a name of its own is another property, unless somebody has renamed the only one.
        boolean hasPlainUse = false;
        for (Property property : stored.properties()) {
            hasPlainUse |= definition.isPlainUse(property);
        }
        for (Property property : stored.properties()) {
            if (hasPlainUse
                    ? definition.isPlainUse(property)
                    : property.id() != null && property.id() == definition.id()) {
                elements.addAll(ValueKeys.elements(ValueKeys.of(item.datatype(), property.value())));
            }
        }
        return elements;
    }
}
