package dev.grazer.cli;

import dev.grazer.store.FileTransfer;
import dev.grazer.text.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how a server gets the contents of Files. */
final class FileTransferOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--register-files",
            paramLabel = "DIR",
            description = "With a server: have it link to new files. DIR is the data folder as the server sees it.")
    @Nullable
    String registerIn;

    @Option(names = "--upload-files", description = "With a server: upload new and changed files.")
    boolean uploads;

    /** Null if neither option is given. */
    @Nullable
    FileTransfer given() {
        try {
            return registerIn == null && !uploads ? null : FileTransfer.of(uploads, registerIn);
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), e.problem());
        }
    }
}
