package dev.grazer.sync;

import java.util.List;
import java.util.function.BiConsumer;

/** Finds the stored candidates for the identities of one rule, with few calls to the store. */
interface Lookup {
    /** Answers once for each identity, in any order. None may depend on a new entity. */
    void find(List<Identity> identities, BiConsumer<Identity, Candidates> answer);
}
