package dev.grazer.store.ledger;

/**
 * What one source has claimed of an entity, and no longer gives.
 *
 * @param values how many of its values are stale, if the entity itself is still claimed
 */
public record StaleEntry(long entity, long source, Standing standing, long values, Place place, Statement said) {
    /** These are stored by their position. */
    public enum Standing {
        /** Some source still claims the entity. */
        CLAIMED,
        ORPHAN,
        /** An orphan that a mirror has dealt with, and will never delete. */
        KEPT
    }

    /**
     * Where the entity was made.
     *
     * @param file from the data folder
     * @param inodeMark a digest that a moved file keeps; 0 if there is none, or if the file gave several such entities
     * @param lookMark the same for a file that was copied with its times
     */
    public record Place(String file, long inodeMark, long lookMark) {
        public static Place of(String file) {
            return new Place(file, 0, 0);
        }
    }

    public StaleEntry(long entity, long source, Place place, Statement said) {
        this(entity, source, Standing.CLAIMED, 0, place, said);
    }

    public boolean isOrphan() {
        return standing != Standing.CLAIMED;
    }

    /** With more that has gone stale. The first place with marks is the one that the stored entity came from. */
    public StaleEntry plus(StaleEntry later) {
        return new StaleEntry(entity, source, place.lookMark() != 0 ? place : later.place, said.plus(later.said));
    }

    public StaleEntry with(Standing newStanding, long newValues, Statement newSaid) {
        return new StaleEntry(entity, source, newStanding, newValues, place, newSaid);
    }
}
