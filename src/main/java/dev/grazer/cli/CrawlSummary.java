package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.sync.CrawlReport;
import dev.grazer.sync.FailedUnit;
import dev.grazer.sync.Tally;
import dev.grazer.text.Messages;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The closing summary of a crawl. What was not written is planned in a dry run, and otherwise pending.
 *
 * @param run the id under which the pending changes are saved, if they are
 */
record CrawlSummary(
        CrawlReport report, boolean dryRun, @Nullable UUID run, boolean mirrors, CrawlListings listings) {
    private static final String TYPE = "Type";
    private static final String NUMBER = "  %9s";

    void printText(PrintStream out) throws IOException {
        Tally total = report.total();
        listings.printText(out);
        if (!report.byType().isEmpty()) {
            printTable(out);
        }
        printNotes(out);
        if (dryRun || report.hasUnwritten()) {
            String changes = Messages.count(total.unwrittenInserts(), "insert")
                    + (report.unwrittenDeletes() == 0 ? " and " : ", ")
                    + Messages.count(total.unwrittenUpdates(), "update")
                    + (report.unwrittenDeletes() == 0
                            ? ""
                            : " and " + Messages.count(report.unwrittenDeletes(), "deletion"));
            out.println(dryRun ? "Dry run: " + changes + " planned." : changes + " pending; " + howToWrite());
        }
        out.println(total.inserted() + " inserted, " + total.updated() + " updated, "
                + (report.deleted() == 0 ? "" : report.deleted() + " deleted, ") + total.unchanged() + " unchanged"
                + (report.failures().isEmpty()
                        ? ""
                        : "; " + Messages.count(report.failures().size(), "unit") + " failed"));
    }

    void printJson(PrintStream out) throws IOException {
        try (JsonGenerator json = JsonWriter.open(out)) {
            json.writeStartObject();
            writeTally(
                    json, report.total(), mirrors ? OptionalLong.of(report.unwrittenDeletes()) : OptionalLong.empty());
            json.writeNumberField("failed", report.failures().size());
            json.writeBooleanField("dry_run", dryRun);
            if (run != null) {
                json.writeStringField("run_id", run.toString());
            }
            json.writeNumberField("skipped_units", report.skippedUnits());
            json.writeNumberField("deleted", report.deleted());
            json.writeObjectFieldStart("stale");
            json.writeNumberField("records", report.stale().records());
            json.writeNumberField("values", report.stale().values());
            json.writeEndObject();
            json.writeNumberField("unmatched", report.unmatched());
            if (report.crawl().isPresent()) {
                json.writeNumberField("crawl", report.crawl().getAsLong());
            }
            json.writeObjectFieldStart("types");
            for (Map.Entry<String, Tally> type : report.byType().entrySet()) {
                json.writeObjectFieldStart(type.getKey());
                writeTally(json, type.getValue(), OptionalLong.empty());
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeArrayFieldStart("failures");
            for (FailedUnit failure : report.failures()) {
                json.writeStartObject();
                json.writeStringField("unit", failure.unit().path());
                json.writeStringField("message", failure.message());
                json.writeEndObject();
            }
            json.writeEndArray();
            listings.printJson(out, json);
            json.writeEndObject();
        }
        out.println();
    }

    private void printNotes(PrintStream out) {
        if (report.unmatched() > 0 && !listings.listsUnmatched()) {
            out.println("No node matched " + report.unmatched()
                    + (report.unmatched() == 1
                            ? " file or folder; --unmatched lists it."
                            : " files or folders; --unmatched lists them."));
        }
        CrawlReport.Stale stale = report.stale();
        if (stale.records() + stale.values() > 0) {
            String advice = !mirrors
                    ? "--mirror removes what is stale."
                    : report.hasUnwritten()
                            ? "--mirror has not removed that yet."
                            : "--mirror keeps what others wrote or need; \"grazer orphans\" lists the records.";
            out.println("The files no longer give " + Messages.count(stale.records(), "stored record") + " and "
                    + Messages.count(stale.values(), "value") + "; " + advice);
        }
        report.crawl().ifPresent(id -> out.println("This is crawl " + id + " in the log."));
    }

    private String howToWrite() {
        return (run == null ? "\"-s update\"" : "\"grazer authorize " + run + "\"") + " writes them.";
    }

    private void printTable(PrintStream out) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                dryRun
                        ? List.of(TYPE, "to insert", "to update", "unchanged")
                        : List.of(TYPE, "inserted", "updated", "unchanged", "pending"));
        report.byType().forEach((type, tally) -> {
            LongStream numbers = dryRun
                    ? LongStream.of(tally.unwrittenInserts(), tally.unwrittenUpdates(), tally.unchanged())
                    : LongStream.of(tally.inserted(), tally.updated(), tally.unchanged(), tally.unwritten());
            rows.add(Stream.concat(Stream.of(Messages.oneLine(type)), numbers.mapToObj(Long::toString))
                    .toList());
        });
        int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElseThrow();
        String layout = "%-" + width + "s" + NUMBER.repeat(rows.get(0).size() - 1);
        rows.forEach(row -> out.println(layout.formatted(row.toArray())));
        out.println();
    }

    private void writeTally(JsonGenerator json, Tally tally, OptionalLong deletes) throws IOException {
        json.writeNumberField("inserted", tally.inserted());
        json.writeNumberField("updated", tally.updated());
        json.writeNumberField("unchanged", tally.unchanged());
        json.writeObjectFieldStart(dryRun ? "planned" : "pending");
        json.writeNumberField("inserts", tally.unwrittenInserts());
        json.writeNumberField("updates", tally.unwrittenUpdates());
        if (deletes.isPresent()) {
            json.writeNumberField("deletes", deletes.getAsLong());
        }
        json.writeEndObject();
    }
}
