package dev.grazer.store.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.store.sqlite.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;

/** The units of a ledger, and the references by name that they have made. */
public record UnitTable(Database database) {
    private static final List<UnitRow.Status> STATUSES = List.of(UnitRow.Status.values());
    private static final String SELECT = "SELECT id, path, node, status, failure, outer_ids, files FROM unit WHERE ";

    /** That a name in a property of this datatype led to an entity. */
    public record NameUse(long unit, String name, Datatype datatype, long target) {}

    /** Hands over a source's units, some thousands at a time. */
    public void forEachPage(long source, Consumer<List<UnitRow>> action) {
        String page = SELECT + "source = ? AND id > ? ORDER BY id LIMIT 5000";
        for (List<UnitRow> rows = database.select(page, UnitTable::read, source, 0);
                !rows.isEmpty();
                rows = database.select(
                        page, UnitTable::read, source, rows.get(rows.size() - 1).id())) {
            action.accept(rows);
        }
    }

    public UnitRow get(long id) {
        return database.select(SELECT + "id = ?", UnitTable::read, id).get(0);
    }

    /** Returns the unit's id. */
    public long put(long source, UnitRow unit) {
        return database.number(
                "INSERT OR REPLACE INTO unit VALUES (nullif(?, 0), ?, ?, ?, ?, ?, ?, ?) RETURNING id",
                unit.id(),
                source,
                unit.path(),
                unit.node(),
                STATUSES.indexOf(unit.status()),
                unit.failure(),
                unit.outerIds(),
                unit.files());
    }

    /** Has the next crawl read the unit. */
    public void reopen(long id) {
        database.execute("UPDATE unit SET status = 1, failure = '' WHERE id = ?", id);
    }

    public void reopenAll(long source) {
        database.execute("UPDATE unit SET status = 1, failure = '' WHERE source = ?", source);
    }

    /** Gives a unit, with its claims, to another source. */
    public void move(long id, long source, String path) {
        database.execute("UPDATE unit SET source = ?, path = ? WHERE id = ?", source, path, id);
    }

    /** It must have no claims left. */
    public void remove(long id) {
        database.execute("DELETE FROM unit WHERE id = ?", id);
        forgetNames(id);
    }

    public void forgetNames(long unit) {
        database.execute("DELETE FROM name_use WHERE unit = ?", unit);
    }

    public void addName(NameUse use) {
        database.execute(
                "INSERT OR IGNORE INTO name_use VALUES (?, ?, ?, ?)",
                use.unit(),
                use.name(),
                use.datatype().toString(),
                use.target());
    }

    public List<NameUse> namesUsedBy(long source) {
        return database.select(
                "SELECT name_use.* FROM name_use CROSS JOIN unit ON id = unit WHERE source = ?",
                row -> new NameUse(row.getLong(1), row.getString(2), Datatype.of(row.getString(3)), row.getLong(4)),
                source);
    }

    private static UnitRow read(ResultSet row) throws SQLException {
        return new UnitRow(
                row.getLong(1),
                row.getString(2),
                row.getString(3),
                STATUSES.get(row.getInt(4)),
                row.getString(5),
                row.getLong(6),
                requireNonNullElse(row.getBytes(7), new byte[0]));
    }
}
