package dev.grazer.sync;

/**
 * Numbers of entities, Files included, each counted once.
 *
 * @param unwrittenInserts those that the security mode left pending, or that a dry run only planned; likewise the
 *     updates
 */
public record Tally(long inserted, long updated, long unchanged, long unwrittenInserts, long unwrittenUpdates) {
    static final Tally ZERO = new Tally(0, 0, 0, 0, 0);
    public static final Tally INSERTED = new Tally(1, 0, 0, 0, 0);
    public static final Tally UPDATED = new Tally(0, 1, 0, 0, 0);
    public static final Tally UNCHANGED = new Tally(0, 0, 1, 0, 0);
    public static final Tally UNWRITTEN_INSERT = new Tally(0, 0, 0, 1, 0);
    public static final Tally UNWRITTEN_UPDATE = new Tally(0, 0, 0, 0, 1);

    public long unwritten() {
        return unwrittenInserts + unwrittenUpdates;
    }

    public Tally plus(Tally other) {
        return new Tally(
                inserted + other.inserted,
                updated + other.updated,
                unchanged + other.unchanged,
                unwrittenInserts + other.unwrittenInserts,
                unwrittenUpdates + other.unwrittenUpdates);
    }
}
