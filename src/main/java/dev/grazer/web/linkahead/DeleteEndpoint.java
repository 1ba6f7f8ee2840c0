package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.FileContents;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.web.http.Call;
import dev.grazer.web.linkahead.Specifiers.Match;
import dev.grazer.wire.Message;
import dev.grazer.wire.WireEntity;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Deletes all the entities that an address names, or none. */
record DeleteEndpoint(StorePool pool, FileContents contents) {
    private static final Message DELETED = Message.info(10, "This entity has been deleted successfully.");
    private static final Message REQUIRED =
            Errors.other("Entity is required by other entities which are not to be deleted.");

    void delete(Call call) {
        List<WireEntity> outcome = pool.write(call.user(), store -> delete(Specifiers.find(call, store), store));
        if (!Answers.haveError(outcome)) {
            outcome.stream()
                    .map(WireEntity::entity)
                    .filter(entity -> entity.role() == Role.FILE)
                    .forEach(file -> contents.remove(requireNonNull(file.id())));
        }
        Answers.sendOutcome(call, outcome);
    }

    private static List<WireEntity> delete(List<Match> matches, ServedStore store) {
        Map<Long, WireEntity> doomed = new LinkedHashMap<>();
        List<WireEntity> outcome = new ArrayList<>();
        for (Match match : matches) {
            if (match.entities().size() == 1 && !match.isVersion()) {
                Entity entity = match.entities().get(0);
                doomed.put(requireNonNull(entity.id()), new WireEntity(entity));
            } else {
                outcome.add(refused(match));
            }
        }
        for (long id : store.requiredByOthers(doomed.keySet())) {
            requireNonNull(doomed.get(id)).messages().add(REQUIRED);
        }
        doomed.forEach((id, entity) -> {
            if (ServedStore.isBuiltIn(id)) {
                entity.messages().add(Errors.BUILT_IN);
            }
        });
        outcome.addAll(0, doomed.values());
        if (!Answers.haveError(outcome)) {
            store.delete(doomed.keySet());
            outcome.forEach(entity -> entity.messages().add(DELETED));
        }
        return outcome;
    }

    private static WireEntity refused(Match match) {
        WireEntity placeholder = match.placeholder();
        if (!match.entities().isEmpty()) {
            placeholder.messages().clear();
            placeholder
                    .messages()
                    .add(
                            match.isVersion()
                                    ? Errors.other("A single version cannot be deleted.")
                                    : Errors.AMBIGUOUS_NAME);
        }
        return placeholder;
    }
}
