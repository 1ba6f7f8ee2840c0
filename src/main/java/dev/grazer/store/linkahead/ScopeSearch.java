package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.store.linkahead.Listings.Index;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the entities of a scope that answer a question: by filters, or by reading the whole scope if that is cheaper. */
final class ScopeSearch {
    /** Reading this many entities is taken to cost a server as much as one filter does. */
    private static final int ENTITIES_PER_FILTER = 20;

    /** The same for one more request. */
    static final int ENTITIES_PER_REQUEST = 100;

    private final Listings listings;
    private final OrQueries alternatives;
    private final ServerQueries queries;

    /** Many small look-ups add up, until reading the scope is the cheaper way to answer the rest. */
    private final Map<String, Long> spent = new HashMap<>();

    ScopeSearch(Listings listings, OrQueries alternatives, ServerQueries queries) {
        this.listings = listings;
        this.alternatives = alternatives;
        this.queries = queries;
    }

    /** There may be more in the result than was asked for, and repeats. */
    List<Entity> find(String scope, Index index, LookupQuestion question) {
        while (!question.keys().isEmpty()) {
            if (question.needsListing() || isWorthListing(scope, question)) {
                return listings.find(scope, index, question.keys());
            }
            try {
                Optional<List<Entity>> found = ask(scope, question);
                if (found.isPresent()) {
                    return found.get();
                }
            } catch (ServerFault fault) {
                if (!fault.isAboutTheRequest()) {
                    throw fault;
                }
                return listings.find(scope, index, question.keys());
            }
        }
        return List.of();
    }

    void forget() {
        spent.clear();
    }

    private boolean isWorthListing(String scope, LookupQuestion question) {
        long filters = question.joinable().size() + (long) question.single().size();
        long requests = question.joinable().size() / alternatives.filtersPerRequest()
                + (long) question.single().size();
        long cost =
                spent.merge(scope, Math.max(filters * ENTITIES_PER_FILTER, requests * ENTITIES_PER_REQUEST), Long::sum);
        return listings.has(scope) || (listings.count(scope) <= cost && listings.tryToRead(scope));
    }

    private Optional<List<Entity>> ask(String scope, LookupQuestion question) {
        String start = "FIND " + scope + " WITH ";
        return alternatives.tryToFind(start, List.copyOf(question.joinable())).map(joined -> {
            List<Entity> found = new ArrayList<>(joined);
            question.single()
                    .forEach(filter -> found.addAll(queries.untilTimeOut().all(start + filter)));
            return found;
        });
    }
}
