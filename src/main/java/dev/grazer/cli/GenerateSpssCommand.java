package dev.grazer.cli;

import dev.grazer.convert.generate.LabelNames;
import dev.grazer.convert.generate.LabelNames.Strictness;
import dev.grazer.convert.generate.SpssGenerator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "spss",
        description = "Writes a first data model and cfood for an SPSS file (.sav or .zsav).",
        footer = {
            "",
            "Example:",
            "  grazer generate spss -i data/survey.sav -o model.yml --cfood cfood.yml",
            "",
            "The file of -c names the record types that stand for value labels:",
            "  [labels]",
            "  Diet = [\"vegan\", \"vegetarian\", \"mixed\"]"
        })
final class GenerateSpssCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    GenerateOptions options;

    @Option(
            names = {"-c", "--conf"},
            paramLabel = "FILE",
            description = "A TOML file with names for lists of value labels.")
    @Nullable
    String names;

    @Option(
            names = "--strict-labels",
            paramLabel = "NONE|WARN|FULL",
            description = "If no name fits a list of labels, or several do: go on (default), warn, or fail.")
    Strictness strictness = Strictness.NONE;

    GenerateSpssCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        LabelNames labelNames = names == null
                ? new LabelNames(strictness)
                : LabelNames.read(terminal.file(names), strictness, terminal);
        options.generate(terminal, input -> SpssGenerator.draft(input, labelNames, terminal));
    }
}
