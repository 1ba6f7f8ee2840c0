package dev.grazer.service;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Origin;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.camel.Exchange;

/** The bean {@code lookup}, for a route that adds the columns of a table to scanned records. */
public final class LookupTable {
    private static final Limit BYTES = new Limit("lookup-table-bytes", 16 << 20);

    private final Settings settings;
    private final Log log;

    LookupTable(Settings settings, Log log) {
        this.settings = settings;
        this.log = log;
    }

    /** The text of the file {@code grazer.lookup}, in whatever encoding it has. Its separator goes into a variable. */
    public String text(Exchange exchange) throws IOException {
        UserFile file = file();
        if (Files.exists(file.path()) && Files.size(file.path()) > BYTES.value()) {
            throw BYTES.exceeded("bytes").orAt(file.location());
        }
        String text = TextFiles.read(file, log).strip();
        String header = text.lines().findFirst().orElse("");
        exchange.setVariable("delimiter", header.contains("\t") ? "tab" : header.contains(";") ? "semicolon" : "comma");
        return text;
    }

    /**
     * Returns the records of the variable {@code records}, each with the cells of its row among those in the body. The
     * first column is the key, and its heading is a type and a property, such as {@code Sample.code}.
     */
    public List<ScannedRecord> join(Exchange exchange) {
        List<?> records = (List<?>) requireNonNull(exchange.getVariable("records"));
        List<List<String>> rows = ((List<?>)
                        requireNonNull(exchange.getMessage().getBody()))
                .stream()
                        .map(row -> ((List<?>) row)
                                .stream()
                                        .map(cell -> Objects.toString(cell, "").strip())
                                        .toList())
                        .toList();
        String[] key = rows.isEmpty() ? new String[0] : rows.get(0).get(0).split("\\.", 2);
        if (key.length < 2) {
            throw new InputException(
                    file().location(), "the first heading must be a type and a property, such as Sample.code");
        }
        Map<String, List<String>> byKey = new HashMap<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            if (!row.get(0).isEmpty() && byKey.put(row.get(0), row) != null) {
                throw new InputException(file().location(), "has two rows for " + quote(row.get(0)));
            }
        }
        return records.stream()
                .map(ScannedRecord.class::cast)
                .map(record -> {
                    Value own = record.hasParent(key[0]) ? record.value(key[1]) : null;
                    return own == null
                            ? record
                            : enrich(record, rows.get(0), byKey.getOrDefault(own.text(), List.of()));
                })
                .toList();
    }

    private ScannedRecord enrich(ScannedRecord record, List<String> headings, List<String> row) {
        ScannedRecord enriched = record;
        for (int column = 1; column < Math.min(row.size(), headings.size()); column++) {
            if (!row.get(column).isEmpty()) {
                enriched = enriched.withProperty(new ScannedProperty(
                        headings.get(column),
                        Value.of(row.get(column)),
                        null,
                        List.of(new Origin(file().shown(), "lookup"))));
            }
        }
        return enriched;
    }

    private UserFile file() {
        return settings.file(Setting.LOOKUP.key(), "")
                .orElseThrow(() -> settings.mistake(Setting.LOOKUP.key(), "must name a CSV file"));
    }
}
