package dev.grazer.entity;

/** The result of a comparison: one diff for the first entity, and one for the second. */
public record Differences(EntityDiff a, EntityDiff b) {
    public boolean isEmpty() {
        return a.isEmpty() && b.isEmpty();
    }
}
