package dev.grazer.store.ledger;

import java.time.Instant;

/**
 * One entry of the log: a crawl, an authorised run or an undo that wrote something.
 *
 * @param source its name, or else its data folder; empty if that is not known
 * @param undoes the id of the entry that this one took back, or 0
 */
public record LoggedCrawl(
        long id,
        Instant time,
        String user,
        long sourceId,
        String source,
        long undoes,
        long inserted,
        long updated,
        long deleted) {}
