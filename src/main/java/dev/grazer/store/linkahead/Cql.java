package dev.grazer.store.linkahead;

/** The pieces of the queries that a look-up sends. Whatever they are given stays text. */
final class Cql {
    /** Real servers fail on values that are somewhat longer. */
    private static final int LONGEST_VALUE = 200;

    private Cql() {}

    static boolean isLong(String value) {
        return value.length() > LONGEST_VALUE;
    }

    /** The Records that descend from a type. An id cannot be mistaken for another entity's name. */
    static String records(long type) {
        return "RECORD '" + type + "'";
    }

    /** A type, and all that descends from it. */
    static String entities(long type) {
        return "ENTITY '" + type + "'";
    }

    static String filesBelow(String folder) {
        return "FILE WHICH IS STORED AT '" + escape(folder) + "**'";
    }

    static String file(String path) {
        return "FILE WHICH IS STORED AT " + quote(path);
    }

    /** For a long value, the filter holds for all that start like it. */
    static String equal(String subject, String value) {
        return isLong(value) ? subject + " LIKE '" + escape(start(value)) + "*'" : subject + "=" + quote(value);
    }

    /** As much of the value as a query can hold. */
    static String start(String value) {
        if (!isLong(value)) {
            return value;
        }
        return value.substring(0, LONGEST_VALUE - (Character.isLowSurrogate(value.charAt(LONGEST_VALUE)) ? 1 : 0));
    }

    static String quote(String text) {
        return "'" + escape(text) + "'";
    }

    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("'", "\\'").replace("*", "\\*");
    }
}
