package dev.grazer.web.page;

import dev.grazer.cql.OrderClause;
import dev.grazer.cql.Query;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.cql.QueryWarnings;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.SortOrder;
import dev.grazer.text.Names;
import dev.grazer.web.page.Results.Hint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Guesses what a user meant whose search or query is valid, and may yet not find what they look for. */
final class SearchHints {
    private SearchHints() {}

    static List<Hint> about(SearchState state, long total, Store store) {
        if (!state.isQuery()) {
            return aboutWords(state.words(), total, store);
        }
        List<Hint> hints = new ArrayList<>();
        OrderClause.in(state.get(SearchState.TYPED)).ifPresent(clause -> hints.add(withoutClause(clause, state)));
        if (total == 0 && hints.isEmpty()) {
            try {
                new QueryWarnings(store.definitions(), hint -> hints.add(new Hint(Formats.sentence(hint), null)))
                        .about(Query.parse(state.cql()).subject());
            } catch (QuerySyntaxException knownOnlyToTheServer) {
                // A server has answered it, so there is nothing to point out.
            }
            asWords(state).ifPresent(link -> hints.add(new Hint("This was read as a query.", link)));
        }
        return hints;
    }

    /** For "count rate" and the like. Capitals show that a query was meant. */
    static Optional<PageLink> asWords(SearchState state) {
        String typed = state.get(SearchState.TYPED).strip();
        return state.isQuery() && !Character.isUpperCase(typed.charAt(1))
                ? Optional.of(new PageLink(
                        "Search for these words instead",
                        SearchState.typing('"' + typed + '"').address()))
                : Optional.empty();
    }

    private static Hint withoutClause(OrderClause clause, SearchState state) {
        SearchState meant = state.set(SearchState.TYPED, clause.query());
        PageLink remedy = clause.column().isEmpty()
                ? new PageLink("Run the query without them", meant.address())
                : new PageLink(
                        "Sort by " + clause.column() + " instead",
                        meant.set(SearchState.SORT, new SortOrder(clause.column(), clause.descending()).text())
                                .address());
        return new Hint(Formats.sentence(clause.problem()), remedy);
    }

    private static List<Hint> aboutWords(SearchWords words, long total, Store store) {
        List<Hint> hints = new ArrayList<>();
        for (Entity type : store.definitions()) {
            if (type.role() == Role.RECORD_TYPE
                    && Set.of(Names.fold(type.text()), Names.fold(type.text()) + "s")
                            .contains(Names.fold(words.text()))) {
                hints.add(new Hint(
                        type.text() + " is a record type.",
                        new PageLink("Show its records", PageAddresses.recordsOf(type))));
            }
        }
        if (total == 0 && hints.isEmpty()) {
            hints.add(new Hint(
                    "A search finds the records that have all of the words in their name, texts or path."
                            + " To ask for a number or a date, write a query, which starts with FIND.",
                    null));
        }
        return hints;
    }
}
