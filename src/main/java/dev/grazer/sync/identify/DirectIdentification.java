package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.spill.IntColumn;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Disagreement;
import dev.grazer.sync.typed.EntityId;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Settles the records that have an id and the Files that have a path. They depend on nothing. */
final class DirectIdentification {
    private final SyncContext context;
    private final TypedRecords records;
    private final Resolution resolution;
    private final Settlement settlement;
    private final StoredTargets stored;
    private final UnitFailures failures;
    private final Map<Long, Merged> byId = new HashMap<>();
    private final EntitiesByKey byPath;

    /** The paths that are yet to be looked up. */
    private final Set<String> unasked = new LinkedHashSet<>();

    DirectIdentification(SyncContext context, Resolution resolution, Settlement settlement, StoredTargets stored) {
        this.context = context;
        this.records = resolution.records();
        this.resolution = resolution;
        this.settlement = settlement;
        this.stored = stored;
        this.failures = context.failures();
        this.byPath = new EntitiesByKey(resolution);
    }

    void settle(IntColumn rows) {
        rows.forEach(row -> {
            if (records.rule(row) == null && records.plainIdentity(row) == 0) {
                TypedRecord record = records.get(row);
                settleById(record, requireNonNull(record.id()));
            }
        });
        rows.forEach(row -> {
            if (records.rule(row) == null && records.plainIdentity(row) != 0) {
                settleByPath(row, records.plainIdentity(row));
            }
        });
        lookUp();
        byPath.clear();
    }

    private void settleByPath(int row, long path) {
        Merged samePath = byPath.get(path);
        if (samePath != null) {
            settlement.join(row, samePath);
            return;
        }
        Merged known = settlement.asKnown(row, path);
        byPath.put(path, known != null ? known : resolution.startingWith(row));
        if (known == null && unasked.add(requireNonNull(records.get(row).path())) && unasked.size() >= Batches.READ) {
            lookUp();
        }
    }

    private void lookUp() {
        Map<String, Entity> otherSpellings = new HashMap<>();
        Batches.read(unasked, context.store()::findFiles, file -> {
            settleAs(file, requireNonNull(file.path()));
            otherSpellings.put(Names.fold(file.path()), file);
        });
        for (String path : unasked) {
            Merged file = requireNonNull(byPath.get(Identity.digestOfPath(path)));
            Entity alike = otherSpellings.get(Names.fold(path));
            if (!file.isSettled()
                    && alike != null
                    && context.store().conventions().isSamePath(requireNonNull(alike.path()), path)) {
                settleAs(alike, path);
            } else if (!file.isSettled()) {
                settlement.asNew(file, Identity.digestOfPath(path));
            }
        }
        unasked.clear();
    }

    private void settleById(TypedRecord record, long id) {
        Kind kind = id < 0 ? record.kind() : stored.kindOf(id);
        if (kind == null || kind.role() != record.kind().role()) {
            String found =
                    kind == null ? "no entity with this id" : "a " + kind.role().label() + " with this id";
            failures.fail(
                    record.unit(),
                    record.fault(record.describe() + " is no stored "
                            + record.kind().role().label() + ": the store has " + found));
            return;
        }
        Merged entity = byId.get(id);
        if (entity != null) {
            settlement.join(record.row(), entity);
        } else {
            Merged own = resolution.startingWith(record.row());
            entity = id < 0 ? settlement.asNew(own, 0) : settlement.asStored(own, id, kind, 0, true);
            byId.put(id, entity);
        }
        if (record.path() == null) {
            return;
        }
        Merged samePath = byPath.get(Identity.digestOfPath(record.path()));
        if (samePath == null) {
            byPath.put(Identity.digestOfPath(record.path()), entity);
            unasked.add(record.path());
        } else if (!samePath.equals(entity)) {
            InputException fault = new Disagreement(
                    record.where(),
                    record.describe() + " has the same path as " + samePath.text() + " from "
                            + samePath.first().where());
            failures.fail(record.unit(), fault);
            failures.fail(samePath.first().unit(), fault);
        }
    }

    private void settleAs(Entity file, String spelling) {
        Kind kind = context.model().kindOf(file);
        long id = requireNonNull(file.id());
        long path = Identity.digestOfPath(spelling);
        Merged scanned = byPath.get(path);
        if (scanned != null && !scanned.isSettled()) {
            byPath.put(path, settlement.asStored(scanned, id, kind, path, true));
        } else if (scanned != null && !scanned.id().equals(EntityId.stored(id))) {
            for (TypedRecord part : scanned.parts()) {
                if (part.id() != null && Objects.equals(part.path(), file.path())) {
                    failures.fail(
                            part.unit(),
                            part.fault(part.describe() + " has the path of the stored File with the id " + id));
                }
            }
        }
    }
}
