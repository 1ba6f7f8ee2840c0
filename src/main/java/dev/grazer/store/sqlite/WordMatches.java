package dev.grazer.store.sqlite;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Asks a table of the {@link SearchIndex} which entities have some words. A frequent word takes long in a large store,
 * so a second connection takes half of the ids there.
 *
 * @param mostAlone up to this highest id, one connection does all
 */
record WordMatches(Database index, long mostAlone) {
    WordMatches(Database index) {
        this(index, 100_000);
    }

    IdSet in(String table, String phrases) {
        String sql = "SELECT group_concat(rowid) FROM " + table + "(?) WHERE rowid BETWEEN ? AND ?";
        long last = index.number("SELECT coalesce(max(id), 0) FROM " + table + "_docsize");
        String file =
                index.select("PRAGMA database_list", row -> row.getString(3)).get(0);
        if (last <= mostAlone || file.isEmpty()) {
            return new QueryIndexes(index).ids(sql, phrases, 0, last);
        }
        CompletableFuture<IdSet> upperHalf = CompletableFuture.supplyAsync(() -> {
            try (Database second = Database.open(Path.of(file).toUri() + "?mode=ro", index.failures())) {
                return new QueryIndexes(second).ids(sql, phrases, last / 2 + 1, last);
            }
        });
        try {
            return new QueryIndexes(index).ids(sql, phrases, 0, last / 2).or(upperHalf.join());
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
