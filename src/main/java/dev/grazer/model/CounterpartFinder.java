package dev.grazer.model;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the stored entity for each entity of a model. */
final class CounterpartFinder {
    private final StoredModel stored;
    private final Set<RecordKey> recordsOfModel = new HashSet<>();

    /** What identifies a Record. Parents are named in lower case. */
    private record RecordKey(String name, Set<String> parents) {
        static RecordKey of(Entity record) {
            return new RecordKey(
                    record.text(),
                    record.parents().stream()
                            .map(parent -> Names.fold(requireNonNull(parent.name())))
                            .collect(Collectors.toSet()));
        }
    }

    private CounterpartFinder(StoredModel stored) {
        this.stored = stored;
    }

    static List<Counterpart> of(DataModel model, StoredModel stored) {
        refuseCaseVariants(model);
        CounterpartFinder matching = new CounterpartFinder(stored);
        List<Counterpart> counterparts = new ArrayList<>();
        for (ModelEntity member : matching.withEachRecordOnce(model)) {
            Entity match = matching.match(member).orElse(null);
            long id = match == null ? -1L - counterparts.size() : requireNonNull(match.id());
            counterparts.add(new Counterpart(member, match, id));
        }
        return counterparts;
    }

    private static void refuseCaseVariants(DataModel model) {
        Map<String, ModelEntity> seen = new HashMap<>();
        for (ModelEntity member : model.members()) {
            ModelEntity other = member.isDefinition() ? seen.putIfAbsent(Names.fold(member.name()), member) : null;
            if (other != null) {
                throw member.place()
                        .fault("differs from " + quote(other.name()) + " ("
                                + other.place().where()
                                + ") only in letter case, so a store cannot tell them apart; rename one");
            }
        }
    }

    /** A Record that is both defined and listed as an enum name is one Record. */
    private List<ModelEntity> withEachRecordOnce(DataModel model) {
        model.members().stream()
                .filter(member -> !member.isDefinition() && member.kind() == ModelEntity.Kind.DEFINED)
                .forEach(member -> recordsOfModel.add(RecordKey.of(member.written())));
        List<ModelEntity> members = new ArrayList<>();
        for (ModelEntity member : model.members()) {
            if (member.kind() != ModelEntity.Kind.ENUM_RECORD || recordsOfModel.add(RecordKey.of(member.written()))) {
                members.add(member);
            }
        }
        return members;
    }

    private Optional<Entity> match(ModelEntity member) {
        if (member.kind() == ModelEntity.Kind.EXTERN) {
            return Optional.of(stored.extern(member.place()));
        }
        if (member.kind() == ModelEntity.Kind.MENTIONED) {
            return stored.definition(member.name(), member.place());
        }
        return member.isDefinition() ? matchDefinition(member) : matchRecord(member);
    }

    private Optional<Entity> matchDefinition(ModelEntity member) {
        List<Entity> hits = stored.named(member.name()).stream()
                .filter(PropertyUses::isDefinition)
                .toList();
        Optional<Entity> match = StoredModel.atMostOne(hits, member.place());
        Role role = member.written().role();
        if (match.isPresent() && match.get().role() != role) {
            throw member.place()
                    .fault("is a " + role.label() + " here but a "
                            + match.get().role().label()
                            + " in the store, and a role cannot change; give it another name, or use another store");
        }
        return match;
    }

    /** Another spelling counts only if no Record of the model has it: "mV" and "MV" may both be enum names. */
    private Optional<Entity> matchRecord(ModelEntity member) {
        RecordKey key = RecordKey.of(member.written());
        List<Entity> hits = stored.named(member.name()).stream()
                .filter(hit ->
                        hit.role() == Role.RECORD && RecordKey.of(hit).parents().equals(key.parents()))
                .toList();
        List<Entity> exact =
                hits.stream().filter(hit -> hit.text().equals(key.name())).toList();
        List<Entity> unclaimed = hits.stream()
                .filter(hit -> !recordsOfModel.contains(RecordKey.of(hit)))
                .toList();
        Optional<Entity> match = StoredModel.atMostOne(exact.isEmpty() ? unclaimed : exact, member.place());
        match.map(RecordKey::of).ifPresent(recordsOfModel::add);
        return match;
    }
}
