package dev.grazer.sync.claims;

import dev.grazer.spill.LongColumn;
import dev.grazer.spill.LongMap;
import dev.grazer.spill.Scratch;
import dev.grazer.store.ledger.Claim;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.Digest;

/** The heads of the saved claims of the units that a scan has come to, in {@link Scratch} memory. */
final class HeldClaims {
    static final int NONE = -1;

    private final LongColumn entities;
    private final LongColumn units;
    private final LongColumn contents;
    private final LongColumn stamps;
    private final LongColumn places;
    private final LongMap byEntityAndUnit;
    private final LongMap byIdentity;
    private final LongMap countsByPlace;
    private boolean hasCountedPlaces;

    HeldClaims(Scratch scratch) {
        entities = new LongColumn(scratch);
        units = new LongColumn(scratch);
        contents = new LongColumn(scratch);
        stamps = new LongColumn(scratch);
        places = new LongColumn(scratch);
        byEntityAndUnit = new LongMap(scratch);
        byIdentity = new LongMap(scratch);
        countsByPlace = new LongMap(scratch);
    }

    /** The parents are in the upper half, so that a claim can tell them without a look-up. */
    static long placeOf(int row, TypedRecords records) {
        return records.kind(row).digest() << Integer.SIZE | Integer.toUnsignedLong(records.originDigest(row));
    }

    void add(Claim.Head claim) {
        entities.add(claim.entity());
        units.add(claim.unit());
        contents.add(claim.content());
        stamps.add(claim.stamp());
        places.add(claim.place());
        byEntityAndUnit.put(pair(claim.entity(), claim.unit()), size());
        if (claim.stamp() != 0 && claim.identity() != 0) {
            int kind = (int) (claim.place() >> Integer.SIZE);
            byIdentity.put(pair(claim.identity(), kind), claim.entity());
        }
    }

    int size() {
        return entities.size();
    }

    /** The claim's number, or {@link #NONE}. */
    int find(long entity, long unit) {
        return (int) byEntityAndUnit.get(pair(entity, unit)) - 1;
    }

    /** 0 if no confirmed claim has this identity and these parents. */
    long entityWith(long identity, Kind kind) {
        int shortened = (int) kind.digest();
        return byIdentity.get(pair(identity, shortened));
    }

    long entity(int claim) {
        return entities.get(claim);
    }

    long unit(int claim) {
        return units.get(claim);
    }

    long content(int claim) {
        return contents.get(claim);
    }

    long stamp(int claim) {
        return stamps.get(claim);
    }

    /** Whether its node made no other such entity of its file. */
    boolean isAloneInItsPlace(int claim) {
        for (int each = 0; !hasCountedPlaces && each < size(); each++) {
            countsByPlace.put(placeInUnit(each), countsByPlace.get(placeInUnit(each)) + 1);
        }
        hasCountedPlaces = true;
        return countsByPlace.get(placeInUnit(claim)) == 1;
    }

    private long placeInUnit(int claim) {
        return pair(places.get(claim), units.get(claim));
    }

    private static long pair(long one, long other) {
        return new Digest().add(one).add(other).value();
    }
}
