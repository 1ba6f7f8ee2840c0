package dev.grazer.store.sqlite;

import dev.grazer.store.UserStore;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Counts the Records that each write has inserted. */
final class RecordGrowth {
    /** One write's ids follow each other, so indexes are enough and no entity is read. */
    private static final String BY_WRITE = """
            SELECT time,
              (SELECT count(*) FROM entity WHERE role = 0
                 AND id BETWEEN (SELECT min(id) FROM entity WHERE inserted = revision.id)
                            AND (SELECT max(id) FROM entity WHERE inserted = revision.id))
              - coalesce(hidden.records, 0)
            FROM revision LEFT JOIN
              (SELECT inserted, count(*) AS records FROM entity WHERE id IN (SELECT value FROM json_each(?))
               GROUP BY +inserted) AS hidden ON hidden.inserted = revision.id
            ORDER BY revision.id""";

    private RecordGrowth() {}

    /** The total after each write that inserted Records, those with the hidden ids aside. */
    static List<UserStore.RecordCount> of(Database database, Set<Long> hidden) {
        List<UserStore.RecordCount> totals = new ArrayList<>();
        long total = 0;
        for (UserStore.RecordCount write : database.select(
                BY_WRITE,
                row -> new UserStore.RecordCount(Instant.ofEpochMilli(row.getLong(1)), row.getLong(2)),
                hidden.toString())) {
            if (write.records() > 0) {
                total += write.records();
                totals.add(new UserStore.RecordCount(write.time(), total));
            }
        }
        return totals;
    }
}
