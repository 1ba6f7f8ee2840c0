package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.scan.RecordKey;
import dev.grazer.spill.Graph;
import dev.grazer.spill.IntColumn;
import dev.grazer.spill.LongColumn;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.EntityColumns;
import dev.grazer.sync.typed.EntityId;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.Digest;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which entity each typed record is, and so where each reference leads. {@link Identification} fills it in. */
public final class Resolution {
    private final TypedRecords records;
    private final NamedTargets names;
    private final Graph referrers;
    private final EntityColumns columns;

    /** For each row, one more than the first row of its entity. */
    private final IntColumn byRow;

    private final IntColumn firstRows;
    private final LongColumn identities;
    private final EntitiesByKey byStoredId;
    private final BitSet assumedKinds = new BitSet();

    Resolution(TypedRecords records, DefinitionCache model, IntColumn healthy, NamedTargets names) {
        this.records = records;
        this.names = names;
        this.columns = new EntityColumns(records, model);
        this.byRow = new IntColumn(records.scratch());
        this.firstRows = new IntColumn(records.scratch());
        this.identities = new LongColumn(records.scratch());
        this.byStoredId = new EntitiesByKey(this);
        Graph.Builder edges = new Graph.Builder(records.scratch());
        healthy.forEach(row -> records.forEachReference(row, (property, target) -> {
            IdentityRule rule = records.rule(target);
            if (rule != null && rule.hasReferrers() && rule.admits(records.kind(row))) {
                edges.add(target, row);
            }
        }));
        this.referrers = edges.build(records.size());
    }

    public TypedRecords records() {
        return records;
    }

    /** How many entities are settled. */
    public int size() {
        return firstRows.size();
    }

    public Merged entity(int number) {
        return startingWith(firstRows.get(number));
    }

    /** Hands over the settled entities in the order of their numbers. */
    public void forEach(Consumer<Merged> action) {
        firstRows.forEach(row -> action.accept(startingWith(row)));
    }

    Merged startingWith(int row) {
        return new Merged(columns, row);
    }

    /** Adds an entity that has no stored counterpart. */
    void addNew(Merged entity, long identity) {
        entity.settle(size());
        firstRows.add(entity.firstRow());
        identities.add(identity);
    }

    /** Adds an entity as the first that is found to be this stored one. */
    void addStored(Merged entity, long id, Kind storedKind, long identity) {
        addNew(entity, identity);
        entity.setStoredKind(storedKind);
        entity.setId(EntityId.stored(id));
        byStoredId.put(id, entity);
    }

    void assign(int row, Merged entity) {
        byRow.set(row, entity.firstRow() + 1);
    }

    void noteAssumedKind(Merged entity) {
        assumedKinds.set(entity.number());
    }

    /** Whether the store may give the entity more parents than its {@link Merged#storedKind} has. */
    public boolean hasAssumedKind(Merged entity) {
        return assumedKinds.get(entity.number());
    }

    public void learnStoredKind(Merged entity, Kind kind) {
        entity.setStoredKind(kind);
        assumedKinds.clear(entity.number());
    }

    /** The scanned entity that was found to be this stored one. */
    public @Nullable Merged withStoredId(long id) {
        return byStoredId.get(id);
    }

    /** Null if the record has failed or was dropped. */
    public @Nullable Merged findEntity(int row) {
        return row < 0 || byRow.get(row) == 0 ? null : startingWith(byRow.get(row) - 1);
    }

    public Merged entityOf(int settledRow) {
        return requireNonNull(findEntity(settledRow));
    }

    /** The rows of the records that identify this one by referring to it. */
    public int[] referrersOf(int row) {
        return referrers.targets(row);
    }

    /** The digest by which a later crawl can know the entity once all that it refers to is stored; else 0. */
    public long identityOf(Merged entity) {
        IdentityRule rule = records.rule(entity.firstRow());
        if (identities.get(entity.number()) != 0 || rule == null || rule.hasReferrers()) {
            return identities.get(entity.number());
        }
        TypedRecord record = entity.first();
        Identity identity = new Identity(rule.items().stream()
                .map(item -> item.property() == null
                        ? record.identifying(item).get(0)
                        : resolve(record.facts(item.property()).get(0)).key())
                .toList());
        return identity.dependsOnNew() ? 0 : identity.digest(rule);
    }

    /** A digest of all that a record says. It holds in later crawls if all that it refers to is stored. */
    public long contentOf(int row) {
        Digest content = new Digest().add(records.ownDigest(row));
        records.forEachReference(row, (property, target) -> add(entityOf(target).reference(), content));
        if (records.namesStored(row)) {
            records.get(row)
                    .forEachReference(reference ->
                            add(reference instanceof NameReference ? resolve(reference) : NullValue.NULL, content));
        }
        return content.value();
    }

    private static void add(Value target, Digest content) {
        if (target instanceof Merged entity) {
            content.add(~entity.firstRow());
        } else if (target instanceof IntegerValue id) {
            content.add(id.longValue());
        }
    }

    /** The entity's parts, without those that repeat an earlier one. Their references by name must be sound. */
    public List<TypedRecord> distinctParts(Merged entity) {
        return entity.hasOnePart() ? List.of(entity.first()) : distinctParts(entity.rows());
    }

    public List<TypedRecord> distinctParts(int[] rows) {
        Set<Long> seen = new HashSet<>();
        return Arrays.stream(rows)
                .filter(row -> seen.add(contentOf(row)))
                .mapToObj(records::get)
                .toList();
    }

    /** The fact with each reference as an id or a new entity. Its targets must be settled. */
    public Fact resolve(Fact fact) {
        if (!fact.definition().isReference()) {
            return fact;
        }
        boolean hasDropped =
                fact.value() instanceof ListValue list && list.items().stream().anyMatch(this::isDropped);
        return (hasDropped ? withoutDropped(fact) : fact).mapItems(this::resolve);
    }

    public Value resolve(Value reference) {
        Value target = reference;
        if (reference instanceof RecordKey key) {
            target = isDropped(key) ? NullValue.NULL : entityOf(records.rowOf(key));
        } else if (reference instanceof NameReference named) {
            target = names.target(named, record -> Optional.ofNullable(findEntity(record.row())));
        }
        return target instanceof Merged entity ? entity.reference() : target;
    }

    private boolean isDropped(Value reference) {
        return reference instanceof RecordKey key && records.rowOf(key) == TypedRecords.DROPPED;
    }

    private Fact withoutDropped(Fact fact) {
        List<Value> kept =
                fact.items().stream().filter(item -> !isDropped(item)).toList();
        return new Fact(
                fact.definition(),
                new ListValue(kept),
                fact.unit(),
                fact.origins().subList(0, 1));
    }

    /** A resolved value for messages. */
    public String describe(Datatype datatype, Value value) {
        return ShownValues.value(value, datatype.isReference() ? this::describeTarget : Value::text);
    }

    private String describeTarget(Value target) {
        if (!(target instanceof IntegerValue id)) {
            return target.text();
        }
        Merged scanned = byStoredId.get(id.longValue());
        return scanned == null ? "id " + id.text() : scanned.text();
    }
}
