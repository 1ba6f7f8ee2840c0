package dev.grazer.store.sqlite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names of files and cfood nodes. Each is stored once, however many values came from it. */
final class OriginNames {
    private static final int MOST_CACHED = 50_000;

    private final Database database;
    private final Map<String, Long> ids = new HashMap<>();
    private final Map<Long, String> texts = new HashMap<>();

    OriginNames(Database database) {
        this.database = database;
    }

    /** Stores the text if it is new. */
    long id(String text) {
        Long id = ids.get(text);
        if (id == null) {
            List<Long> stored = database.numbers("SELECT id FROM label WHERE text = ?", text);
            id = stored.isEmpty() ? insert(text) : stored.get(0);
            remember(id, text);
        }
        return id;
    }

    String text(long id) {
        String text = texts.get(id);
        if (text == null) {
            text = database.select("SELECT text FROM label WHERE id = ?", row -> row.getString(1), id).stream()
                    .findFirst()
                    .orElseThrow(() -> database.failures().damaged(null));
            remember(id, text);
        }
        return text;
    }

    void forget() {
        ids.clear();
        texts.clear();
    }

    private long insert(String text) {
        database.execute("INSERT OR ROLLBACK INTO label (text) VALUES (?)", text);
        return database.number("SELECT last_insert_rowid()");
    }

    private void remember(Long id, String text) {
        if (ids.size() >= MOST_CACHED) {
            forget();
        }
        ids.put(text, id);
        texts.put(id, text);
    }
}
