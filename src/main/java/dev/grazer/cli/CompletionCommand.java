package dev.grazer.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Prints a script that makes Bash or Zsh complete Grazer's commands and options.",
        footer = {"", "Example:", "  source <(grazer completion)"})
final class CompletionCommand implements Runnable {
    private final Terminal terminal;

    @Spec
    CommandSpec command;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.out().print(AutoComplete.bash("grazer", command.root().commandLine()));
    }
}
