package dev.grazer.entity;

/** How much a RecordType wants a property, from most to least. {@code FIX} is for the values of a record. */
public enum Importance {
    OBLIGATORY,
    RECOMMENDED,
    SUGGESTED,
    FIX
}
