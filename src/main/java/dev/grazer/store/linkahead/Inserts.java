package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.InsertOutcome.Outcome;
import dev.grazer.store.linkahead.ServerFault.Kind;
import dev.grazer.text.Limit;
import dev.grazer.text.Warnings;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Inserts each batch once. It is sent again only after the server has been seen, for long enough, not to have it. */
final class Inserts {
    /** How long a server that took too long to answer is given to commit. */
    private static final Limit COMMIT_SECONDS = new Limit("server-commit-seconds", 600);

    /** A connection that breaks after this long was more likely cut by an impatient gateway than by a failure. */
    private static final Duration SLOW = Duration.ofSeconds(4);

    /** How many first pauses of the back-off an insert is given, from when it was sent, if its process has died. */
    private static final int PAUSES_AFTER_DEATH = 120;

    private static final String REPAIR = "; run the command again, which finds what is there and adds the rest";

    private final Session session;
    private final InsertOutcome traces;
    private final Journal journal;
    private final LateInserts late;
    private final Warnings warnings;
    private long written;
    private boolean hasGivenUp;

    Inserts(Session session, InsertOutcome traces, Journal journal, LateInserts late, Warnings warnings) {
        this.session = session;
        this.traces = traces;
        this.journal = journal;
        this.late = late;
        this.warnings = warnings;
    }

    /** How many entities are known to have been inserted. */
    long written() {
        return written;
    }

    /** Waits for the insert that was on its way when an earlier run ended, so that look-ups do not overtake it. */
    void settleEarlier() {
        late.findCopies().forEach(warnings::warn);
        journal.openInsert().ifPresent(open -> {
            Instant until = Collections.min(List.of(Instant.ofEpochMilli(open.lookUntil()), endOfLongWait()));
            long seconds = Duration.between(Instant.now(), until).toSeconds();
            warnings.warn("an earlier run ended during an insert; looking for what " + session + " made of it"
                    + (seconds > 0 ? ", for up to " + seconds + " seconds" : ""));
            RequestBatch batch = open.batch();
            Map<Long, Long> found =
                    traces.await(batch, open.countBefore(), until).found();
            if (found.isEmpty()) {
                giveUp();
            }
            late.noteInserted(batch, found);
            journal.afterInsert(found);
        });
    }

    void insert(RequestBatch batch, WriteResult result) {
        new BatchHalving(session, this::insertWhole, result).write(batch);
        if (hasGivenUp) {
            hasGivenUp = false;
            List<String> copies = late.findCopies();
            if (!copies.isEmpty()) {
                throw new StoreException(String.join("; ", copies));
            }
        }
    }

    /** The new ids, by the temporary ones. */
    private Map<Long, Long> insertWhole(RequestBatch batch, BackOff backOff) {
        byte[] xml = batch.toXml(Request.INSERT);
        long countBefore = traces.countEntities();
        while (true) {
            Instant start = Instant.now();
            journal.beforeInsert(
                    batch, xml, countBefore, start.plus(BackOff.firstPause().multipliedBy(PAUSES_AFTER_DEATH)));
            Map<Long, Long> ids;
            try {
                ids = send(batch, xml);
            } catch (ServerFault fault) {
                Instant until = endOfWait(fault, start);
                journal.beforeInsert(batch, xml, countBefore, until);
                ids = investigate(batch, countBefore, fault, until);
                if (ids.isEmpty()) {
                    backOff.pauseAfter(fault);
                    continue;
                }
            }
            close(batch, ids);
            return ids;
        }
    }

    private Map<Long, Long> send(RequestBatch batch, byte[] xml) {
        Response response = session.send(batch.toCall("POST", xml));
        Refusals.requireNone(response, batch, session);
        Map<Long, Long> ids = batch.newIds(response);
        if (ids.size() < batch.size()) {
            throw new ServerFault(Kind.LOST, session + " answers an insert without the ids of its entities");
        }
        return ids;
    }

    private Instant endOfWait(ServerFault fault, Instant start) {
        boolean wasSlow = fault.kind() == Kind.TIMED_OUT
                || (fault.mayStillBeAtWork() && start.plus(SLOW).isBefore(Instant.now()));
        if (!wasSlow) {
            return Instant.EPOCH;
        }
        warnings.warn(fault.getMessage() + "; it may be inserting the batch still, so that is looked for, for up to "
                + COMMIT_SECONDS.value() + " seconds, before it is sent again");
        return endOfLongWait();
    }

    private static Instant endOfLongWait() {
        return Instant.now().plusSeconds(COMMIT_SECONDS.intValue());
    }

    /** The ids if the batch was written in spite of the fault; none if it was not, and may be sent again. */
    private Map<Long, Long> investigate(RequestBatch batch, long countBefore, ServerFault fault, Instant until) {
        Outcome outcome;
        try {
            outcome = fault.mayStillBeAtWork()
                    ? traces.await(batch, countBefore, until)
                    : traces.look(batch, countBefore);
        } catch (ServerFault alsoFailing) {
            throw new StoreException(
                    fault.getMessage() + "; whether it has written the batch cannot be found out" + REPAIR,
                    alsoFailing);
        }
        if (outcome.isComplete(batch) && fault.kind().mayPass()) {
            return outcome.found();
        }
        if (!outcome.found().isEmpty()) {
            close(batch, outcome.found());
            throw new StoreException(
                    fault.getMessage() + "; a part of the batch was written"
                            + (fault.kind().mayPass() ? REPAIR : ""),
                    fault);
        }
        if ((fault.kind() == Kind.CRASHED || fault.mayStillBeAtWork()) && !outcome.isUntouched(batch)) {
            // The insert stays open in the journal.
            throw new StoreException(
                    fault.getMessage() + "; it may be writing the batch still, so give it time" + REPAIR, fault);
        }
        if (fault.mayStillBeAtWork()) {
            giveUp();
        }
        journal.afterInsert(Map.of());
        return Map.of();
    }

    private void giveUp() {
        late.add(journal.openInsert().orElseThrow());
        hasGivenUp = true;
    }

    private void close(RequestBatch batch, Map<Long, Long> ids) {
        late.noteInserted(batch, ids);
        journal.afterInsert(ids);
        written += ids.size();
    }
}
