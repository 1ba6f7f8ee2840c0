package dev.grazer.sync.identify;

import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.Kind;
import java.util.List;

/**
 * The stored records that an identity may mean.
 *
 * @param areExact whether they have the very same values; if not, they differ in letter case or in their lists
 */
public record Candidates(List<Candidate> all, boolean areExact) {
    /** What is kept of a stored record: enough to tell whether it is a scanned one. */
    public record Candidate(long id, Kind kind, Identity identity, Identity loose) {}
}
