package dev.grazer.model;

/** How many entities of a model were written to a store. */
public record ModelChanges(int inserted, int updated) {}
