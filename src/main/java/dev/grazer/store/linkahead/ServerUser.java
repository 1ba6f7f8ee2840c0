package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.store.LoginException;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.UserStore;
import dev.grazer.store.UserStore.RecordCount;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.text.Warnings;
import dev.grazer.wire.Request;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A LinkAhead server under the login of one visitor. It keeps the server's token, but neither the password nor a
 * connection, and never falls back on the login of the settings. Once the session has ended, each call throws a {@link
 * LoginException}.
 */
public final class ServerUser implements UserStore {
    private static final int TALLIES = 12;
    private static final int MOST_DAYS_BETWEEN_TALLIES = 1024;

    private final ServerSettings settings;
    private final Warnings warnings;
    private volatile @Nullable String token;

    private ServerUser(ServerSettings settings, Warnings warnings) {
        this.settings = settings;
        this.warnings = warnings;
    }

    /** Throws a {@link LoginException} if the server refuses the name or the password. */
    public static ServerUser logIn(ServerSettings settings, String name, String password, Warnings warnings) {
        if (name.isEmpty() || password.isEmpty()) {
            throw new LoginException("a login needs a name and a password");
        }
        ServerUser user = new ServerUser(settings, warnings);
        try (Session session = new Session(settings, settings.credentials().replacedBy(name, password), null)) {
            session.logIn();
            user.token = session.token();
        }
        return user;
    }

    @Override
    public <T> T read(Function<Store, T> work) {
        return connected(session -> work.apply(LinkAheadStore.reading(settings, session, warnings)));
    }

    @Override
    public List<Entity> ownShortcuts() {
        String query = "FIND RECORD " + SHORTCUT_TYPE + " WHICH WAS INSERTED BY ME";
        return read(store -> store.query(query, QueryPage.ALL)).entities().stream()
                .filter(record -> !isMerelyNamedSo(record))
                .sorted(Comparator.comparing(Entity::id))
                .toList();
    }

    /** A server tells no times of many entities at once, so this counts the Records at a dozen dates. */
    @Override
    public List<RecordCount> growth() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        return read(store -> {
            long days = 1;
            while (days < MOST_DAYS_BETWEEN_TALLIES
                    && before(today.minusDays(days * TALLIES), store).records() > 0) {
                days *= 4;
            }
            List<RecordCount> counts = new ArrayList<>();
            for (int tally = TALLIES - 1; tally >= 0; tally--) {
                counts.add(before(today.minusDays(days * tally), store));
            }
            counts.add(new RecordCount(
                    Instant.now(),
                    store.query("COUNT RECORD", QueryPage.first(0)).total()));
            return counts.stream().filter(count -> count.records() > 0).toList();
        });
    }

    @Override
    public void insert(Entity record) {
        RequestBatch batch = new RequestBatch(List.of(record.copy().setId(-1L)), Map.of());
        write(new Call("POST", Address.ENTITY, batch.toXml(Request.INSERT), null), batch);
    }

    @Override
    public void update(Entity record) {
        connected(session -> {
            Values values = new Values(session, warnings);
            ServerLookups reading = new ServerLookups(session, new AddressBudget(settings), values, warnings);
            List<Entity> outgoing = OutgoingEntities.of(List.of(record.copy().setFile(null)), reading.definitions());
            WriteResult result = new WriteResult();
            new Updates(session, reading, values).update(outgoing, result);
            if (result.hasRefusals()) {
                throw result.toException(outgoing, "nothing was written");
            }
            return record;
        });
    }

    @Override
    public void delete(Set<Long> ids) {
        connected(session -> {
            Deletes.send(ids, session);
            return ids;
        });
    }

    /** The request is sent once. If its answer is lost, the visitor sees in the list whether it has arrived. */
    private void write(Call call, RequestBatch sent) {
        connected(session -> Refusals.explain(session.send(call), sent, session))
                .ifPresent(refusal -> {
                    throw new StoreException(refusal);
                });
    }

    private <T> T connected(Function<Session, T> work) {
        try (Session session = new Session(settings, settings.credentials().replacedBy("", ""), token)) {
            T result = work.apply(session);
            // A server renews the token as it is used.
            token = session.token();
            return result;
        }
    }

    private static RecordCount before(LocalDate day, Store store) {
        return new RecordCount(
                day.atStartOfDay(ZoneOffset.UTC).toInstant(),
                store.query("COUNT RECORD WHICH WAS INSERTED BEFORE " + day, QueryPage.first(0))
                        .total());
    }

    private static boolean isMerelyNamedSo(Entity record) {
        return SHORTCUT_TYPE.equalsIgnoreCase(record.name())
                && record.parents().stream().noneMatch(parent -> SHORTCUT_TYPE.equalsIgnoreCase(parent.name()));
    }
}
