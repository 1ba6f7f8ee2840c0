/**
 * From scanned records to writes. {@link dev.grazer.sync.Crawl} is the way in for programs, and {@link
 * dev.grazer.sync.Crawler} runs one crawl. In the order in which a record meets them:
 *
 * <ol>
 *   <li>{@code Skipping} chooses the units to read ({@code Selection}), and keeps the {@code Ledger} of earlier crawls.
 *   <li>{@code SyncRoute} aggregates the scan's batches into {@code Intake}, where {@code Typing} types each record.
 *   <li>{@code Planner} has {@code Identification} settle which entity each record is, in a {@code Resolution}.
 *   <li>{@code Review} merges the records of each entity, checks them, and compares them with the store.
 *   <li>{@code Plan} orders the batches, and {@code BatchWriter} writes them.
 *   <li>What the security mode holds back goes to {@code PendingRuns}, for {@code Authorization}.
 * </ol>
 */
package dev.grazer.sync;
