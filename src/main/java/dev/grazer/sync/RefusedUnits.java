package dev.grazer.sync;

import dev.grazer.entity.Role;
import dev.grazer.scan.Unit;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.RefusedEntitiesException.Refused;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.plan.WriteBatch;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The units of one crawl whose entities a server has refused. A refusal ends the pass, and the next one plans without
 * these units. It finds what has been written so far in the store, as a crawl does after a kill.
 */
final class RefusedUnits {
    /** If so many Files without content are refused at once, those of later batches would be too. */
    private static final int MANY_FILES = 3;

    private final Map<Unit, InputException> faults = new LinkedHashMap<>();
    private final SortedMap<String, Tally> writtenBefore = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<Long> idsWrittenBefore = new HashSet<>();

    /** The numbers of the entities that the current pass has written. */
    private final BitSet written = new BitSet();

    private boolean mayTakeNewFiles;

    RefusedUnits(FileTransfer transfer) {
        this.mayTakeNewFiles = transfer.sendsFiles();
    }

    void failIn(UnitFailures failures) {
        faults.forEach(failures::fail);
    }

    void noteWritten(WriteBatch batch) {
        batch.entities().forEach(entity -> written.set(entity.number()));
    }

    /** Blames the units, and notes what the pass has written, since to the next one that is just stored. */
    void endPass(WriteBatch batch, RefusedEntitiesException refusal, Plan plan) {
        Resolution resolution = plan.resolution();
        written.stream().mapToObj(resolution::entity).forEach(entity -> count(entity, entity.storedId()));
        written.clear();
        refusal.written().forEach((place, id) -> count(batch.entities().get(place), id));
        int files = 0;
        for (Refused refused : refusal.refused()) {
            Merged entity = batch.entities().get(refused.index());
            blame(entity, refused.reason());
            files += isNewFile(entity) ? 1 : 0;
        }
        if (files >= MANY_FILES && !mayTakeNewFiles) {
            resolution.forEach(entity -> {
                if (isNewFile(entity)) {
                    blame(
                            entity,
                            entity.text() + " is left out, since the server refuses new Files without content;"
                                    + " give it the files with --register-files or --upload-files");
                }
            });
        }
    }

    /** Corrects the numbers of the last pass, which took the work of the earlier ones for what was there. */
    void countEarlierPasses(Plan plan, SortedMap<String, Tally> byType) {
        writtenBefore.forEach((kind, tally) -> byType.merge(kind, tally, Tally::plus));
        for (long id : idsWrittenBefore) {
            Merged entity = plan.resolution().withStoredId(id);
            if (entity != null && !plan.outcome(entity).isPending()) {
                boolean isUpdated = plan.outcome(entity) == Outcome.UPDATED;
                byType.merge(
                        entity.kind().label(), new Tally(0, isUpdated ? -1 : 0, isUpdated ? 0 : -1, 0, 0), Tally::plus);
            }
        }
    }

    private void count(Merged entity, long id) {
        mayTakeNewFiles |= isNewFile(entity);
        if (idsWrittenBefore.add(id)) {
            writtenBefore.merge(entity.kind().label(), entity.isNew() ? Tally.INSERTED : Tally.UPDATED, Tally::plus);
        }
    }

    /** A unit that only names the entity is spared at first. If the refusal comes again, it is the one that is left. */
    private void blame(Merged entity, String reason) {
        List<TypedRecord> parts = entity.parts();
        List<TypedRecord> saying =
                parts.stream().filter(RefusedUnits::saysMoreThanWhoItIs).toList();
        (saying.isEmpty() ? parts : saying).forEach(part -> faults.putIfAbsent(part.unit(), part.fault(reason)));
    }

    private static boolean saysMoreThanWhoItIs(TypedRecord part) {
        IdentityRule rule = part.rule();
        return rule != null
                && (part.description() != null
                        || !part.facts().stream()
                                .allMatch(fact -> rule.propertyIds()
                                        .contains(fact.definition().id())));
    }

    private static boolean isNewFile(Merged entity) {
        return entity.isNew() && entity.kind().role() == Role.FILE;
    }
}
