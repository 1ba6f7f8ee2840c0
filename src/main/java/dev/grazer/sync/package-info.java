/**
 * From scanned records to writes. {@link dev.grazer.sync.Crawl} is the way in for programs, and {@link
 * dev.grazer.sync.Crawler} runs one crawl. The sub-packages, in the order in which a record meets them:
 *
 * <ol>
 *   <li>{@code skip} chooses the units to read, and keeps the ledger of earlier crawls.
 *   <li>{@code intake} types the records that {@code SyncRoute} aggregates from the scan's batches.
 *   <li>{@code identify} settles which entity each record is.
 *   <li>{@code plan} merges the records of each entity, checks them, compares them with the store, and writes batches.
 *   <li>{@code pending} saves what the security mode holds back, and writes it once it is authorised.
 * </ol>
 *
 * <p>{@code typed} holds what they share: the data model, the identifiables and the typed records.
 */
package dev.grazer.sync;
