package dev.grazer.store.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.store.sqlite.Database;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sources of a ledger. */
public record SourceTable(Database database) {
    private static final String BETWEEN_FOLDERS = "\0";

    public List<SourceRow> all() {
        return database.select(
                "SELECT * FROM source ORDER BY id",
                row -> new SourceRow(
                        row.getLong(1),
                        row.getString(2),
                        List.of(row.getString(3).split(BETWEEN_FOLDERS, -1)),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        row.getString(7),
                        row.getLong(8)));
    }

    public Optional<SourceRow> find(long id) {
        return all().stream().filter(source -> source.id() == id).findFirst();
    }

    public SourceRow add(List<String> folders, String cfood) {
        database.execute(
                "INSERT INTO source (folders, cfood) VALUES (?, ?)", String.join(BETWEEN_FOLDERS, folders), cfood);
        return find(database.number("SELECT last_insert_rowid()")).orElseThrow();
    }

    /** Gives a source its name, or its new place. */
    public SourceRow move(long id, @Nullable String name, List<String> folders, String cfood) {
        database.execute(
                "UPDATE source SET name = nullif(?, ''), folders = ?, cfood = ? WHERE id = ?",
                requireNonNullElse(name, ""),
                String.join(BETWEEN_FOLDERS, folders),
                cfood,
                id);
        return find(id).orElseThrow();
    }

    public void noteCrawl(long id, String setup, String seen, String namesChecked) {
        database.execute(
                "UPDATE source SET setup = ?, seen = ?, names_checked = ? WHERE id = ?", setup, seen, namesChecked, id);
    }

    public void setPausedAt(long id, long paused) {
        database.execute("UPDATE source SET paused = ?1 WHERE id = ?2 AND paused != ?1", paused, id);
    }
}
