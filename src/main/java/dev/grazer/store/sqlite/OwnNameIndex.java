package dev.grazer.store.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.Names;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Lets a query find a property by the name that an entity gives it. Its terms are indexed a second time, under a negative
 * number that holds a hash of that name and the id of the definition.
 */
final class OwnNameIndex {
    /** It hops from one distinct number to the next. */
    private static final String IN_USE = """
            WITH RECURSIVE found (id) AS (
              SELECT ?1 UNION ALL
              SELECT (SELECT min(property) FROM term WHERE property > id AND property < ?2) FROM found WHERE id NOT NULL)
            SELECT id FROM found WHERE id > ?1""";

    private static final int ID_BITS = 31;

    private OwnNameIndex() {}

    static long property(String name, long definition) {
        CRC32 hash = new CRC32();
        hash.update(Names.fold(name).getBytes(UTF_8));
        return Long.MIN_VALUE + (hash.getValue() << ID_BITS) + definition;
    }

    /** The numbers under which there are terms for this name. */
    static List<Long> properties(String name, Database database) {
        long first = property(name, 0);
        return database.numbers(IN_USE, first, first + (1L << ID_BITS));
    }

    /** The definition behind such a number. An id stays as it is. */
    static long definition(long property) {
        return property & ((1L << ID_BITS) - 1);
    }
}
