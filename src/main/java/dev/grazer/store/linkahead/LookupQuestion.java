package dev.grazer.store.linkahead;

import dev.grazer.wire.XmlCharacters;
import java.util.LinkedHashSet;
import java.util.Set;

/** What one look-up wants: as keys for an index of the whole scope, and as filters for the server. */
final class LookupQuestion {
    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> joinable = new LinkedHashSet<>();
    private final Set<String> single = new LinkedHashSet<>();
    private boolean needsListing;

    /** Asks for a value of an attribute or a property. The subject is written as in a query. */
    void addEqual(String key, String subject, String value) {
        // The server would repeat the query in its answer, which could then not be read.
        if (value.isEmpty() || !XmlCharacters.areLegal(value)) {
            addUnaskable(key);
        } else {
            keys.add(key);
            (Cql.isLong(value) ? single : joinable).add(Cql.equal(subject, value));
        }
    }

    /** Asks with a filter that is not known to work inside an OR. */
    void addSingle(String key, String filter) {
        keys.add(key);
        single.add(filter);
    }

    /** Asks for what no filter is sure to find. */
    void addUnaskable(String key) {
        keys.add(key);
        needsListing = true;
    }

    Set<String> keys() {
        return keys;
    }

    Set<String> joinable() {
        return joinable;
    }

    Set<String> single() {
        return single;
    }

    boolean needsListing() {
        return needsListing;
    }
}
