package dev.grazer.sync.history;

import java.util.OptionalLong;

/**
 * What an undo did, or would do. The numbers are those of Records and Files.
 *
 * @param inserted those that the crawl had deleted
 * @param deleted those that the crawl had inserted
 * @param crawl the id of the undo's own entry in the log; empty if it wrote nothing
 */
public record UndoReport(long inserted, long updated, long deleted, OptionalLong crawl) {}
