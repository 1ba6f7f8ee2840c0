/**
 * From scanned records to writes. {@link dev.grazer.sync.Crawl} is the way in for programs, {@link
 * dev.grazer.sync.Crawler} runs one crawl, and {@link dev.grazer.sync.SourceRoutes} carries its records. Each
 * sub-package uses only those before it:
 *
 * <ol>
 *   <li>{@code typed} holds the data model, the identifiables and the staged records.
 *   <li>{@code intake} types scanned records.
 *   <li>{@code identify} settles which entity each record is.
 *   <li>{@code plan} merges the records of each entity, checks them, compares them with the store, and writes batches.
 *   <li>{@code skip} chooses the units to read.
 *   <li>{@code claims} keeps what each unit has said, and finds what is stale.
 *   <li>{@code mirror} pairs renamed entities, and removes what is stale.
 *   <li>{@code pending} saves what is held back, and writes it once it is authorised.
 *   <li>{@code history} describes changes, and takes a crawl back.
 * </ol>
 */
package dev.grazer.sync;
