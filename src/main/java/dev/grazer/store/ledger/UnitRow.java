package dev.grazer.store.ledger;

/**
 * What is remembered of one unit. ledger.sql explains the members.
 *
 * @param id 0 until it is saved
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared, and many are held at a time.
public record UnitRow(long id, String path, String node, Status status, String failure, long outerIds, byte[] files) {
    /** These are stored by their position. */
    public enum Status {
        WRITTEN,
        /** It is read again in any case: something of it is pending, or may have come to mean something else. */
        UNFINISHED,
        /** Only a change to its files can mend it. */
        FAILED_TO_READ,
        /** A change to another unit or to the store may mend it. */
        FAILED_A_CHECK
    }

    /** A unit of which nothing is known but that it has claims. */
    public static UnitRow unread(String path, String node) {
        return new UnitRow(0, path, node, Status.UNFINISHED, "", 0, new byte[0]);
    }

    public UnitRow withoutFiles() {
        return new UnitRow(id, path, node, status, failure, outerIds, new byte[0]);
    }

    public boolean hasFailed() {
        return status == Status.FAILED_TO_READ || status == Status.FAILED_A_CHECK;
    }
}
