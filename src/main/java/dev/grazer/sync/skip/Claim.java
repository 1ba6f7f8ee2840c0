package dev.grazer.sync.skip;

/**
 * That a unit gave a record, which is a stored entity.
 *
 * @param content a digest of all that the record says
 * @param identity a digest of what identifies it
 * @param identityType the type whose entry identifies it; empty if its path or its id does
 * @param kind what a report calls it
 * @param file where it was made; absolute
 */
public record Claim(long entity, long content, long identity, String identityType, String kind, String file) {
    /** All that two claims must share to be sure to agree. */
    record Statement(long entity, long content) {}

    Statement statement() {
        return new Statement(entity, content);
    }
}
