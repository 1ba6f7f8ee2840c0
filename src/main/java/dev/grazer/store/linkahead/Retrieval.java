package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.store.StoreException;
import dev.grazer.text.Warnings;
import dev.grazer.wire.Message;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Fetches entities by id or name, as many in a request as its address holds. Those that are not there are left out. */
record Retrieval(Session session, AddressBudget budget, Warnings warnings) {
    private static final int NO_PERMISSION = 403;

    List<Entity> byId(Collection<Long> ids) {
        return fetch(ids.stream()
                .filter(id -> id > 0)
                .distinct()
                .map(String::valueOf)
                .toList());
    }

    /** No specifier may hold {@code &}. */
    List<Entity> fetch(List<String> specifiers) {
        List<Entity> found = new ArrayList<>();
        int done = 0;
        while (done < specifiers.size()) {
            List<String> batch = budget.take(specifiers.subList(done, specifiers.size()), "&", Integer.MAX_VALUE);
            String joined = String.join("&", batch);
            try {
                collect(session.get(Address.of("Entity/" + Address.encode(joined))), found);
                done += batch.size();
            } catch (ServerFault fault) {
                if (fault.kind() != ServerFault.Kind.TOO_LONG || batch.size() == 1) {
                    throw fault;
                }
                budget.halve(joined);
            }
        }
        return found;
    }

    private void collect(Response response, List<Entity> found) {
        if (response.entities().isEmpty()) {
            response.messages().stream().filter(Message::isError).findFirst().ifPresent(this::refuse);
        }
        for (WireEntity entity : response.entities()) {
            List<Message> errors =
                    entity.messages().stream().filter(Message::isError).toList();
            if (errors.stream().anyMatch(error -> error.hasCode(NO_PERMISSION))) {
                warnings.warn(session + " does not let this user read the entity "
                        + entity.entity().text());
            } else if (errors.isEmpty()) {
                found.add(entity.entity());
            } else if (errors.stream().noneMatch(error -> error.hasCode(Message.DOES_NOT_EXIST))) {
                refuse(errors.get(0));
            }
        }
    }

    private void refuse(Message error) {
        throw new StoreException(session + " refuses to return entities: " + session.hide(error.description()));
    }
}
