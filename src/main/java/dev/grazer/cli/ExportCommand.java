package dev.grazer.cli;

import dev.grazer.store.Store;
import dev.grazer.text.Messages;
import java.io.IOException;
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
            RecordListing listing = new RecordListing(store, format, origins, terminal);
            store.forEachRecord(listing);
            long count = listing.finish();
            if (!format.isJson()) {
                terminal.tell(Messages.count(count, "record"));
            }
        }
        return 0;
    }
}
