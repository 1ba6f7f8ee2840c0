package dev.grazer.service;

/**
 * A request for a crawl, in the one form that all ways into the service share.
 *
 * @param path a file or folder, from the source's data folder; empty for all of it
 * @param full whether to read the units that have not changed, too
 */
public record CrawlMessage(String source, String path, boolean full) {}
