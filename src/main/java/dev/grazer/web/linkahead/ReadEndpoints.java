package dev.grazer.web.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.store.sqlite.StorePool;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.linkahead.Specifiers.Match;
import dev.grazer.wire.QueryInfo;
import dev.grazer.wire.ResponseWriter;
import dev.grazer.wire.ResponseWriter.Counts;
import dev.grazer.wire.WireEntity;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Answers retrievals, queries and {@code Info}, each from one state of the store. */
record ReadEndpoints(StorePool pool) {
    private static final Pattern PAGE = Pattern.compile("([0-9]{1,18})?(?:L([0-9]{1,18})?)?");
    private static final Pattern SELECT = Pattern.compile("\\s*SELECT\\b", Pattern.CASE_INSENSITIVE);
    private static final int STANDARD_PAGE_LENGTH = 100;

    /** A longer result is sent piece by piece, so that it need not fit into memory. */
    private static final int ENTITIES_AT_ONCE = 1_000;

    void entities(Call call) {
        QueryPage page = call.parameter("P").map(ReadEndpoints::page).orElse(QueryPage.ALL);
        pool.read(call.user(), store -> {
            Answers.send(call, response -> {
                Reply reply = new Reply(call, store, response);
                call.parameter("query").ifPresent(query -> reply.query(query, page));
                reply.retrieval(page);
            });
            return store;
        });
    }

    void info(Call call) {
        Counts counts = pool.read(
                call.user(),
                store -> new Counts(
                        store.count(Role.RECORD),
                        store.count(Role.RECORD_TYPE),
                        store.count(Role.PROPERTY),
                        store.count(Role.FILE)));
        Answers.send(call, response -> response.info(counts, ZonedDateTime.now(ZoneOffset.UTC)));
    }

    private static QueryPage page(String flag) {
        Matcher parts = PAGE.matcher(flag);
        if (!parts.matches()) {
            throw new HttpFault(
                    400, "P=" + Messages.quote(flag) + " is no page. P=100L50 is 50 entities from index 100.");
        }
        long length = parts.group(2) == null ? STANDARD_PAGE_LENGTH : Long.parseLong(parts.group(2));
        return new QueryPage(
                parts.group(1) == null ? 0 : Long.parseLong(parts.group(1)), (int) Math.min(length, Integer.MAX_VALUE));
    }

    private record Reply(Call call, ServedStore store, ResponseWriter response) {
        void query(String query, QueryPage page) {
            QueryResult piece;
            try {
                piece = piece(query, page, 0);
            } catch (InputException mistake) {
                response.query(new QueryInfo(query, 0, null, List.of()))
                        .message(Errors.unreadableQuery(String.valueOf(mistake.getMessage())));
                return;
            }
            response.query(new QueryInfo(query, piece.total(), piece.etag(), List.of()));
            long wanted = Math.min(page.length(), piece.total() - page.offset());
            int sent = 0;
            while (!piece.entities().isEmpty()) {
                if (!SELECT.matcher(query).lookingAt()) {
                    Answers.complete(piece.entities(), call, store);
                }
                piece.entities().forEach(entity -> response.entity(shown(entity)));
                sent += piece.entities().size();
                if (sent >= wanted) {
                    return;
                }
                piece = piece(query, page, sent);
            }
        }

        void retrieval(QueryPage page) {
            List<Match> matches = Specifiers.find(call, store);
            List<Entity> found =
                    matches.stream().flatMap(it -> it.entities().stream()).toList();
            Answers.complete(found, call, store);
            matches.stream()
                    .flatMap(match -> match.entities().isEmpty()
                            ? Stream.of(match.placeholder())
                            : match.entities().stream().map(this::shown))
                    .skip(page.offset())
                    .limit(page.length())
                    .forEach(response::entity);
        }

        private QueryResult piece(String query, QueryPage page, int sent) {
            int length = Math.min(page.length() - sent, ENTITIES_AT_ONCE);
            return store.entities().query(query, new QueryPage(page.offset() + sent, length));
        }

        private WireEntity shown(Entity entity) {
            if (call.parameter("IdOnly").isPresent()) {
                return new WireEntity(new Entity(entity.role()).setId(entity.id()));
            }
            WireEntity shown = Permissions.addTo(new WireEntity(entity), call);
            if (call.parameter("H").isPresent()) {
                VersionHistory.addTo(shown, store);
            }
            return shown;
        }
    }
}
