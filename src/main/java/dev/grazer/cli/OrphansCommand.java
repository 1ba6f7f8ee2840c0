package dev.grazer.cli;

import dev.grazer.store.Store;
import dev.grazer.sync.Orphans;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "orphans",
        description = "Lists the crawled records and Files that no source gives any more. Nothing is deleted.",
        footer = {"", "Example:", "  grazer orphans --store lab-store"})
final class OrphansCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    OrphansCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Store store = target.openToRead(terminal)) {
            RecordListing listing = new RecordListing(store, format, true, terminal);
            List<String> unreachable = Orphans.forEach(store, target.state(terminal), listing, terminal);
            long count = listing.finish();
            if (!format.isJson()) {
                terminal.tell(Messages.count(count, "orphan"));
            }
            unreachable.forEach(terminal::error);
            return unreachable.isEmpty() ? 0 : Main.FAULT;
        }
    }
}
