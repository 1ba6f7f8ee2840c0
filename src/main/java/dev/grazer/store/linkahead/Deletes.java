package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Deletes entities on a server. The request is sent once; after a lost answer, the caller looks what is left. */
final class Deletes {
    private Deletes() {}

    /** The ids must fit one address. */
    static void send(Collection<Long> ids, Session session) {
        String specifiers = ids.stream().map(String::valueOf).collect(Collectors.joining("&"));
        Transport.Call call =
                new Transport.Call("DELETE", Address.of("Entity/" + Address.encode(specifiers)), null, null);
        Refusals.explain(session.send(call), new RequestBatch(List.of(), Map.of()), session)
                .ifPresent(refusal -> {
                    throw new StoreException(refusal);
                });
    }
}
