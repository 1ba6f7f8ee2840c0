package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.InsertOutcome.Outcome;
import dev.grazer.store.linkahead.ServerFault.Kind;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.text.Warnings;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Inserts each batch once. It is sent again only after the server has been seen not to have it. */
final class Inserts {
    private static final String REPAIR = "; run the command again, which finds what is there and adds the rest";

    private final Session session;
    private final InsertOutcome traces;
    private final Journal journal;
    private long written;

    Inserts(Session session, InsertOutcome traces, Journal journal) {
        this.session = session;
        this.traces = traces;
        this.journal = journal;
    }

    /** How many entities are known to have been inserted. */
    long written() {
        return written;
    }

    /** Waits for the insert that was on its way when an earlier run ended, so that look-ups do not overtake it. */
    void settleEarlier(Warnings warnings) {
        journal.openInsert().ifPresent(open -> {
            warnings.warn("an earlier run ended during an insert; looking for what " + session + " made of it");
            journal.afterInsert(traces.await(open.batch(), open.countBefore()).found());
        });
    }

    /** The new ids, by the temporary ones. */
    Map<Long, Long> insert(RequestBatch batch) {
        try {
            return insertWhole(batch);
        } catch (ServerFault fault) {
            if (fault.kind() == Kind.CRASHED) {
                throw new StoreException(fault.getMessage() + Refusals.adviceOnFiles(batch.entities()), fault);
            }
            if (fault.kind() != Kind.TOO_LONG || batch.cut().isEmpty()) {
                throw fault;
            }
        }
        int cut = batch.cut().orElseThrow();
        Map<Long, Long> ids = new HashMap<>(insert(batch.before(cut)));
        ids.putAll(insert(batch.from(cut, ids)));
        return ids;
    }

    private Map<Long, Long> insertWhole(RequestBatch batch) {
        byte[] xml = batch.toXml(Request.INSERT);
        BackOff backOff = new BackOff();
        long countBefore = traces.countEntities();
        boolean mayComeTwice = false;
        while (true) {
            journal.beforeInsert(batch, xml, countBefore);
            Map<Long, Long> ids;
            try {
                ids = send(batch, xml);
            } catch (ServerFault fault) {
                ids = investigate(batch, countBefore, fault);
                if (ids.isEmpty()) {
                    mayComeTwice |= fault.mayStillBeAtWork();
                    backOff.pauseAfter(fault);
                    continue;
                }
            }
            close(ids);
            if (mayComeTwice) {
                requireOnce(batch, countBefore, ids);
            }
            return ids;
        }
    }

    private Map<Long, Long> send(RequestBatch batch, byte[] xml) {
        Response response = session.send(new Call("POST", Address.ENTITY, xml, null));
        Optional<String> refusal = Refusals.explain(response, batch, session);
        if (refusal.isPresent()) {
            throw new ServerFault(Kind.REFUSED, refusal.get());
        }
        Map<Long, Long> ids = batch.newIds(response);
        if (ids.size() < batch.size()) {
            throw new ServerFault(Kind.LOST, session + " answers an insert without the ids of its entities");
        }
        return ids;
    }

    /** The ids if the batch was written in spite of the fault; none if it was not, and may be sent again. */
    private Map<Long, Long> investigate(RequestBatch batch, long countBefore, ServerFault fault) {
        Outcome outcome;
        try {
            outcome = fault.mayStillBeAtWork() ? traces.await(batch, countBefore) : traces.look(batch, countBefore);
        } catch (ServerFault alsoFailing) {
            throw new StoreException(
                    fault.getMessage() + "; whether it has written the batch cannot be found out" + REPAIR,
                    alsoFailing);
        }
        if (outcome.isComplete(batch) && fault.kind().mayPass()) {
            return outcome.found();
        }
        if (!outcome.found().isEmpty()) {
            close(outcome.found());
            throw new StoreException(
                    fault.getMessage() + "; a part of the batch was written"
                            + (fault.kind().mayPass() ? REPAIR : ""),
                    fault);
        }
        boolean mayHaveRun = fault.kind() == Kind.CRASHED || fault.kind() == Kind.LOST;
        if (fault.kind() == Kind.TIMED_OUT || (mayHaveRun && !outcome.isUntouched(batch))) {
            // The insert stays open in the journal.
            throw new StoreException(
                    fault.getMessage() + "; it may be writing the batch still, so give it time" + REPAIR, fault);
        }
        close(Map.of());
        return Map.of();
    }

    private void close(Map<Long, Long> ids) {
        journal.afterInsert(ids);
        written += ids.size();
    }

    private void requireOnce(RequestBatch batch, long countBefore, Map<Long, Long> ids) {
        if (traces.countEntities() - countBefore >= 2L * batch.size()
                && traces.find(batch, Set.copyOf(ids.values())).size() == batch.size()) {
            throw new StoreException(session + " has written a batch long after its connection broke, and so twice;"
                    + " look for duplicates of "
                    + Refusals.describe(batch.entities().get(0)) + " and the entities"
                    + " inserted with it");
        }
    }
}
