package dev.grazer.sync.identify;

import dev.grazer.store.Store;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import java.util.List;
import java.util.function.BiConsumer;

/** Finds the stored candidates for the identities of one rule, with few calls to the store. */
public interface Lookup {
    static Lookup of(IdentityRule rule, DefinitionCache model, Store store) {
        return rule.hasReferrers() ? new ReferrerLookup(rule, model, store) : new ValueLookup(rule, model, store);
    }

    /** Answers once for each identity, in any order. None may depend on a new entity. */
    void find(List<Identity> identities, BiConsumer<Identity, Candidates> answer);
}
