package dev.grazer.store.ledger;

/**
 * That a unit gave an entity.
 *
 * @param kind what a report calls the entity
 * @param node the cfood node that made it
 * @param file where it was made, from the unit's path
 */
public record Claim(Head head, String kind, String node, String file, Statement said) {
    /**
     * The part of a claim that tells whether a record is unchanged.
     *
     * @param identity a digest of what identifies the entity; 0 if only a look-up can find it
     * @param content a digest of all that the unit says of it
     * @param stamp a digest of the content, the place and the setup; 0 unless the store is known to hold the content
     * @param place a digest of its parents, its node and its file
     */
    public record Head(long entity, long unit, long identity, long content, long stamp, long place) {
        /** For a claim that no scan has confirmed. */
        public static Head unconfirmed(long entity, long unit) {
            return new Head(entity, unit, 0, 0, 0, 0);
        }
    }
}
