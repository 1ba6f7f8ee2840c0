package dev.grazer.sync;

import java.util.List;

/**
 * What became of the pending changes of a run. The numbers are those of Records and Files.
 *
 * @param skipped for each change that was not written, a line that says which and why
 */
public record AuthorizationReport(long inserted, long updated, long deleted, List<String> skipped) {
    public AuthorizationReport {
        skipped = List.copyOf(skipped);
    }

    public AuthorizationReport(long inserted, long updated, List<String> skipped) {
        this(inserted, updated, 0, skipped);
    }
}
