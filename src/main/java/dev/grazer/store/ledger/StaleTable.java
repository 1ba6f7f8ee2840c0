package dev.grazer.store.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteWriter;
import dev.grazer.store.sqlite.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** What the sources of a ledger no longer give. */
public record StaleTable(Database database) {
    private static final List<StaleEntry.Standing> STANDINGS = List.of(StaleEntry.Standing.values());

    /** Of one source: the entities that nobody claims, and the stale values of the others. */
    public record Counts(long records, long values) {}

    /** Those of all sources. */
    public List<StaleEntry> on(Collection<Long> entities) {
        return database.selectByKeys("SELECT * FROM stale WHERE entity" + Database.IN_KEYS, entities, StaleTable::read);
    }

    /** The ids of the entities that have an entry of this source, but for those that are kept for good. */
    public void forEachOpen(long source, LongConsumer action) {
        database.forEach(
                "SELECT entity FROM stale WHERE source = ? AND standing != 2",
                row -> row.getLong(1),
                action::accept,
                source);
    }

    /** Those of all sources, in the order of their entities. */
    public void forEach(Consumer<StaleEntry> action) {
        database.forEach("SELECT * FROM stale ORDER BY entity", StaleTable::read, action);
    }

    public Counts count(long source) {
        return database.select(
                        "SELECT total(standing != 0), total(value_count) FROM stale WHERE source = ?",
                        row -> new Counts(row.getLong(1), row.getLong(2)),
                        source)
                .get(0);
    }

    public Optional<StaleEntry> find(long entity, long source) {
        return database
                .select("SELECT * FROM stale WHERE entity = ? AND source = ?", StaleTable::read, entity, source)
                .stream()
                .findFirst();
    }

    /** Adds to what is there. */
    public void add(StaleEntry entry) {
        put(find(entry.entity(), entry.source())
                .map(earlier -> earlier.plus(entry))
                .orElse(entry));
    }

    public void put(StaleEntry entry) {
        database.execute(
                "INSERT OR REPLACE INTO stale VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                entry.entity(),
                entry.source(),
                STANDINGS.indexOf(entry.standing()),
                entry.values(),
                entry.place().file(),
                entry.place().inodeMark(),
                entry.place().lookMark(),
                entry.said().writeTo(new ByteWriter()).toBytes());
    }

    public void remove(long entity, long source) {
        database.execute("DELETE FROM stale WHERE entity = ? AND source = ?", entity, source);
    }

    private static StaleEntry read(ResultSet row) throws SQLException {
        return new StaleEntry(
                row.getLong(1),
                row.getLong(2),
                STANDINGS.get(row.getInt(3)),
                row.getLong(4),
                new StaleEntry.Place(row.getString(5), row.getLong(6), row.getLong(7)),
                Statement.read(new ByteReader(requireNonNullElse(row.getBytes(8), new byte[0]))));
    }
}
