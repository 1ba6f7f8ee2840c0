package dev.grazer.cli;

import dev.grazer.convert.generate.Draft;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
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
    void generate(Terminal terminal, Function<UserFile, Draft> generator) {
        UserFile source = terminal.file(input);
        List<Output> outputs = outputs(generator.apply(source), terminal);
        List<UserFile> earlier = new ArrayList<>(List.of(source));
        for (Output output : outputs) {
            check(output.file(), earlier);
            earlier.add(output.file());
        }
        for (Output output : outputs) {
            try {
                Files.writeString(output.file().path(), output.text());
            } catch (IOException e) {
                throw unwritable(output.file(), e);
            }
            terminal.tell("Wrote the " + output.what() + " to " + output.file().shown());
        }
    }

    private List<Output> outputs(Draft draft, Terminal terminal) {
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

    private void check(UserFile output, List<UserFile> earlier) {
        if (Files.isDirectory(output.path())) {
            throw new InputException(output.location(), "is a folder; name a file in it");
        }
        try {
            Path place = realPath(output.path());
            for (UserFile other : earlier) {
                if (place.equals(realPath(other.path()))) {
                    throw new InputException(
                            output.location(), "is named twice; the input and each output need a file of their own");
                }
            }
        } catch (IOException e) {
            throw unwritable(output, e);
        }
        if (!force && Files.exists(output.path(), LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(
                    output.location(), "exists already; name another file, or overwrite it with --force");
        }
    }

    private static Path realPath(Path file) throws IOException {
        return Files.isRegularFile(file)
                ? file.toRealPath()
                : file.resolveSibling("").toRealPath().resolve(file.getFileName());
    }

    private static InputException unwritable(UserFile file, IOException cause) {
        return new InputException(file.location(), "cannot be written: " + InputException.reason(cause), cause);
    }
}
