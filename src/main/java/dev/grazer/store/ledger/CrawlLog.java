package dev.grazer.store.ledger;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.grazer.entity.Entity;
import dev.grazer.store.Transition;
import dev.grazer.store.sqlite.Database;
import dev.grazer.store.sqlite.Revisions;
import dev.grazer.text.json.OwnJson;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The log of crawls. It points at the revisions of the embedded store, and keeps the states of a server's entities. */
public final class CrawlLog {
    private static final int AT_ONCE = 1000;

    private final Database database;
    private final @Nullable Revisions revisions;

    /**
     * One change to an entity.
     *
     * @param crawl 0 if no crawl of the log made it
     */
    public record Event(Instant time, String user, long crawl, Transition transition) {}

    CrawlLog(Database database, @Nullable Revisions revisions) {
        this.database = database;
        this.revisions = revisions;
    }

    /** Starts an entry, before its first write. Returns its id. */
    public long begin(long source, String user, long undoes) {
        long revision = revisions == null ? 0 : revisions.latest();
        return database.number(
                "INSERT INTO crawl VALUES (NULL, ?, ?, ?, ?, 0, 0, 0, ?5, ?5) RETURNING id",
                System.currentTimeMillis(),
                user,
                source,
                undoes,
                revision);
    }

    /** Takes what the entry has written so far. */
    public void count(long crawl, long inserted, long updated, long deleted) {
        String revision = revisions == null ? "0" : "(SELECT max(id) FROM revision)";
        database.executeSoon(
                "UPDATE crawl SET inserted = ?, updated = ?, deleted = ?, last_revision = " + revision
                        + " WHERE id = ?",
                inserted,
                updated,
                deleted,
                crawl);
    }

    /** Whether the store keeps no old states that the log could point at, so that it must be given them. */
    public boolean needsStates() {
        return revisions == null;
    }

    /** Of several changes to one entity, the first state before and the last one afterwards are kept. */
    public void keep(long crawl, Transition change) {
        database.execute(
                "INSERT INTO logged_change VALUES (?, ?, nullif(?, ''), nullif(?, '')) ON CONFLICT DO UPDATE SET after = excluded.after",
                crawl,
                change.id(),
                json(change.before()),
                json(change.after()));
    }

    /** The newest first. */
    public List<LoggedCrawl> latest(long count) {
        return select("true ORDER BY id DESC LIMIT ?", count);
    }

    public Optional<LoggedCrawl> find(long id) {
        return select("id = ?", id).stream().findFirst();
    }

    /** The ids of the entities that a crawl may have changed, in their order. */
    public PrimitiveIterator.OfLong entitiesOf(long crawl) {
        if (revisions == null) {
            return database.numbers("SELECT entity FROM logged_change WHERE crawl = ? ORDER BY entity", crawl).stream()
                    .mapToLong(id -> id)
                    .iterator();
        }
        return revisions.touched(revision("after", crawl), revision("last", crawl)).stream()
                .asLongStream()
                .iterator();
    }

    /** Hands over what a crawl did, in the order of the ids and a thousand at a time. */
    public void forEachChange(long crawl, Consumer<List<Transition>> action) {
        PrimitiveIterator.OfLong ids = entitiesOf(crawl);
        while (ids.hasNext()) {
            List<Long> some = new ArrayList<>();
            while (ids.hasNext() && some.size() < AT_ONCE) {
                some.add(ids.next());
            }
            action.accept(changes(crawl, some));
        }
    }

    /** What a crawl did to these entities. One that someone has erased since is left out. */
    public List<Transition> changes(long crawl, List<Long> entities) {
        if (revisions == null) {
            return database.selectByKeys(
                    "SELECT entity, before, after FROM logged_change WHERE crawl = ? AND entity" + Database.IN_KEYS
                            + " ORDER BY entity",
                    entities,
                    this::transition,
                    crawl);
        }
        Revisions states = revisions;
        long after = revision("after", crawl);
        long last = revision("last", crawl);
        return entities.stream()
                .map(id -> new Transition(id, states.asOf(id, after), states.asOf(id, last)))
                .filter(change -> change.before() != null || change.after() != null)
                .toList();
    }

    /** The changes of one entity, the oldest first. Of a server it has those that crawls made. */
    public List<Event> historyOf(long entity) {
        if (revisions == null) {
            return database.select(
                    "SELECT entity, before, after, time, user, id FROM logged_change JOIN crawl ON id = crawl WHERE entity = ? ORDER BY id",
                    row -> new Event(
                            Instant.ofEpochMilli(row.getLong(4)), row.getString(5), row.getLong(6), transition(row)),
                    entity);
        }
        List<Event> events = new ArrayList<>();
        Entity before = null;
        for (Revisions.Write write : revisions.writesTo(entity)) {
            long crawl = database.number(
                    "SELECT coalesce(max(id), 0) FROM crawl WHERE after_revision < ?1 AND last_revision >= ?1",
                    write.revision());
            if (crawl != 0 && !events.isEmpty() && events.get(events.size() - 1).crawl() == crawl) {
                before = events.remove(events.size() - 1).transition().before();
            }
            Entity after = revisions.asOf(entity, write.revision());
            if (before != null || after != null) {
                events.add(new Event(write.time(), write.user(), crawl, new Transition(entity, before, after)));
            }
            before = after;
        }
        return events;
    }

    /** Removes the entries from before this time, with what only their undoing would need. Returns how many. */
    public long trim(Instant time) {
        long last = database.number("SELECT coalesce(max(id), 0) FROM crawl WHERE time < ?", time.toEpochMilli());
        long count = database.number("SELECT count(*) FROM crawl WHERE id <= ?", last);
        if (revisions != null && count > 0) {
            revisions.forgetDeleted(revision("last", last));
        }
        database.execute("DELETE FROM logged_change WHERE crawl <= ?", last);
        database.execute("DELETE FROM crawl WHERE id <= ?", last);
        return count;
    }

    private long revision(String which, long crawl) {
        return database.number("SELECT " + which + "_revision FROM crawl WHERE id = ?", crawl);
    }

    private List<LoggedCrawl> select(String condition, long parameter) {
        Map<Long, String> sources =
                new SourceTable(database).all().stream().collect(Collectors.toMap(SourceRow::id, SourceRow::shown));
        return database.select(
                "SELECT * FROM crawl WHERE " + condition,
                row -> new LoggedCrawl(
                        row.getLong(1),
                        Instant.ofEpochMilli(row.getLong(2)),
                        row.getString(3),
                        row.getLong(4),
                        sources.getOrDefault(row.getLong(4), ""),
                        row.getLong(5),
                        row.getLong(6),
                        row.getLong(7),
                        row.getLong(8)),
                parameter);
    }

    private Transition transition(ResultSet row) throws SQLException {
        return new Transition(row.getLong(1), entity(row.getString(2)), entity(row.getString(3)));
    }

    private static String json(@Nullable Entity entity) {
        return entity == null ? "" : EntityJson.write(entity).toString();
    }

    private @Nullable Entity entity(@Nullable String json) {
        try {
            return json == null ? null : EntityJson.read(Json.MAPPER.readTree(json));
        } catch (JacksonException | IllegalArgumentException e) {
            throw database.failures().damaged(e);
        }
    }

    /** Loaded on first use, which a crawl into the embedded store never gets to. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper(OwnJson.builder().build());
    }
}
