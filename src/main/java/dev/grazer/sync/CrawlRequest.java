package dev.grazer.sync;

import dev.grazer.scan.ScanRequest;

/** What one crawl scans, and what it may write. */
public record CrawlRequest(ScanRequest scan, SecurityMode mode, Prefixes prefixes) {}
