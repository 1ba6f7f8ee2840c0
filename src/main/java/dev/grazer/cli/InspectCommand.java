package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.convert.inspect.Inspection;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.FileElement;
import dev.grazer.element.PathElement;
import dev.grazer.scan.plugins.HeaderPlugins;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Prints the elements that a cfood would see in a file, each with the type of the node to use.",
        footer = {
            "",
            "Examples:",
            "  grazer inspect scan.tif",
            "  grazer inspect settings.txt --type INIFile --format json"
        })
final class InspectCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The file to look into.")
    String name;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            description = "Read it as a node of this type does (default: by its name and first bytes).")
    @Nullable
    String type;

    @Option(names = "--all", description = "Show every row and entry, and not only the first ones.")
    boolean all;

    @Mixin
    FormatOption format;

    InspectCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UserFile file = terminal.file(name);
        PathElement element = element(file);
        String nodeType = type != null ? type : Inspection.typeFor(element);
        Inspection inspection = new Inspection(new Probe(HeaderPlugins.formats(), terminal), element, nodeType);
        try (OutputSpool spool = new OutputSpool()) {
            PrintStream out = new PrintStream(spool, false, UTF_8);
            if (format.isJson()) {
                try (JsonGenerator json = JsonWriter.open(out)) {
                    inspection.write(json.useDefaultPrettyPrinter());
                }
                out.println();
            } else {
                inspection.print(all, out::println);
            }
            out.flush();
            spool.copyTo(terminal.out());
        } catch (InputException e) {
            throw e.orAt(file.location());
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
        return 0;
    }

    private static PathElement element(UserFile file) {
        String fileName = String.valueOf(file.path().normalize().getFileName());
        if (Files.isDirectory(file.path())) {
            return new DirectoryElement(fileName, file, false);
        }
        if (!Files.isRegularFile(file.path())) {
            throw new InputException(file.location(), Files.exists(file.path()) ? "not a plain file" : "no such file");
        }
        return new FileElement(fileName, file, false);
    }
}
