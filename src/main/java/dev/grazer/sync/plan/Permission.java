package dev.grazer.sync.plan;

/** Which kinds of change a crawl may write. The others stay pending. */
public record Permission(boolean inserts, boolean updates) {}
