package dev.grazer.cli;

import picocli.CommandLine.Command;

@Command(name = "scan")
final class ScanCommand {}
