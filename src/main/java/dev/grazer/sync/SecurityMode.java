package dev.grazer.sync;

import dev.grazer.sync.plan.Permission;

/** Which of the changes that a crawl finds it may write. The others stay pending. */
public enum SecurityMode {
    /** None. */
    RETRIEVE,
    /** Inserts, as far as the next crawl will find them again without an update. */
    INSERT,
    /** All. */
    UPDATE;

    Permission permission() {
        return new Permission(this != RETRIEVE, this == UPDATE);
    }
}
