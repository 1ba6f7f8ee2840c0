package dev.grazer.store.sqlite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the table {@code identifying} of a ledger, which the store needs for its labels too. */
public final class IdentifyingProperties {
    private IdentifyingProperties() {}

    /** The ids of the properties, by that of the type. */
    public static Map<Long, List<Long>> in(Database database) {
        Map<Long, List<Long>> byType = new HashMap<>();
        database.forEach(
                "SELECT type, property FROM identifying ORDER BY type, position",
                row -> Map.entry(row.getLong(1), row.getLong(2)),
                item -> byType.computeIfAbsent(item.getKey(), type -> new ArrayList<>())
                        .add(item.getValue()));
        return byType;
    }
}
