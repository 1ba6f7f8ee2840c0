package dev.grazer.sync.pending;

import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import dev.grazer.store.ledger.Statement;
import java.util.List;

/**
 * What a pending change rests on.
 *
 * @param deletes whether the entity is to be deleted
 * @param files the files that gave it, or no longer did, as they were then
 * @param claims what the ledger is to hold once it is written
 */
public record ChangeBasis(boolean deletes, List<Fingerprint> files, List<UnitClaim> claims) {
    public static final ChangeBasis NONE = new ChangeBasis(false, List.of(), List.of());

    /** A claim, for a unit that may have no id yet. */
    public record UnitClaim(Unit unit, String kind, String node, String file, Statement said) {}
}
