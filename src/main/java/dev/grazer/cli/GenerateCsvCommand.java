package dev.grazer.cli;

import dev.grazer.convert.generate.CsvGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "csv",
        description = "Writes a first data model and cfood for a CSV or TSV file.",
        footer = {
            "",
            "Example:",
            "  grazer generate csv -i data/cores.csv -o model.yml --cfood cfood.yml",
            "  grazer scan cfood.yml data"
        })
final class GenerateCsvCommand implements Runnable {
    private final Terminal terminal;

    @Mixin
    GenerateOptions options;

    GenerateCsvCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        options.generate(terminal, input -> CsvGenerator.draft(input, terminal));
    }
}
