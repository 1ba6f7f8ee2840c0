package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Disagreement;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Settles the records that have an id and the Files that have a path. They depend on nothing. */
final class DirectIdentification {
    private final Settlement settlement;
    private final StoredTargets stored;
    private final UnitFailures failures;
    private final Map<Long, Merged> byId = new HashMap<>();
    private final Map<String, Merged> byPath = new LinkedHashMap<>();

    DirectIdentification(Settlement settlement, StoredTargets stored, UnitFailures failures) {
        this.settlement = settlement;
        this.stored = stored;
        this.failures = failures;
    }

    void settle(List<TypedRecord> records, DefinitionCache model, Store store) {
        for (TypedRecord record : records) {
            if (record.id() != null) {
                settleById(record, record.id());
            }
        }
        for (TypedRecord record : records) {
            if (record.id() == null && record.path() != null) {
                Merged samePath = byPath.putIfAbsent(record.path(), new Merged(record));
                if (samePath != null) {
                    settlement.join(record, samePath);
                }
            }
        }
        Batches.read(byPath.keySet(), store::findFiles, file -> settleAs(file, model.kindOf(file)));
        byPath.values().stream().filter(file -> !file.isSettled()).forEach(settlement::asNew);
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
            settlement.join(record, entity);
        } else {
            entity = id < 0
                    ? settlement.asNew(new Merged(record))
                    : settlement.asStored(new Merged(record), id, kind, true);
            byId.put(id, entity);
        }
        Merged samePath = record.path() == null ? null : byPath.putIfAbsent(record.path(), entity);
        if (samePath != null && samePath != entity) {
            InputException fault = new Disagreement(
                    record.where(),
                    record.describe() + " has the same path as " + samePath.text() + " from "
                            + samePath.first().where());
            failures.fail(record.unit(), fault);
            failures.fail(samePath.first().unit(), fault);
        }
    }

    private void settleAs(Entity file, Kind kind) {
        long id = requireNonNull(file.id());
        Merged scanned = byPath.get(file.path());
        if (scanned != null && !scanned.isSettled()) {
            byPath.replace(file.path(), settlement.asStored(scanned, id, kind, true));
        } else if (scanned != null && scanned.id() != id) {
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
