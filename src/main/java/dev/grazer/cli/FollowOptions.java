package dev.grazer.cli;

import dev.grazer.sync.SourceOptions;
import dev.grazer.sync.mirror.DeleteLimit;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how a crawl follows its files, and what it shows of that. */
final class FollowOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "A name for the source, by which it is known again when its folder moves.")
    @Nullable
    String name;

    @Option(
            names = "--mirror",
            negatable = true,
            description =
                    "Remove what the files no longer give, and follow renames (default: as grazer.properties beside the cfood says, or no).")
    @Nullable
    Boolean mirror;

    @Option(
            names = "--max-deletes",
            paramLabel = "N|P%",
            description =
                    "Leave all removals pending if a mirror would delete more (default: 25%%). Ten are always allowed.")
    @Nullable
    String maxDeletes;

    @Option(names = "--diff", description = "Show each change.")
    boolean diff;

    @Option(names = "--unmatched", description = "List the files and folders that no node matched.")
    boolean unmatched;

    /** Without a cfood there is no file of settings beside it. */
    SourceOptions options(@Nullable UserFile cfood, Warnings warnings) {
        DeleteLimit limit;
        try {
            limit = maxDeletes == null ? null : DeleteLimit.parse(maxDeletes);
        } catch (InputException e) {
            throw new ParameterException(command.commandLine(), "--max-deletes " + e.problem());
        }
        return (cfood == null ? SourceOptions.STANDARD : SourceOptions.beside(cfood, warnings))
                .with(name, mirror, limit);
    }
}
