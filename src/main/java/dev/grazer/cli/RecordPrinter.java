package dev.grazer.cli;

import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.text.value.Value;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints records one at a time. Closing it ends the document, and leaves the stream open. */
interface RecordPrinter extends Closeable {
    /**
     * A record as it is shown.
     *
     * @param key what a {@link dev.grazer.scan.RecordKey} in another record's value calls it
     * @param id the entity id, if a cfood has set it
     * @param origin where the record came from; null if that is unknown
     */
    record Row(
            long key,
            Role role,
            @Nullable Long id,
            Value name,
            Value description,
            @Nullable String path,
            List<Value> parents,
            List<ScannedProperty> properties,
            @Nullable Origin origin) {}

    static RecordPrinter open(FormatOption format, OutputStream out) throws IOException {
        return open(format, false, out);
    }

    static RecordPrinter open(FormatOption format, boolean withOrigins, OutputStream out) throws IOException {
        return format.isJson() ? new JsonRecordPrinter(out, withOrigins) : new TextRecordPrinter(out, withOrigins);
    }

    void print(Row record) throws IOException;
}
