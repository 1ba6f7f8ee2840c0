package dev.grazer.cli;

import dev.grazer.scan.ScanRequest;
import dev.grazer.text.UserFile;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of every command that scans. */
final class ScanOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--restrict-path",
            paramLabel = "A/B",
            description =
                    "Scan only along this path of names, and all below its end. It starts with the folder's own name.")
    @Nullable
    String path;

    @Option(
            names = {"-r", "--restrict"},
            arity = "0..*",
            paramLabel = "NAME",
            description = "The same, with each name as a word of its own.")
    @Nullable
    List<String> names;

    ScanRequest request(List<UserFile> folders, boolean keepGoing) {
        if (path != null && names != null) {
            throw new ParameterException(command.commandLine(), "give either --restrict or --restrict-path, not both");
        }
        List<String> restriction = path == null
                ? names
                : Stream.of(path.split("/", -1)).filter(name -> !name.isEmpty()).toList();
        return new ScanRequest(folders, restriction == null ? List.of() : restriction, keepGoing);
    }
}
