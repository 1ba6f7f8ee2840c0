package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.text.Messages;
import dev.grazer.wire.Message;
import dev.grazer.wire.QueryInfo;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Sends queries, and puts their pages together. A query that the server refuses is a {@link ServerFault}. */
record ServerQueries(Session session, Supplier<BackOff> backOff) {
    private static final int PAGE = 1000;
    private static final int SHORTEST_PAGE = 62;

    private static final int ATTEMPTS_AT_PAGING = 2;

    ServerQueries(Session session) {
        this(session, BackOff::new);
    }

    /** The same, for queries that can be put in another way. */
    ServerQueries impatient() {
        return new ServerQueries(session, BackOff::impatient);
    }

    /** The same, for queries that can be made smaller if they take too long. */
    ServerQueries untilTimeOut() {
        return new ServerQueries(session, BackOff::untilTimeOut);
    }

    /** The number of entities in a scope such as {@code RECORD 'Sample'}, and the state of the database. */
    QueryResult count(String scope) {
        String query = "COUNT " + scope;
        return ask(query, address(query).with("cache", "false"));
    }

    /** Every result. If the pages do not fit together, all come in one answer. */
    List<Entity> all(String query) {
        List<Entity> found = new ArrayList<>();
        return readPages(query, PAGE, found::add).isPresent()
                ? found
                : unpaged(query).entities();
    }

    QueryResult unpaged(String query) {
        return ask(query, address(query));
    }

    /**
     * The ids of all results, and the etag that they were read under.
     *
     * @param etag empty if the server sends none
     */
    record Pages(Set<Long> ids, String etag) {}

    /**
     * Like {@link #readPages}, and starts again if the pages do not fit, or with half as long ones if one times out. The
     * action may so see an entity twice.
     */
    Optional<Pages> list(String query, Consumer<Entity> action) {
        for (int length = PAGE; length > SHORTEST_PAGE; length /= 2) {
            try {
                return untilTimeOut().list(query, length, action);
            } catch (ServerFault fault) {
                if (fault.kind() != ServerFault.Kind.TIMED_OUT) {
                    throw fault;
                }
            }
        }
        return list(query, SHORTEST_PAGE, action);
    }

    private Optional<Pages> list(String query, int length, Consumer<Entity> action) {
        Optional<Pages> pages = Optional.empty();
        for (int attempt = 0; attempt < ATTEMPTS_AT_PAGING && pages.isEmpty(); attempt++) {
            pages = readPages(query, length, action);
        }
        return pages;
    }

    /** Empty if the database changed between two pages, or if their order did. */
    private Optional<Pages> readPages(String query, int length, Consumer<Entity> action) {
        Set<Long> ids = new LinkedHashSet<>();
        QueryResult first = page(query, 0, length);
        QueryResult page = first;
        while (page.etag().equals(first.etag()) && page.total() == first.total()) {
            for (Entity entity : page.entities()) {
                if (!ids.add(entity.id())) {
                    return Optional.empty();
                }
                action.accept(entity);
            }
            if (ids.size() >= first.total()) {
                return Optional.of(new Pages(ids, first.etag()));
            }
            if (page.entities().isEmpty()) {
                break;
            }
            page = page(query, ids.size(), length);
        }
        return Optional.empty();
    }

    /** A page of any length, for a query of the user's. */
    QueryResult page(String query, QueryPage wanted) {
        if (wanted.equals(QueryPage.ALL)) {
            return unpaged(query);
        }
        QueryResult page = page(query, wanted.offset(), Math.max(1, wanted.length()));
        // A server may not know paging, and then sends everything.
        boolean isWhole = page.entities().size() == page.total();
        List<Entity> entities = page.entities().stream()
                .skip(isWhole ? wanted.offset() : 0)
                .limit(wanted.length())
                .toList();
        return new QueryResult(page.total(), entities, page.etag());
    }

    private QueryResult page(String query, long offset, int length) {
        return ask(query, address(query).with("P", offset + "L" + length));
    }

    private static Address address(String query) {
        return Address.ENTITY.with("query", query);
    }

    private QueryResult ask(String query, Address address) {
        Response response = backOff.get().run(() -> session.send(Call.get(address)));
        QueryInfo info = response.query();
        Optional<Message> error = Stream.concat(
                        info == null ? Stream.empty() : info.messages().stream(), response.messages().stream())
                .filter(Message::isError)
                .findFirst();
        if (error.isPresent()) {
            throw new ServerFault(
                    ServerFault.Kind.INVALID,
                    session + " refuses the query " + Messages.quote(query) + ": "
                            + session.hide(error.get().description()));
        }
        if (info == null || info.results() < 0) {
            throw new StoreException(session + " answers the query " + Messages.quote(query) + " without a count");
        }
        List<Entity> entities =
                response.entities().stream().map(this::requireWhole).toList();
        return new QueryResult(info.results(), entities, requireNonNullElse(info.etag(), ""));
    }

    /** An entity that was passed over here might be inserted a second time. */
    private Entity requireWhole(WireEntity result) {
        for (Message message : result.messages()) {
            if (message.isError()) {
                throw new StoreException(session + " does not return the entity "
                        + Messages.quote(result.entity().text()) + ": " + session.hide(message.description()));
            }
        }
        return result.entity();
    }
}
