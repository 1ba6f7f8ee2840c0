package dev.grazer.cli;

import dev.grazer.store.Store;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Prints every Record and File of a store, as of the last finished write.",
        footer = {
            "",
            "Examples:",
            "  grazer export --origins",
            "  grazer export --store lab-store --format json > records.json"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;
    private long printed;

    @Mixin
    StoreOptions storeOptions;

    @Mixin
    FormatOption format;

    @Option(names = "--origins", description = "Show the file and the cfood node that each value came from.")
    boolean origins;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Store store = storeOptions.openToRead(terminal)) {
            RecordPrinter printer = RecordPrinter.open(format, origins, terminal.out());
            StoredRows rows = new StoredRows(store);
            store.forEachRecord(entity -> print(printer, rows.of(entity)));
            // Not after a failure: the end of the document would make a part of the store pass for all of it.
            printer.close();
        }
        if (!format.isJson()) {
            terminal.tell(Messages.count(printed, "record"));
        }
        return 0;
    }

    private void print(RecordPrinter printer, RecordPrinter.Row row) {
        try {
            printer.print(row);
            printed++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
