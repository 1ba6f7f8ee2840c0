package dev.grazer.sync;

/** Which of the changes that a crawl finds it may write. The others stay pending. */
public enum SecurityMode {
    /** None. */
    RETRIEVE,
    /** Inserts, as far as the next crawl will find them again without an update. */
    INSERT,
    /** All. */
    UPDATE
}
