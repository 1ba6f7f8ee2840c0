package dev.grazer.store.sqlite;

import dev.grazer.store.StopSignal;
import dev.grazer.store.StoreException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;

/**
 * Brings the {@link SearchIndex} to the state of the store, in one transaction. The index notes the revision that it
 * has reached, with its random token. If the store has no such revision, as after restoring a backup, it starts anew.
 */
final class SearchIndexUpdate {
    /** To change the tables or what goes into them, raise this. */
    private static final int VERSION = 4;

    private static final String WORDS = " USING fts5(words, content = '', contentless_delete = 1, tokenize = ascii);";
    private static final String SCHEMA =
            """
            DROP TABLE IF EXISTS reached; DROP TABLE IF EXISTS value_block;
            DROP TABLE IF EXISTS vocabulary; DROP TABLE IF EXISTS texts; DROP TABLE IF EXISTS names;
            CREATE TABLE reached (revision, token, datatypes);
            CREATE TABLE value_block (block, property, kind, unit, data, UNIQUE (block, property, kind, unit));
            """ + "CREATE VIRTUAL TABLE texts" + WORDS + "CREATE VIRTUAL TABLE names" + WORDS
                    + "CREATE VIRTUAL TABLE vocabulary USING fts5vocab(texts, instance);"
                    + "INSERT INTO texts (texts, rank) VALUES ('hashsize', 16000000);"
                    + "INSERT INTO names (names, rank) VALUES ('hashsize', 16000000); PRAGMA user_version = " + VERSION;
    private static final int FEW = 20_000;

    private final Database store;
    private final Database index;
    private final Documents documents;
    private final Map<String, Double> times = new HashMap<>();

    /** A state of the store. A new datatype changes what stored values mean, and may leave their documents alone. */
    private record Reached(long revision, String token, String datatypes) {
        static Optional<Reached> of(Database index) {
            return index.number("PRAGMA user_version") != VERSION
                    ? Optional.empty()
                    : index
                            .select(
                                    "SELECT * FROM reached",
                                    row -> new Reached(row.getLong(1), row.getString(2), row.getString(3)))
                            .stream()
                            .findFirst();
        }

        boolean isPastOf(Database store) {
            return store.number("SELECT count(*) FROM revision WHERE id = ? AND token = ?", revision, token) == 1;
        }
    }

    /** What is written for one block of ids. */
    private record Rows(long block, List<Long> outdated, List<IndexedWords> words, List<ValueBlock> values) {}

    SearchIndexUpdate(Database store, Database index) {
        this.store = store;
        this.index = index;
        this.documents = new Documents(store);
    }

    static boolean isCurrent(Database store, Database index) {
        return Reached.of(index)
                .filter(reached -> reached.revision() == head(store) && reached.isPastOf(store))
                .isPresent();
    }

    /** Whether few entities have been inserted or updated since the index last caught up. */
    static boolean isSmall(Database store, Database index) {
        long since = Reached.of(index)
                .filter(reached -> reached.isPastOf(store))
                .map(Reached::revision)
                .orElse(-1L);
        return FEW
                > store.number(
                        "SELECT count(*) FROM (SELECT 1 FROM entity WHERE inserted > ?1"
                                + " UNION ALL SELECT 1 FROM old_version WHERE replaced_by > ?1 LIMIT ?2)",
                        since,
                        FEW);
    }

    void run() {
        lock();
        boolean isDone = false;
        try {
            store.execute("BEGIN");
            if (!isCurrent(store, index)) {
                catchUp();
            }
            index.execute("COMMIT");
            isDone = true;
        } finally {
            if (!isDone) {
                index.script("ROLLBACK");
            }
        }
    }

    /** Whoever holds the lock is doing the same work, and lets go when it is done or killed. */
    private void lock() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(SqliteStore.WAIT_SECONDS.value());
        while (true) {
            StopSignal.check();
            try {
                index.execute("BEGIN IMMEDIATE");
                return;
            } catch (StoreFaults.Busy busy) {
                if (System.nanoTime() - deadline > 0) {
                    throw busy;
                }
            }
        }
    }

    private void catchUp() {
        List<String> datatypes = documents.ofDefinitions().stream()
                .map(definition ->
                        definition.id() + " " + definition.head().meaning().datatype())
                .toList();
        Optional<Reached> usable = Reached.of(index)
                .filter(reached -> reached.isPastOf(store))
                .filter(reached -> Set.copyOf(datatypes)
                        .containsAll(reached.datatypes().lines().toList()));
        if (usable.isEmpty()) {
            index.script(SCHEMA);
            write(IdSet.range(0, store.number("SELECT max(id) FROM entity")), false);
            // A frequent word is found in half the time once the index is in one piece.
            index.execute("INSERT INTO texts (texts) VALUES ('optimize')");
        } else {
            write(changedSince(usable.get().revision()), true);
        }
        index.execute("DELETE FROM reached");
        String token = store.select("SELECT token FROM revision WHERE id = ?", row -> row.getString(1), head(store))
                .get(0);
        index.execute("INSERT INTO reached VALUES (?, ?, ?)", head(store), token, String.join("\n", datatypes));
    }

    /** Old versions alone would not do: they can be trimmed. What is deleted without one stays, and no search shows it. */
    private IdSet changedSince(long revision) {
        QueryIndexes indexes = new QueryIndexes(store);
        return indexes.ids("SELECT group_concat(id) FROM entity WHERE revision > ?", revision)
                .or(indexes.ids("SELECT group_concat(entity) FROM old_version WHERE replaced_by > ?", revision));
    }

    /** One thread reads the next block while another writes the last. */
    private void write(IdSet changed, boolean replaces) {
        ExecutorService writer = Executors.newSingleThreadExecutor();
        CompletableFuture<?> written = CompletableFuture.completedFuture(null);
        try {
            for (long block : ValueBlock.blocksOf(changed)) {
                StopSignal.check();
                Rows rows = read(block, changed, replaces);
                written.join();
                written = CompletableFuture.runAsync(() -> write(rows), writer);
            }
            written.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof StoreException fault ? fault : e;
        } finally {
            written.exceptionally(reported -> null).join();
            writer.shutdown();
        }
    }

    private Rows read(long block, IdSet changed, boolean replaces) {
        long first = block * ValueBlock.IDS;
        long last = first + ValueBlock.IDS - 1;
        List<Document> all = store.select(
                "SELECT id, role, document FROM entity WHERE id BETWEEN ? AND ? AND +role IN (0, 1)",
                documents::read,
                first,
                last);
        StoredDefinitions model = documents.definitions();
        return new Rows(
                block,
                replaces
                        ? LongStream.rangeClosed(first, last)
                                .filter(changed::contains)
                                .boxed()
                                .toList()
                        : List.of(),
                all.stream()
                        .filter(document -> changed.contains(document.id()))
                        .map(document -> IndexedWords.of(document, model))
                        .toList(),
                ValueBlock.allOf(all, model, times));
    }

    private void write(Rows rows) {
        for (long id : rows.outdated()) {
            index.execute("DELETE FROM texts WHERE rowid = ?", id);
            index.execute("DELETE FROM names WHERE rowid = ?", id);
        }
        // A statement with many rows would make FTS5 write a segment of its own for them.
        for (IndexedWords words : rows.words()) {
            if (!words.all().isEmpty()) {
                index.execute("INSERT INTO texts (rowid, words) VALUES (?, ?)", words.id(), words.all());
            }
            if (!words.name().isEmpty()) {
                index.execute("INSERT INTO names (rowid, words) VALUES (?, ?)", words.id(), words.name());
            }
        }
        index.execute("DELETE FROM value_block WHERE block = ?", rows.block());
        for (ValueBlock values : rows.values()) {
            ValueBlock.Key key = values.key();
            index.execute(
                    "INSERT OR ROLLBACK INTO value_block VALUES (?, ?, ?, ?, ?)",
                    rows.block(),
                    key.property(),
                    key.kind().name(),
                    key.unit(),
                    values.data());
        }
    }

    private static long head(Database store) {
        return store.number("SELECT max(id) FROM revision");
    }
}
