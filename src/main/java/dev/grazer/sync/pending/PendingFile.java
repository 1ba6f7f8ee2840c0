package dev.grazer.sync.pending;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.json.OwnJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pending changes of one run, as lines of JSON: the format and the target, then a change a line, then an end mark.
 * The numbers of {@linkplain #noteBegun begun batches} may follow. Of a server it holds the address, and nothing of the login.
 */
public final class PendingFile {
    /** Format 1 had no source, no deletions and no bases. It is read like this one. */
    private static final int FORMAT = 2;

    private static final String END = "end";
    private static final ObjectMapper JSON = new ObjectMapper(OwnJson.builder().build());

    private PendingFile() {}

    /** The changes, and the batches of them that an earlier attempt has noted as begun. */
    record Content(@Nullable PendingSource source, List<PendingChange> changes, Set<Integer> begun) {}

    @FunctionalInterface
    private interface Reading<T> {
        T read(JsonNode head, MappingIterator<JsonNode> rest) throws IOException;
    }

    public static void write(
            OutputStream out, StateFolder target, PendingSource source, Consumer<Consumer<PendingChange>> changes)
            throws IOException {
        ObjectNode head = JSON.createObjectNode()
                .put("format", FORMAT)
                .put(
                        "folder",
                        target.folder().path().toAbsolutePath().normalize().toString())
                .put("server", target.target());
        try {
            writeLine(out, head.set("source", JSON.valueToTree(source)));
            changes.accept(change -> writeLine(out, ChangeJson.write(change)));
            writeLine(out, JSON.getNodeFactory().textNode(END));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }

    public static StateFolder readTarget(Path file) {
        return read(
                file,
                (head, rest) -> new StateFolder(
                        UserFile.of(Path.of(head.required("folder").asText())),
                        head.required("server").asText()));
    }

    static Content readContent(Path file) {
        return read(file, (head, rest) -> {
            List<PendingChange> changes = new ArrayList<>();
            while (rest.hasNextValue()) {
                JsonNode line = rest.nextValue();
                if (END.equals(line.textValue())) {
                    Set<Integer> begun = new HashSet<>();
                    rest.readAll().forEach(batch -> begun.add(batch.asInt()));
                    return new Content(
                            head.has("source") ? JSON.treeToValue(head.get("source"), PendingSource.class) : null,
                            changes,
                            begun);
                }
                changes.add(ChangeJson.read(line));
            }
            throw new IllegalArgumentException("no end mark");
        });
    }

    /** Hands over the changes to Records and Files as they come, without holding them. */
    public static void forEachChange(Path file, Consumer<PendingChange> action) {
        read(file, (head, rest) -> {
            for (JsonNode line = rest.nextValue(); !END.equals(line.textValue()); line = rest.nextValue()) {
                Stream.of(ChangeJson.read(line))
                        .filter(change -> !change.isOfModel())
                        .forEach(action);
            }
            return head;
        });
    }

    /** Tells a later attempt that this batch of inserts may be in the store, whatever becomes of the process. */
    static void noteBegun(Path file, int batch) {
        try {
            Files.writeString(file, "\n" + batch + "\n", APPEND, SYNC);
        } catch (IOException e) {
            throw new GrazerException(file + ": cannot be written: " + InputException.reason(e), e);
        }
    }

    private static void writeLine(OutputStream out, JsonNode line) {
        try {
            out.write(JSON.writeValueAsBytes(line));
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> T read(Path file, Reading<T> reading) {
        SourceLocation where = SourceLocation.of(file.toString());
        try (InputStream in = Files.newInputStream(file);
                MappingIterator<JsonNode> lines = JSON.readerFor(JsonNode.class).readValues(in)) {
            JsonNode head = lines.hasNextValue() ? lines.nextValue() : JSON.missingNode();
            int format = head.required("format").asInt();
            if (format < 1 || format > FORMAT) {
                throw new InputException(
                        where,
                        "has the format " + format + ", but this version of Grazer reads " + FORMAT
                                + "; crawl again, or use the version that wrote it");
            }
            return reading.read(head, lines);
        } catch (JacksonException | IllegalArgumentException | IndexOutOfBoundsException | NoSuchElementException e) {
            throw new InputException(where, "is damaged or cut off; crawl again", e);
        } catch (IOException e) {
            throw InputException.unreadable(file.toString(), e);
        }
    }
}
