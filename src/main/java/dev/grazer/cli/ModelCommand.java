package dev.grazer.cli;

import picocli.CommandLine.Command;

@Command(
        name = "model",
        description = "Reads a data model, in YAML or as a JSON schema, and brings it into the store.",
        subcommands = {ModelShowCommand.class, ModelDiffCommand.class, ModelSyncCommand.class},
        footer = {"", "Example:", "  grazer model sync model.yml"})
final class ModelCommand {}
