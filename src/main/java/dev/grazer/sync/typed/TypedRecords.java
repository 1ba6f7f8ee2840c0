package dev.grazer.sync.typed;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.RecordKey;
import dev.grazer.scan.Unit;
import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteRows;
import dev.grazer.spill.IntColumn;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.Numbering;
import dev.grazer.spill.Scratch;
import dev.grazer.text.Digest;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The typed records of a scan, as numbered rows in {@link Scratch} memory. Beside its bytes each row has a few numbers,
 * which answer most questions of a plan without decoding it.
 */
public final class TypedRecords {
    /** In place of a row: the record has not come, or has failed. */
    public static final int MISSING = -1;

    /** In place of a row: a route has dropped the record, and references to it count for nothing. */
    public static final int DROPPED = -2;

    private static final int REMEMBERED = 1 << 16;
    private static final int NAMES_STORED = 1;
    private static final int COMPLETE = 2;
    private static final int NAMED = 4;
    private static final int FLAG_BITS = 3;

    private final Scratch scratch;
    private final DefinitionCache model;
    private final RecordCodec codec;
    private final Numbering<Sort> sorts = new Numbering<>();
    private final Numbering<Unit> units = new Numbering<>();
    private final ByteRows bytes;
    private final IntColumn rowsByKey;
    private final IntColumn sortsAndFlags;
    private final IntColumn unitNumbers;
    private final LongColumn digests;
    private final LongColumn identities;
    private final IntColumn originDigests;
    private final IntColumn referenceEnds;

    /** The index of each reference's property, then its key. */
    private final IntColumn references;

    private final long[] recentDigests = new long[REMEMBERED];
    private final int[] recentRows = new int[REMEMBERED];

    private record Sort(Kind kind, @Nullable IdentityRule rule) {}

    /** Takes a reference to a record of the scan. */
    @FunctionalInterface
    public interface ReferenceAction {
        void accept(Definition property, int targetRow);
    }

    public TypedRecords(DefinitionCache model, Scratch scratch) {
        this.scratch = scratch;
        this.model = model;
        codec = new RecordCodec(model);
        bytes = new ByteRows(scratch);
        rowsByKey = new IntColumn(scratch);
        sortsAndFlags = new IntColumn(scratch);
        unitNumbers = new IntColumn(scratch);
        digests = new LongColumn(scratch);
        identities = new LongColumn(scratch);
        originDigests = new IntColumn(scratch);
        referenceEnds = new IntColumn(scratch);
        references = new IntColumn(scratch);
    }

    public Scratch scratch() {
        return scratch;
    }

    /**
     * Adds the record, or lets its key lead to an equal one of the same unit that came not long ago. That keeps a table
     * small that names the same few sites a million times.
     */
    public void add(RecordKey key, TypedRecord record) {
        int unit = units.numberOf(record.unit());
        Digest own = new Digest().add(record.kind().digest()).add(record.name()).add(record.description());
        own.add(record.path()).add(record.id() == null ? 0 : record.id());
        Digest targets = new Digest().add(unit);
        boolean namesStored = record.id() != null;
        for (Fact fact : record.facts()) {
            own.add(fact.definition().id()).add(fact.unit());
            namesStored |= digest(fact, own, targets);
        }
        long whole = targets.add(own.value()).value();
        int slot = (int) whole & (REMEMBERED - 1);
        // Two equal records with other referrers are two entities.
        boolean mayMerge = record.rule() == null || !record.rule().hasReferrers();
        if (!mayMerge || recentDigests[slot] != whole) {
            recentDigests[slot] = whole;
            recentRows[slot] = append(record, unit, own.value(), namesStored);
        }
        setRow(key, recentRows[slot]);
    }

    public void drop(RecordKey key) {
        setRow(key, DROPPED);
    }

    /** The number of rows. */
    public int size() {
        return bytes.size();
    }

    /** A row, {@link #MISSING} or {@link #DROPPED}. */
    public int rowOf(RecordKey key) {
        return rowOf(Math.toIntExact(key.number()));
    }

    /** Each row once, in the order of the keys. */
    public IntColumn rows(IntPredicate wanted) {
        IntColumn rows = new IntColumn(scratch);
        BitSet seen = new BitSet(size());
        for (int key = 0; key < rowsByKey.size(); key++) {
            int row = rowOf(key);
            if (row >= 0 && !seen.get(row)) {
                seen.set(row);
                if (wanted.test(row)) {
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    public TypedRecord get(int row) {
        return codec.decode(new ByteReader(bytes.get(row)), row, kind(row), rule(row), unit(row));
    }

    public Kind kind(int row) {
        return sorts.get(sortsAndFlags.get(row) >> FLAG_BITS).kind();
    }

    /** Null if an id or a path identifies the record. */
    public @Nullable IdentityRule rule(int row) {
        return sorts.get(sortsAndFlags.get(row) >> FLAG_BITS).rule();
    }

    public Unit unit(int row) {
        return units.get(unitNumbers.get(row));
    }

    /** Whether it has an id, or refers to something by id or by name. */
    public boolean namesStored(int row) {
        return (sortsAndFlags.get(row) & NAMES_STORED) != 0;
    }

    /** Whether it plainly has every obligatory property of its parents. */
    public boolean isComplete(int row) {
        return (sortsAndFlags.get(row) & COMPLETE) != 0;
    }

    public boolean hasName(int row) {
        return (sortsAndFlags.get(row) & NAMED) != 0;
    }

    /** A digest of all that the record says, but for where its references lead. */
    public long ownDigest(int row) {
        return digests.get(row);
    }

    /** A digest of its node, and of its file's path from the unit. */
    public int originDigest(int row) {
        return originDigests.get(row);
    }

    /** The digest of its path or its {@link Identity}; 0 if that depends on other records, or if it has an id. */
    public long plainIdentity(int row) {
        return identities.get(row);
    }

    /** Hands over its references to records of the scan, those in lists too. A target may be {@link #MISSING}. */
    public void forEachReference(int row, ReferenceAction action) {
        int end = referenceEnds.get(row);
        for (int at = row == 0 ? 0 : referenceEnds.get(row - 1); at < end; at += 2) {
            int target = rowOf(references.get(at + 1));
            if (target != DROPPED) {
                action.accept(model.withIndex(references.get(at)), target);
            }
        }
    }

    private int rowOf(int key) {
        return rowsByKey.get(key) + MISSING;
    }

    private void setRow(RecordKey key, int row) {
        rowsByKey.set(Math.toIntExact(key.number()), row - MISSING);
    }

    /** Returns whether the fact refers to something by id or by name. */
    private boolean digest(Fact fact, Digest own, Digest targets) {
        if (!fact.definition().isReference()) {
            own.add(fact.value());
            return false;
        }
        boolean namesStored = false;
        own.add(fact.value() instanceof ListValue list ? list.items().size() : -1);
        for (Value item : fact.items()) {
            if (item instanceof RecordKey key) {
                own.add(0);
                targets.add(rowOf(key) >= 0 ? rowOf(key) : -key.number());
            } else {
                own.add(item instanceof NameReference named ? Value.of(named.name()) : item);
                namesStored |= !item.isNull();
            }
        }
        return namesStored;
    }

    private int append(TypedRecord record, int unit, long digest, boolean namesStored) {
        int flags = (namesStored ? NAMES_STORED : 0)
                | (isComplete(record) ? COMPLETE : 0)
                | (record.name() != null ? NAMED : 0);
        sortsAndFlags.add(sorts.numberOf(new Sort(record.kind(), record.rule())) << FLAG_BITS | flags);
        unitNumbers.add(unit);
        digests.add(digest);
        identities.add(plainIdentity(record));
        String file = record.origin().file();
        String fromUnit = file.substring(
                file.startsWith(record.unit().path()) ? record.unit().path().length() : 0);
        originDigests.add(31 * fromUnit.hashCode() + record.origin().node().hashCode());
        for (Fact fact : record.facts()) {
            for (Value item : fact.references()) {
                if (item instanceof RecordKey key) {
                    references.add(fact.definition().index());
                    references.add(Math.toIntExact(key.number()));
                }
            }
        }
        referenceEnds.add(references.size());
        return bytes.add(codec.encode(record));
    }

    private static boolean isComplete(TypedRecord record) {
        for (Definition parent : record.kind().parents()) {
            for (Definition property : parent.obligatory()) {
                if (record.facts(property).isEmpty()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static long plainIdentity(TypedRecord record) {
        IdentityRule rule = record.rule();
        if (rule == null) {
            return record.id() != null ? 0 : Identity.digestOfPath(requireNonNull(record.path()));
        }
        List<Value> keys = new ArrayList<>(rule.items().size());
        for (IdentityRule.Item item : rule.items()) {
            List<Value> values = record.identifying(item);
            if (item.datatype().isReference() || values.size() > 1) {
                return 0;
            }
            keys.add(ValueKeys.of(item.datatype(), values.get(0)));
        }
        return rule.hasReferrers() ? 0 : new Identity(keys).digest(rule);
    }
}
