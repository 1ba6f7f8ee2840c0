package dev.grazer.cli;

import picocli.CommandLine.Command;

@Command(
        name = "generate",
        description = "Writes a first data model and cfood for a table, for you to edit.",
        subcommands = {GenerateCsvCommand.class, GenerateSpssCommand.class},
        footer = {"", "Example:", "  grazer generate csv -i data/cores.csv -o model.yml --cfood cfood.yml"})
final class GenerateCommand {}
