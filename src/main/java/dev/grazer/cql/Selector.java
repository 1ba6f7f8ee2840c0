package dev.grazer.cql;

import java.util.List;

/**
 * One column of a {@code SELECT}.
 *
 * @param steps the references to follow, and then a property or attribute
 */
public record Selector(List<String> steps) {
    public Selector {
        steps = List.copyOf(steps);
    }

    public String first() {
        return steps.get(0);
    }

    public boolean followsReference() {
        return steps.size() > 1;
    }

    /** What is selected of the entity that the first step leads to. */
    public Selector rest() {
        return new Selector(steps.subList(1, steps.size()));
    }

    public String title() {
        return String.join(".", steps);
    }
}
