package dev.grazer.sync.skip;

import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered of one unit.
 *
 * @param outer the unit around it
 * @param epoch the state of its source counts only those of the current one
 * @param failure why it failed; empty if it did not
 * @param outerIds a digest of the ids of the records further out that it can refer to
 */
public record UnitState(
        Unit unit,
        @Nullable Unit outer,
        long epoch,
        Status status,
        String failure,
        List<Fingerprint> fingerprints,
        long outerIds,
        List<Claim> claims,
        List<NameUse> names) {
    /** These are stored by their position. */
    enum Status {
        WRITTEN,
        /** It is read again in any case: something of it is pending, or may have come to mean something else. */
        UNFINISHED,
        /** Only a change to its files can mend it. */
        FAILED_TO_READ,
        /** A change to another unit or to the store may mend it. */
        FAILED_A_CHECK
    }

    /** A reference by name, as a digest of the name in lower case, and the entity that it led to. */
    record NameUse(long name, long target) {}

    boolean hasFailed() {
        return status == Status.FAILED_TO_READ || status == Status.FAILED_A_CHECK;
    }

    UnitState unfinished(List<Claim> remainingClaims) {
        return new UnitState(unit, outer, epoch, Status.UNFINISHED, "", fingerprints, outerIds, remainingClaims, names);
    }
}
