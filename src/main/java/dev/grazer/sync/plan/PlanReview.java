package dev.grazer.sync.plan;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.scan.Unit;
import dev.grazer.spill.Graph;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.identify.StoredTargets;
import dev.grazer.sync.identify.SyncContext;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Disagreement;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Runs the checks that need every entity to be settled, and finds out what would have to be written. */
final class PlanReview {
    private final SyncContext context;
    private final Resolution resolution;
    private final StoredTargets stored;
    private final Merging merging;
    private final Obligations obligations;
    private final Graph.Builder needs;
    private final BitSet vouchedFor = new BitSet();
    private final BitSet changed = new BitSet();
    private final BitSet gainNeededType = new BitSet();
    private final BitSet needGainedType = new BitSet();

    /**
     * What is to be written. Entities are given by their numbers.
     *
     * @param changed the stored entities that differ from what was scanned
     * @param vouchedFor the stored entities that the ledger knows to be unchanged
     * @param needs from new entities to the new ones that cannot be inserted after them
     * @param gainNeededType the stored entities that are referred to through a type that they do not have yet
     * @param needGainedType the entities that refer to those in that way
     */
    record Findings(BitSet changed, BitSet vouchedFor, Graph needs, BitSet gainNeededType, BitSet needGainedType) {}

    PlanReview(SyncContext context, Resolution resolution, StoredTargets stored) {
        this.context = context;
        this.resolution = resolution;
        this.stored = stored;
        this.needs = new Graph.Builder(resolution.records().scratch());
        this.merging = new Merging(resolution);
        this.obligations = new Obligations(context.model(), context.failures());
    }

    /** The findings hold only if no unit has failed. */
    Findings run() {
        List<Merged> found = new ArrayList<>();
        resolution.forEach(entity -> {
            if (entity.isNew()) {
                checkNew(entity);
            } else if (context.earlier().isUnchanged(entity, resolution)) {
                vouchedFor.set(entity.number());
            } else if (found.add(entity) && found.size() == Batches.READ) {
                compareAll(found);
            }
            if (entity.number() % Batches.READ == 0) {
                context.monitor().step("Checking", entity.number(), resolution.size());
            }
        });
        compareAll(found);
        return new Findings(changed, vouchedFor, needs.build(resolution.size()), gainNeededType, needGainedType);
    }

    private void checkNew(Merged entity) {
        if (!entity.hasOnePart() || !resolution.records().isComplete(entity.firstRow())) {
            contentOf(entity).ifPresent(content -> obligations.check(entity, content, null));
        } else {
            // It can neither contradict itself nor lack anything.
            hasSoundReferences(entity, entity.firstRow());
        }
        // A record that is found through its referrers must not be stored before them.
        for (int row : resolution.referrersOf(entity.firstRow())) {
            if (resolution.entityOf(row).isNew()) {
                needs.add(entity.number(), resolution.entityOf(row).number());
            }
        }
    }

    /** The stored entities are read a second time, since all of them together may not fit in memory. */
    private void compareAll(List<Merged> found) {
        List<Entity> states = found.isEmpty() ? List.of() : Batches.retrieve(context.store(), found);
        for (int i = 0; i < found.size(); i++) {
            resolution.learnStoredKind(found.get(i), context.model().kindOf(states.get(i)));
            compare(found.get(i), states.get(i));
        }
        found.clear();
    }

    private void compare(Merged entity, Entity state) {
        contentOf(entity).ifPresent(content -> {
            warnOfRelabelledValues(content, state);
            if (ContentApplier.apply(content, state, UnaryOperator.identity())) {
                changed.set(entity.number());
                obligations.check(entity, content, state);
            }
        });
    }

    /** A scanned null leaves the stored number, but its unit replaces the stored one, which is seldom meant. */
    private void warnOfRelabelledValues(Content content, Entity state) {
        for (Property property : state.properties()) {
            List<Fact> facts = content.properties().getOrDefault(context.model().withId(property.id()), List.of());
            String unit = facts.size() == 1 && facts.get(0).value().isNull()
                    ? facts.get(0).unit()
                    : null;
            if (unit != null
                    && property.unit() != null
                    && !unit.equals(property.unit())
                    && !property.value().isNull()) {
                context.monitor()
                        .warn(
                                SourceLocation.of(facts.get(0).file(0)),
                                "property " + quote(facts.get(0).definition().name()) + " has the unit " + quote(unit)
                                        + " but no value, so the stored " + ShownValues.value(property.value()) + " "
                                        + property.unit() + " keeps its number and changes its unit");
            }
        }
    }

    /** Empty if a part has a fault. */
    private Optional<Content> contentOf(Merged entity) {
        boolean isSound = true;
        for (int row : entity.rows()) {
            isSound &= hasSoundReferences(entity, row);
        }
        try {
            return isSound ? Optional.of(merging.merge(entity)) : Optional.empty();
        } catch (Merging.Conflict conflict) {
            blame(entity, conflict);
            return Optional.empty();
        }
    }

    /** Fails the record's unit if not. Only a record that has a fault or names stored entities is decoded. */
    private boolean hasSoundReferences(Merged entity, int row) {
        TypedRecords records = resolution.records();
        try {
            if (records.namesStored(row) || !scannedTargetsFit(entity, row)) {
                records.get(row).facts().forEach(fact -> checkTargets(entity, fact));
            }
            return true;
        } catch (InputException fault) {
            context.failures().fail(records.unit(row), fault);
            return false;
        }
    }

    private boolean scannedTargetsFit(Merged entity, int row) {
        try {
            resolution
                    .records()
                    .forEachReference(
                            row,
                            (property, target) -> checkTarget(
                                    entity, resolution.entityOf(target).reference(), property.datatype()));
            return true;
        } catch (InputException misfit) {
            return false;
        }
    }

    /** A unit that contradicts itself fails alone. Otherwise nothing tells who is right, so all that take a side fail. */
    private void blame(Merged entity, Merging.Conflict conflict) {
        UnitFailures failures = context.failures();
        InputException disagreement = new Disagreement(conflict.where(), conflict.problem());
        Map<Unit, List<TypedRecord>> byUnit = new LinkedHashMap<>();
        for (TypedRecord part : entity.parts()) {
            if (conflict.involves(part)) {
                failures.fail(part.unit(), disagreement);
            }
            byUnit.computeIfAbsent(part.unit(), unit -> new ArrayList<>()).add(part);
        }
        byUnit.forEach((unit, parts) -> {
            try {
                merging.merge(entity, parts);
            } catch (Merging.Conflict own) {
                failures.fail(unit, own);
            }
        });
    }

    private void checkTargets(Merged referrer, Fact fact) {
        Datatype datatype = fact.definition().datatype();
        if (datatype.isReference()) {
            fact.mapItems(reference -> checkTarget(referrer, resolution.resolve(reference), datatype));
        }
    }

    private Value checkTarget(Merged referrer, Value target, Datatype datatype) {
        if (target instanceof IntegerValue id) {
            checkStoredTarget(referrer, id.longValue(), datatype);
        } else if (target instanceof Merged entity) {
            checkFits(entity, datatype);
            if (referrer.isNew()) {
                needs.add(referrer.number(), entity.number());
            }
        }
        return target;
    }

    private void checkStoredTarget(Merged referrer, long id, Datatype datatype) {
        Merged scanned = resolution.withStoredId(id);
        Kind kind = scanned == null ? stored.kindOf(id) : scanned.storedKind();
        if (kind == null) {
            throw new InputException("the store has no entity with the id " + id);
        }
        if (kind.fits(datatype)) {
            return;
        }
        if (scanned == null) {
            throw misfit("the " + kind.label() + " with the id " + id, datatype);
        }
        if (resolution.hasAssumedKind(scanned)) {
            Entity state = Batches.retrieve(context.store(), List.of(scanned)).get(0);
            resolution.learnStoredKind(scanned, context.model().kindOf(state));
            checkStoredTarget(referrer, id, datatype);
            return;
        }
        checkFits(scanned, datatype);
        gainNeededType.set(scanned.number());
        needGainedType.set(referrer.number());
    }

    private static void checkFits(Merged target, Datatype datatype) {
        if (!target.kind().fits(datatype)) {
            throw misfit(target.text(), datatype);
        }
    }

    private static InputException misfit(String target, Datatype datatype) {
        return new InputException(target
                + (datatype.namesEntity() ? " is not of the type " + quote(datatype.element()) : " is not a File"));
    }
}
