package dev.grazer.sync.identify;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.scan.RecordKey;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Graph;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.Shown;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which entity each typed record is, and so where each reference leads. {@link Identification} fills it in. */
public final class Resolution {
    private final TypedRecords records;
    private final NamedTargets names;
    private final Graph referrers;
    private final @Nullable Merged[] byRecord;
    private final List<Merged> entities = new ArrayList<>();
    private final Map<Long, Merged> byStoredId = new HashMap<>();

    Resolution(TypedRecords records, List<TypedRecord> healthy, NamedTargets names) {
        this.records = records;
        this.names = names;
        this.byRecord = new Merged[records.bound()];
        Graph.Builder edges = new Graph.Builder();
        for (TypedRecord record : healthy) {
            record.forEachReference(reference -> {
                TypedRecord target = reference instanceof RecordKey key ? records.get(key) : null;
                if (target != null && target.rule() != null && target.rule().admits(record.kind())) {
                    edges.add(target.number(), record.number());
                }
            });
        }
        this.referrers = edges.build(records.bound());
    }

    /** The settled entities, each at the place of its number. */
    public List<Merged> entities() {
        return entities;
    }

    /** Adds an entity that has no stored counterpart. */
    void addNew(Merged entity) {
        entity.settle(entities.size(), null);
        entities.add(entity);
    }

    /** Adds an entity as the first that is found to be this stored one. */
    void addStored(Merged entity, long id, Kind storedKind) {
        entity.settle(entities.size(), storedKind);
        entity.setId(id);
        entities.add(entity);
        byStoredId.put(id, entity);
    }

    void assign(TypedRecord record, Merged entity) {
        byRecord[record.number()] = entity;
    }

    /** The scanned entity that was found to be this stored one. */
    @Nullable
    public Merged withStoredId(long id) {
        return byStoredId.get(id);
    }

    /** Null if the record has failed. */
    @Nullable
    public Merged findEntity(RecordKey key) {
        TypedRecord record = records.find(key);
        return record == null ? null : byRecord[record.number()];
    }

    public Merged entityOf(TypedRecord settled) {
        return requireNonNull(byRecord[settled.number()]);
    }

    /** The records that identify this one by referring to it. */
    public List<TypedRecord> referrersOf(TypedRecord record) {
        if (record.rule() == null || !record.rule().hasReferrers()) {
            return List.of();
        }
        return Arrays.stream(referrers.targets(record.number()))
                .mapToObj(number -> records.get(new RecordKey(number)))
                .toList();
    }

    /** The fact with each reference as an id or a new entity. Its targets must be settled. */
    public Fact resolve(Fact fact) {
        return fact.definition().datatype().isReference() ? fact.mapItems(this::resolve) : fact;
    }

    public Value resolve(Value reference) {
        Value target = reference;
        if (reference instanceof RecordKey key) {
            target = entityOf(records.get(key));
        } else if (reference instanceof NameReference named) {
            target = names.target(named, record -> Optional.ofNullable(byRecord[record.number()]));
        }
        return target instanceof Merged entity ? entity.reference() : target;
    }

    /** A resolved value for messages. */
    public String describe(Datatype datatype, Value value) {
        return Shown.value(value, datatype.isReference() ? this::describeTarget : Value::text);
    }

    private String describeTarget(Value target) {
        if (!(target instanceof IntegerValue id)) {
            return target.text();
        }
        Merged scanned = byStoredId.get(id.longValue());
        return scanned == null ? "id " + id.text() : scanned.text();
    }
}
