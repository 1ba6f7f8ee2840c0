package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Entity;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.Journal.Link;
import dev.grazer.text.Warnings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The writes of one holder of the lock. A server cannot undo them, so each fault says what has been written. */
final class ServerWrites {
    private final ServerLookups reading;
    private final Journal journal;
    private final Inserts inserts;
    private final Updates updates;

    ServerWrites(Session session, ServerLookups reading, Values values, Journal journal) {
        this.reading = reading;
        this.journal = journal;
        this.inserts = new Inserts(session, new InsertOutcome(reading, values), journal);
        this.updates = new Updates(session, reading, values);
    }

    /** Brings the journal up to date with the server. */
    void recover(Warnings warnings) {
        inserts.settleEarlier(warnings);
        Map<Long, Set<Long>> targets = targetsOf(reading.withIds(journal.links().stream()
                .flatMap(link -> Stream.of(link.referrer(), link.target()))
                .toList()));
        journal.setLinks(journal.links().stream()
                .filter(link -> targets.containsKey(link.referrer()) && targets.containsKey(link.target()))
                .filter(link -> !isMade(link, targets))
                .toList());
    }

    List<Long> insert(List<Entity> entities, Map<Long, List<Long>> referrers) {
        return write(entities, () -> {
            for (Entity entity : entities) {
                if (entity.id() != null && entity.id() >= 0) {
                    throw new StoreException(
                            Refusals.describe(entity) + " has an id already, so it cannot be inserted");
                }
            }
            RequestBatch batch = new RequestBatch(OutgoingEntities.of(entities, reading.definitions()), referrers);
            return batch.inOrder(inserts.insert(batch));
        });
    }

    void update(List<Entity> entities) {
        Map<Long, Set<Long>> targets = write(entities, () -> {
            List<Entity> outgoing = OutgoingEntities.of(entities, reading.definitions());
            updates.update(outgoing);
            return targetsOf(outgoing);
        });
        journal.setLinks(
                journal.links().stream().filter(link -> !isMade(link, targets)).toList());
    }

    private <T> T write(List<Entity> entities, Supplier<T> step) {
        try {
            return step.get();
        } catch (StoreException fault) {
            throw new StoreException(fault.getMessage() + "; " + writtenSoFar(), fault);
        } finally {
            if (entities.stream().anyMatch(ServerLookups::isDefinition)) {
                reading.forget();
            } else {
                reading.forgetRecords();
            }
        }
    }

    private String writtenSoFar() {
        return inserts.written() + updates.written() == 0
                ? "nothing was written before"
                : "what was written before stays: " + inserts.written() + " inserted, " + updates.written()
                        + " updated";
    }

    private static Map<Long, Set<Long>> targetsOf(List<Entity> entities) {
        return entities.stream()
                .collect(toMap(
                        Entity::id, entity -> Set.copyOf(OutgoingEntities.targets(entity)), (first, again) -> first));
    }

    private static boolean isMade(Link link, Map<Long, Set<Long>> targets) {
        return targets.getOrDefault(link.referrer(), Set.of()).contains(link.target());
    }
}
