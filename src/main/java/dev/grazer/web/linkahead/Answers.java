package dev.grazer.web.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.ResponseBody;
import dev.grazer.wire.GrazerHeaders;
import dev.grazer.wire.ResponseWriter;
import dev.grazer.wire.WireEntity;
import java.util.List;
import java.util.function.Consumer;

/** What the answers of the endpoints share. */
final class Answers {
    private Answers() {}

    /** Sends a {@code Response} with whatever the content writes into it. */
    static void send(Call call, Consumer<ResponseWriter> content) {
        ResponseBody body = call.setHeader(GrazerHeaders.EMBEDDED_STORE, "true").answer(Call.XML);
        ResponseWriter response = new ResponseWriter(body, call.user());
        content.accept(response);
        response.finish();
        body.finish();
    }

    /** Answers a write, which has failed as a whole if one of its entities has. */
    static void sendOutcome(Call call, List<WireEntity> entities) {
        send(call, response -> {
            entities.forEach(response::entity);
            if (haveError(entities)) {
                response.message(Errors.NOTHING_WRITTEN);
            }
        });
    }

    static boolean haveError(List<WireEntity> entities) {
        return entities.stream().anyMatch(WireEntity::hasError);
    }

    /** Adds what an answer shows of whole, stored entities besides their content. */
    static void complete(List<Entity> entities, Call call, ServedStore store) {
        store.addVersions(entities.stream().filter(it -> it.version() == null).toList());
        if (call.parameter("ACL").isPresent()) {
            store.addAcls(entities);
        }
        for (Entity entity : entities) {
            if (entity.role() == Role.FILE && entity.size() == null) {
                entity.setSize(0L);
            }
        }
    }
}
