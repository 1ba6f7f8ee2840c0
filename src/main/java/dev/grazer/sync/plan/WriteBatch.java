package dev.grazer.sync.plan;

import dev.grazer.sync.typed.Merged;
import java.util.ArrayList;
import java.util.List;

/** Identified entities that go to the store together. They refer only to each other and to what is stored by then. */
public record WriteBatch(Step step, List<Merged> entities) {
    /** In the order of a crawl. */
    public enum Step {
        ADD_PARENTS,
        INSERT,
        UPDATE
    }

    public int count(Step counted) {
        return step == counted ? entities.size() : 0;
    }

    /** This batch and the next one of the same step. */
    public WriteBatch plus(WriteBatch next) {
        List<Merged> both = new ArrayList<>(entities);
        both.addAll(next.entities);
        return new WriteBatch(step, both);
    }
}
