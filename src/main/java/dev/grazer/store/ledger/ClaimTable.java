package dev.grazer.store.ledger;

import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteWriter;
import dev.grazer.store.sqlite.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The claims of a ledger. */
public final class ClaimTable {
    private static final String HEAD = "SELECT entity, unit, identity, content, stamp, place";
    private static final String WHOLE = HEAD + ", form, said FROM claim WHERE ";
    private static final String OF_SOURCE = " FROM unit CROSS JOIN claim ON unit = id WHERE source = ?";

    private final Database database;
    private final Map<Form, Long> formIds = new HashMap<>();
    private final Map<Long, Form> forms = new HashMap<>();

    private record Form(String kind, String node) {}

    /** That a unit claims an entity of some parents. */
    public record Mention(long entity, long unit, String kind) {}

    ClaimTable(Database database) {
        this.database = database;
    }

    public void forEachOfUnit(long unit, Consumer<Claim.Head> action) {
        database.forEach(HEAD + " FROM claim WHERE unit = ?", ClaimTable::head, action, unit);
    }

    public void forEachOfSource(long source, Consumer<Claim.Head> action) {
        database.forEach(HEAD + OF_SOURCE, ClaimTable::head, action, source);
    }

    public void forEachMention(long source, Consumer<Mention> action) {
        database.forEach(
                "SELECT entity, unit, form" + OF_SOURCE,
                row -> new Mention(
                        row.getLong(1), row.getLong(2), form(row.getLong(3)).kind()),
                action,
                source);
    }

    /** Those of all sources. */
    public void forEachHeadOn(long entity, Consumer<Claim.Head> action) {
        database.forEach(HEAD + " FROM claim WHERE entity = ?", ClaimTable::head, action, entity);
    }

    /** Those of all sources. */
    public void forEachOn(long entity, Consumer<Claim> action) {
        database.forEach(WHOLE + "entity = ?", this::read, action, entity);
    }

    /** All claims, in the order of their entities. */
    public void forEach(Consumer<Claim> action) {
        database.forEach(WHOLE + "true ORDER BY entity", this::read, action);
    }

    public Optional<Claim> find(long entity, long unit) {
        return database.select(WHOLE + "entity = ? AND unit = ?", this::read, entity, unit).stream()
                .findFirst();
    }

    /** Whether any source claims the entity, or has. */
    public boolean knows(long entity) {
        return 1
                == database.number(
                        "SELECT EXISTS (SELECT 1 FROM claim WHERE entity = ?1) OR EXISTS (SELECT 1 FROM stale WHERE entity = ?1)",
                        entity);
    }

    public long countEntities(long source) {
        return database.number("SELECT count(DISTINCT entity)" + OF_SOURCE, source);
    }

    public void put(List<Claim> claims) {
        @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
        record Row(Claim.Head head, long form, byte[] said) {}
        ByteWriter out = new ByteWriter();
        List<Row> rows = new ArrayList<>(claims.size());
        for (Claim claim : claims) {
            byte[] said = claim.said().writeTo(out.reset().text(claim.file())).toBytes();
            rows.add(new Row(claim.head(), idOf(new Form(claim.kind(), claim.node())), said));
        }
        database.insertAll("INSERT OR REPLACE INTO claim", "(?, ?, ?, ?, ?, ?, ?, ?)", rows, (statement, at, row) -> {
            statement.setLong(at + 1, row.head().entity());
            statement.setLong(at + 2, row.head().unit());
            statement.setLong(at + 3, row.head().identity());
            statement.setLong(at + 4, row.head().content());
            statement.setLong(at + 5, row.head().stamp());
            statement.setLong(at + 6, row.head().place());
            statement.setLong(at + 7, row.form());
            statement.setBytes(at + 8, row.said());
        });
    }

    public void remove(long entity, long unit) {
        database.execute("DELETE FROM claim WHERE entity = ? AND unit = ?", entity, unit);
    }

    /** Notes that the store is no longer known to hold what is claimed of the entity. */
    public void doubt(long entity) {
        database.execute("UPDATE claim SET stamp = 0 WHERE entity = ? AND stamp != 0", entity);
    }

    /** Notes that the entity was there before any crawl gave it. */
    public void noteAdopted(long entity) {
        database.execute("INSERT OR IGNORE INTO adopted VALUES (?)", entity);
    }

    public boolean isAdopted(long entity) {
        return database.number("SELECT count(*) FROM adopted WHERE entity = ?", entity) > 0;
    }

    public void expect(long source, long mark) {
        database.execute("INSERT OR IGNORE INTO expected VALUES (?, ?)", source, mark);
    }

    public Set<Long> expected(long source) {
        return new HashSet<>(database.numbers("SELECT mark FROM expected WHERE source = ?", source));
    }

    public void stopExpecting(long source, long mark) {
        database.execute("DELETE FROM expected WHERE source = ? AND mark = ?", source, mark);
    }

    private long idOf(Form form) {
        return formIds.computeIfAbsent(
                form,
                absent -> database.number(
                        "INSERT INTO claim_form (kind, node) VALUES (?, ?) ON CONFLICT DO UPDATE SET kind = kind RETURNING id",
                        form.kind(),
                        form.node()));
    }

    private Form form(long id) {
        return forms.computeIfAbsent(
                id,
                absent -> database.select(
                                "SELECT kind, node FROM claim_form WHERE id = ?",
                                row -> new Form(row.getString(1), row.getString(2)),
                                id)
                        .get(0));
    }

    private Claim read(ResultSet row) throws SQLException {
        Form form = form(row.getLong(7));
        ByteReader in = new ByteReader(row.getBytes(8));
        return new Claim(head(row), form.kind(), form.node(), in.text(), Statement.read(in));
    }

    private static Claim.Head head(ResultSet row) throws SQLException {
        return new Claim.Head(
                row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5), row.getLong(6));
    }
}
