package dev.grazer.cli;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Prints stored entities as they are handed over, and counts them. */
final class RecordListing implements Consumer<Entity> {
    private final RecordPrinter printer;
    private final StoredRows rows;
    private long count;

    RecordListing(Store store, FormatOption format, boolean withOrigins, Terminal terminal) throws IOException {
        printer = RecordPrinter.open(format, withOrigins, terminal.out());
        rows = new StoredRows(store);
    }

    @Override
    public void accept(Entity entity) {
        try {
            printer.print(rows.of(entity));
            count++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the count. Not to be called after a failure: the document's end would make a part pass for the whole. */
    long finish() throws IOException {
        printer.close();
        return count;
    }
}
