package dev.grazer.store.ledger;

import dev.grazer.store.sqlite.Database;
import dev.grazer.store.sqlite.IdentifyingProperties;
import java.util.List;
import java.util.Map;

/** The properties that identify the records of each type, as the crawls last used them. */
public record IdentifyingTable(Database database) {
    /** Stands for the record's name among the properties. */
    public static final long NAME = 0;

    /** The ids of the properties, by that of the type. */
    public Map<Long, List<Long>> all() {
        return IdentifyingProperties.in(database);
    }

    public void put(long type, List<Long> properties) {
        database.execute("DELETE FROM identifying WHERE type = ?", type);
        for (int position = 0; position < properties.size(); position++) {
            database.execute("INSERT INTO identifying VALUES (?, ?, ?)", type, position, properties.get(position));
        }
    }
}
