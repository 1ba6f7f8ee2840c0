package dev.grazer.store.ledger;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A data folder with its cfood. ledger.sql explains the members.
 *
 * @param pausedAt when an undo has stopped the service from crawling it; 0 if none has since its last crawl
 */
public record SourceRow(
        long id,
        @Nullable String name,
        List<String> folders,
        String cfood,
        String setup,
        String seen,
        String namesChecked,
        long pausedAt) {
    /** What the log calls it. */
    public String shown() {
        return name != null ? name : String.join(", ", folders);
    }
}
