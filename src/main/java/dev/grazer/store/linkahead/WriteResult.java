package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.RefusedEntitiesException.Refused;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What has become of the entities of one write so far, by the ids that they were sent with.
 *
 * @param written the ids that they have on the server
 * @param refused the reasons
 */
record WriteResult(Map<Long, Long> written, Map<Long, String> refused) {
    WriteResult() {
        this(new HashMap<>(), new HashMap<>());
    }

    boolean hasRefusals() {
        return !refused.isEmpty();
    }

    List<Long> idsOf(List<Entity> batch) {
        return batch.stream()
                .map(entity -> requireNonNull(written.get(entity.id())))
                .toList();
    }

    /** The message has the first reason, and then the remark. */
    RefusedEntitiesException toException(List<Entity> batch, String remark) {
        List<Refused> reasons = new ArrayList<>();
        Map<Integer, Long> ids = new HashMap<>();
        for (int i = 0; i < batch.size(); i++) {
            String reason = refused.get(batch.get(i).id());
            Long id = written.get(batch.get(i).id());
            if (reason != null) {
                reasons.add(new Refused(i, reason));
            } else if (id != null) {
                ids.put(i, id);
            }
        }
        Refused first = reasons.get(0);
        String more = reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : "";
        return new RefusedEntitiesException(
                Refusals.source(batch.get(first.index())) + first.reason() + more + "; " + remark, reasons, ids);
    }
}
