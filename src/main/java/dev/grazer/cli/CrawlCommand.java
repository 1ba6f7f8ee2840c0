package dev.grazer.cli;

import picocli.CommandLine.Command;

@Command(name = "crawl")
final class CrawlCommand {}
