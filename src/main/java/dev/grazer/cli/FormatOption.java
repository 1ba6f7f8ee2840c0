package dev.grazer.cli;

import picocli.CommandLine.Option;

/** The {@code --format} of a command's result. */
final class FormatOption {
    enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "How to print the result (default: text).")
    Format format = Format.TEXT;

    boolean isJson() {
        return format == Format.JSON;
    }
}
