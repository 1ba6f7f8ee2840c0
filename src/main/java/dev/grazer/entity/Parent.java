package dev.grazer.entity;

import org.jspecify.annotations.Nullable;

/** An entity's link to a parent, by id, by name or by both. */
public record Parent(@Nullable Long id, @Nullable String name, Inheritance inheritance) {
    public static Parent of(long id, String name) {
        return new Parent(id, name, Inheritance.NONE);
    }
}
