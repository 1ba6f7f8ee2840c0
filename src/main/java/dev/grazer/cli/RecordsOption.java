package dev.grazer.cli;

import dev.grazer.scan.handover.HandedRecords;
import dev.grazer.scan.handover.RecordsJson;
import dev.grazer.text.InputException;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.JsonReader;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which a program hands over records in place of a scan. */
final class RecordsOption {
    private static final String STANDARD_INPUT = "-";

    @Option(
            names = "--records",
            paramLabel = "FILE",
            description =
                    "Take the records from this file, as \"scan --format json\" prints them, and not from a cfood. - is standard input.")
    @Nullable
    String file;

    boolean isGiven() {
        return file != null;
    }

    HandedRecords read(Terminal terminal) {
        String name = Objects.requireNonNull(file);
        if (!name.equals(STANDARD_INPUT)) {
            UserFile source = terminal.file(name);
            return RecordsJson.read(JsonReader.read(source, terminal), source, terminal);
        }
        UserFile source = new UserFile(terminal.file(name).path(), "standard input");
        try {
            String text = TextFiles.read(terminal.in(), source.location(), terminal);
            return RecordsJson.read(JsonReader.parse(text, source.shown(), terminal), source, terminal);
        } catch (IOException e) {
            throw InputException.unreadable(source.shown(), e);
        }
    }
}
