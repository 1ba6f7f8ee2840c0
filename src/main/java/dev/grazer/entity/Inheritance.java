package dev.grazer.entity;

/** Which of a parent's properties its child gets a copy of: those of this importance, and more important ones. */
public enum Inheritance {
    NONE,
    OBLIGATORY,
    RECOMMENDED,
    SUGGESTED
}
