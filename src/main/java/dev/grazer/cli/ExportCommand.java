package dev.grazer.cli;

import picocli.CommandLine.Command;

@Command(name = "export")
final class ExportCommand {}
