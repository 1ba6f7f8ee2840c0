package dev.grazer.sync.plan;

/** What a plan does with one entity. */
public enum Outcome {
    INSERTED,
    UPDATED,
    UNCHANGED,
    PENDING_INSERT,
    PENDING_UPDATE;

    public boolean isWritten() {
        return this == INSERTED || this == UPDATED;
    }

    public boolean isPending() {
        return this == PENDING_INSERT || this == PENDING_UPDATE;
    }
}
