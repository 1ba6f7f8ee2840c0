package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds out what became of an insert that gave no ids. */
record InsertOutcome(ServerLookups reading, Values values) {
    /** How many entities a server is given one first pause of the back-off for, to finish a batch. */
    private static final int ENTITIES_PER_PAUSE = 12;

    private static final int LOOKS = 8;

    /** Between the looks of a long wait. It is shorter while a count is enough to see that nothing has come. */
    private static final Duration LONG_PAUSE = Duration.ofSeconds(2);

    /**
     * What has changed on the server since just before the insert.
     *
     * @param growth how many more entities it has, whoever wrote them
     * @param found the ids of the entities of the batch that are there, by their temporary ones
     */
    record Outcome(long growth, Map<Long, Long> found) {
        boolean isComplete(RequestBatch batch) {
            return found.size() == batch.size();
        }

        /** A growth that is large enough may be the batch, in a form that was not recognised. */
        boolean isUntouched(RequestBatch batch) {
            return found.isEmpty() && growth < batch.size();
        }
    }

    long countEntities() {
        return reading.queries().count("ENTITY").total();
    }

    /**
     * Looks again and again, since the server may still be at work: for a time that grows with the batch, and at least
     * until the given one.
     */
    Outcome await(RequestBatch batch, long countBefore, Instant until) {
        Duration pause = BackOff.firstPause()
                .multipliedBy(LOOKS + batch.size() / ENTITIES_PER_PAUSE)
                .dividedBy(LOOKS);
        Outcome outcome = look(batch, countBefore);
        for (int look = 0; look < LOOKS && !outcome.isComplete(batch); look++) {
            BackOff.sleep(pause);
            outcome = look(batch, countBefore);
        }
        while (!outcome.isComplete(batch) && Instant.now().isBefore(until)) {
            BackOff.sleep(LONG_PAUSE.dividedBy(outcome.growth() == 0 ? 4 : 1));
            outcome = look(batch, countBefore);
        }
        return outcome;
    }

    Outcome look(RequestBatch batch, long countBefore) {
        long growth = countEntities() - countBefore;
        // Without growth, whatever equals the batch was there before.
        return new Outcome(growth, growth == 0 ? Map.of() : find(batch, Set.of()));
    }

    /** The ids of the stored entities that the batch could have become, by its temporary ones. */
    Map<Long, Long> find(RequestBatch batch, Set<Long> leftOut) {
        reading.forget();
        List<ComparableEntity> sent = batch.entities().stream()
                .map(entity -> ComparableEntity.of(entity, values))
                .toList();
        Set<List<String>> contents =
                sent.stream().map(ComparableEntity::content).collect(toSet());
        Map<Long, ComparableEntity> equal = new HashMap<>();
        for (Entity candidate : InsertCandidates.of(batch.entities(), reading)) {
            ComparableEntity shape = ComparableEntity.of(candidate, values);
            if (contents.contains(shape.content()) && !leftOut.contains(shape.id())) {
                equal.put(shape.id(), shape);
            }
        }
        // Nothing outside the batch can refer to it yet. An equal record with another referrer is somebody else's.
        List<Long> spokenFor = reading.referrers(equal.keySet()).stream()
                .filter(referrer -> !equal.containsKey(referrer.id()) && !ServerLookups.isDefinition(referrer))
                .flatMap(referrer -> OutgoingEntities.targets(referrer).stream())
                .toList();
        spokenFor.forEach(equal::remove);
        return Pairing.of(sent, List.copyOf(equal.values()));
    }
}
