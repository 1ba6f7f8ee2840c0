package dev.grazer.cli;

import dev.grazer.convert.generate.GeneratedFiles;
import dev.grazer.text.UserFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a generator reads and writes. */
final class GenerateOptions {
    @Option(
            names = {"-i", "--input"},
            required = true,
            paramLabel = "FILE",
            description = "The file whose columns to describe.")
    String input;

    @Option(
            names = {"-o", "--outfile"},
            required = true,
            paramLabel = "FILE",
            description = "Where to write the data model.")
    String model;

    @Option(names = "--cfood", paramLabel = "FILE", description = "Where to write the cfood.")
    @Nullable
    String cfood;

    @Option(
            names = "--identifiables",
            paramLabel = "FILE",
            description = "Where to write identifiables. The model and the cfood then hold all that a crawl needs.")
    @Nullable
    String identifiables;

    @Option(names = "--force", description = "Overwrite files that exist.")
    boolean force;

    private record Output(String what, UserFile file, String text) {}

    /** Writes nothing unless the input can be read and no output would destroy something unasked. */
    void generate(Terminal terminal, Function<UserFile, GeneratedFiles> generator) {
        UserFile source = terminal.file(input);
        List<Output> outputs = outputs(generator.apply(source), terminal);
        OutputFiles.check(outputs.stream().map(Output::file).toList(), List.of(source));
        if (!force) {
            outputs.forEach(output -> OutputFiles.refuseToOverwrite(output.file(), "name another file"));
        }
        for (Output output : outputs) {
            OutputFiles.write(output.file(), output.text());
            terminal.tell("Wrote the " + output.what() + " to " + output.file().shown());
        }
    }

    private List<Output> outputs(GeneratedFiles draft, Terminal terminal) {
        boolean forCrawl = identifiables != null;
        List<Output> outputs = new ArrayList<>();
        outputs.add(new Output("data model", terminal.file(model), draft.model(forCrawl)));
        if (cfood != null) {
            outputs.add(new Output("cfood", terminal.file(cfood), draft.cfood(forCrawl)));
        }
        if (identifiables != null) {
            outputs.add(new Output("identifiables", terminal.file(identifiables), draft.identifiables()));
        }
        return outputs;
    }
}
