package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.AclRule;
import dev.grazer.entity.Entity;
import dev.grazer.store.FileContents;
import dev.grazer.store.FileContents.Upload;
import dev.grazer.store.sqlite.Refusal;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.HttpFault;
import dev.grazer.wire.WireEntity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Inserts or updates all the entities of a request, or none. */
record WriteEndpoints(StorePool pool, FileContents contents) {
    void insert(Call call) {
        answer(call, WriteOptions.of(call, false));
    }

    void update(Call call) {
        answer(call, WriteOptions.of(call, true));
    }

    private void answer(Call call, WriteOptions options) {
        if (!call.pathBelow(LinkAheadRoutes.ENTITY).isEmpty()) {
            throw HttpFault.of(404);
        }
        Answers.sendOutcome(call, outcome(call, options));
    }

    /** Uploads that were not kept are gone when this returns, and so before the client hears of it. */
    private List<WireEntity> outcome(Call call, WriteOptions options) {
        try (Submission submission = new Submission(contents)) {
            List<WireEntity> sent = submission.receive(call);
            try {
                return pool.write(call.user(), store -> {
                    List<SubmittedEntity> drafts = Checks.run(sent, submission.uploads(), options, store);
                    return Answers.haveError(sent) ? sent : write(drafts, options, call, store);
                });
            } catch (Refusal refusal) {
                // Only the store can tell some faults, such as old values that do not fit a new datatype.
                sent.get(0).messages().add(Errors.other(String.valueOf(refusal.getMessage())));
                return sent;
            }
        }
    }

    private List<WireEntity> write(List<SubmittedEntity> drafts, WriteOptions options, Call call, ServedStore store) {
        List<Long> ids = store(drafts.stream().map(SubmittedEntity::entity).toList(), options, store);
        List<Entity> written = store.entities().retrieve(ids);
        Answers.complete(written, call, store);
        Map<Long, Entity> byId = written.stream().collect(toMap(Entity::id, Function.identity()));
        // A client that has given up waiting will look whether its entities arrived, and then send them again.
        if (call.isAbandoned()) {
            throw new HttpFault(408, "The client has gone.");
        }
        List<WireEntity> outcome = new ArrayList<>();
        for (int i = 0; i < drafts.size(); i++) {
            Upload upload = drafts.get(i).upload();
            if (upload != null) {
                contents.keep(upload, ids.get(i));
            }
            outcome.add(Permissions.addTo(drafts.get(i).answerWith(requireNonNull(byId.get(ids.get(i)))), call));
        }
        return outcome;
    }

    private static List<Long> store(List<Entity> entities, WriteOptions options, ServedStore store) {
        List<Long> ids;
        if (options.isUpdate()) {
            store.entities().update(entities);
            ids = entities.stream().map(it -> requireNonNull(it.id())).toList();
        } else {
            ids = store.entities().insert(entities);
        }
        Map<Long, List<AclRule>> acls = new HashMap<>();
        for (int i = 0; i < entities.size(); i++) {
            List<AclRule> acl = entities.get(i).acl();
            if (acl != null) {
                acls.put(ids.get(i), acl);
            }
        }
        store.setAcls(acls);
        return ids;
    }
}
