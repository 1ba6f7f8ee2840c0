package dev.grazer.sync;

import dev.grazer.store.Store;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds the stored candidates for the identities of one rule, with few calls to the store. */
interface Lookup {
    static Lookup of(IdentityRule rule, Definitions model, Store store) {
        return rule.hasReferrers() ? new ReferrerLookup(rule, model, store) : new ValueLookup(rule, model, store);
    }

    /** Answers once for each identity, in any order. None may depend on a new entity. */
    void find(List<Identity> identities, BiConsumer<Identity, Candidates> answer);
}
