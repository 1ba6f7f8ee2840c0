package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.text.Messages;
import dev.grazer.text.json.JsonWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list in a command's result, held back until the store is closed, so that a slow reader keeps no writer waiting. */
final class SpooledList implements Closeable {
    private final OutputSpool spool = new OutputSpool();
    private final PrintStream text = new PrintStream(spool, false, UTF_8);
    private final @Nullable JsonGenerator json;
    private final ChangePrinter printer;
    private long size;

    /** Writes one item as JSON. */
    @FunctionalInterface
    interface JsonItem {
        void write(JsonGenerator json) throws IOException;
    }

    SpooledList(FormatOption format, Terminal terminal) throws IOException {
        json = format.isJson() ? JsonWriter.open(spool) : null;
        printer = new ChangePrinter(text, terminal);
        if (json != null) {
            json.writeStartArray();
        }
    }

    void addAll(List<EntityChange> changes) {
        changes.forEach(this::add);
    }

    void add(EntityChange change) {
        add(change::writeTo, () -> printer.print(change));
    }

    void add(String line) {
        add(item -> item.writeString(line), () -> text.println(Messages.oneLine(line)));
    }

    long size() {
        return size;
    }

    /** Prints the list as text, with an empty line after it. */
    void printTo(PrintStream out) throws IOException {
        if (size > 0) {
            text.println();
            spool.copyTo(out);
        }
    }

    /** Prints the list as a member of the JSON object that is being written to the same stream. */
    void printTo(PrintStream out, JsonGenerator object, String member) throws IOException {
        requireNonNull(json).writeEndArray();
        json.flush();
        object.writeFieldName(member);
        object.writeRawValue("");
        object.flush();
        spool.copyTo(out);
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }

    private void add(JsonItem asJson, Runnable asText) {
        size++;
        try {
            if (json == null) {
                asText.run();
            } else {
                asJson.write(json);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
