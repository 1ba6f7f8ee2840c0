package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.entity.Origin;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.text.Messages;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Prints records for people: a heading, then a line for each property. Texts are quoted, so types can be told apart. */
final class TextRecordPrinter implements RecordPrinter {
    private final Writer out;
    private final boolean withOrigins;

    TextRecordPrinter(OutputStream out, boolean withOrigins) {
        this.withOrigins = withOrigins;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    }

    @Override
    public void print(Row record) throws IOException {
        String parents = record.parents().stream().map(Value::text).collect(Collectors.joining(", "));
        line("#" + record.key() + " " + record.role().label() + (parents.isEmpty() ? "" : " (" + parents + ")"));
        if (withOrigins && record.origin() != null) {
            line("  " + from(record.origin()));
        }
        attribute("name", record.name());
        attribute("description", record.description());
        if (record.path() != null) {
            attribute("path", Value.of(record.path()));
        }
        for (ScannedProperty property : record.properties()) {
            line("  " + property.name() + ": " + show(property.value())
                    + (property.unit() == null ? "" : " " + property.unit()));
            if (withOrigins) {
                origins(property.origins());
            }
        }
    }

    private void origins(List<Origin> origins) throws IOException {
        for (int i = 0; i < origins.size(); i++) {
            line("    " + (origins.size() == 1 ? "" : "item " + (i + 1) + " ") + from(origins.get(i)));
        }
    }

    private static String from(Origin origin) {
        return "from " + origin.file() + (origin.node().isEmpty() ? "" : " by " + origin.node());
    }

    private void attribute(String name, Value value) throws IOException {
        if (!value.isNull()) {
            line("  " + name + ": " + show(value));
        }
    }

    private static String show(Value value) {
        if (value instanceof ListValue list) {
            return list.items().stream().map(TextRecordPrinter::show).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.isNull()) {
            return "(no value)";
        }
        return value instanceof DateValue || value instanceof DateTimeValue ? value.text() : value.repr();
    }

    private void line(String text) throws IOException {
        out.write(Messages.oneLine(text));
        out.write('\n');
    }

    @Override
    public void close() throws IOException {
        out.flush();
    }
}
