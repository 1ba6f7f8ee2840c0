package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.Transport.Call;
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

    /** If a server takes too long for no more entities than this, their number is not the reason. */
    private static final int FEW = 25;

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
                Call call = Call.get(Address.of("Entity/" + Address.encode(joined)));
                BackOff backOff = batch.size() > FEW ? BackOff.untilTimeOut() : new BackOff();
                collect(backOff.run(() -> session.send(call)), found);
                done += batch.size();
            } catch (ServerFault fault) {
                boolean isTooMuch = fault.kind() == ServerFault.Kind.TIMED_OUT
                        ? batch.size() > FEW
                        : fault.kind() == ServerFault.Kind.TOO_LONG && batch.size() > 1;
                if (!isTooMuch) {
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
