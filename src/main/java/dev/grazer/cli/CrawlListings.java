package dev.grazer.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.sync.CrawlDetails;
import dev.grazer.sync.CrawlReport;
import java.io.Closeable;
import java.io.IOException;
import java.io.PrintStream;

/** The changes and the unmatched files that a crawl prints before its summary. */
final class CrawlListings implements Closeable {
    /** A dry run in text shows so many changes unasked. */
    private static final int FIRST_CHANGES = 10;

    private final FollowOptions options;
    private final boolean showsFirstChanges;
    private final SpooledList changes;
    private final SpooledList unmatched;
    private long unshown;

    CrawlListings(FollowOptions options, boolean isDryRun, FormatOption format, Terminal terminal) throws IOException {
        this.options = options;
        this.showsFirstChanges = isDryRun && !format.isJson();
        this.changes = new SpooledList(format, terminal);
        this.unmatched = new SpooledList(format, terminal);
    }

    void take(CrawlReport report, CrawlDetails details) {
        if (options.diff) {
            details.forEachChange(changes::add);
        } else if (showsFirstChanges) {
            details.forEachUnwritten(batch -> {
                batch.stream().limit(FIRST_CHANGES - changes.size()).forEach(changes::add);
                return changes.size() < FIRST_CHANGES;
            });
            unshown = report.total().unwritten() + report.unwrittenDeletes() - changes.size();
        }
        if (options.unmatched) {
            details.forEachUnmatched(unmatched::add);
        }
    }

    boolean listsUnmatched() {
        return options.unmatched;
    }

    void printText(PrintStream out) throws IOException {
        changes.printTo(out);
        if (unshown > 0) {
            out.println("... and " + unshown + " more; --diff shows them all.");
            out.println();
        }
        if (unmatched.size() > 0) {
            out.println("No node matched:");
        }
        unmatched.printTo(out);
    }

    void printJson(PrintStream out, JsonGenerator object) throws IOException {
        if (options.diff) {
            changes.printTo(out, object, "changes");
        }
        if (options.unmatched) {
            unmatched.printTo(out, object, "unmatched_paths");
        }
    }

    @Override
    public void close() throws IOException {
        try (changes) {
            unmatched.close();
        }
    }
}
