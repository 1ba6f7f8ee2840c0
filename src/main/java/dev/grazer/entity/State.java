package dev.grazer.entity;

/** Where an entity stands in a workflow, on a server with LinkAhead's state extension. */
public record State(String model, String name) {}
