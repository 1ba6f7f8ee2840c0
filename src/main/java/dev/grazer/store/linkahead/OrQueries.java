package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks for the entities that meet any of many filters, in flat ORs for as long as the server takes those. */
final class OrQueries {
    private static final int MOST_FILTERS = 50;
    private static final String OR = " OR ";

    private final ServerQueries queries;
    private final AddressBudget budget;
    private int filtersPerRequest = MOST_FILTERS;

    OrQueries(ServerQueries queries, AddressBudget budget) {
        this.queries = queries;
        this.budget = budget;
    }

    int filtersPerRequest() {
        return filtersPerRequest;
    }

    /**
     * The results, which may repeat. Empty if the server has just refused an OR, or taken too long for one: from then on
     * the filters take more requests, so the caller may rather choose another way than ask again.
     *
     * @param start the query up to its first filter
     */
    Optional<List<Entity>> tryToFind(String start, List<String> filters) {
        List<Entity> found = new ArrayList<>();
        int done = 0;
        while (done < filters.size()) {
            List<String> batch = budget.take(filters.subList(done, filters.size()), OR, filtersPerRequest());
            String joined = String.join(OR, batch);
            try {
                found.addAll((batch.size() > 1 ? queries.impatient() : queries.untilTimeOut()).all(start + joined));
                done += batch.size();
            } catch (ServerFault fault) {
                if (batch.size() == 1 || !fault.isAboutTheRequest()) {
                    throw fault;
                }
                if (fault.kind() != ServerFault.Kind.TOO_LONG) {
                    // Each filter on a text makes a real server read all its texts, so fewer may be answered in time.
                    filtersPerRequest = fault.kind() == ServerFault.Kind.TIMED_OUT ? batch.size() / 2 : 1;
                    return Optional.empty();
                }
                budget.halve(joined);
            }
        }
        return Optional.of(found);
    }

    List<Entity> find(String start, List<String> filters) {
        return tryToFind(start, filters).orElseGet(() -> find(start, filters));
    }
}
