package dev.grazer.sync.intake;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Types scanned records as they come, and merges at once those that plainly are one entity and agree. That keeps a
 * table that names the same few sites a million times small. All other merging waits for {@code Identification}.
 */
public final class RecordCollector {
    private final RecordTyping typing;
    private final UnknownNames unknown;
    private final UnitFailures failures;
    private final FactPacker packer = new FactPacker();
    private final TypedRecords records = new TypedRecords();
    private Map<Plain, RecordKey> firstSeen = new HashMap<>();

    /** An identity that is known without the store. It includes the unit, which can fail or be skipped alone. */
    private record Plain(Kind kind, Unit unit, Identity identity) {}

    public RecordCollector(RecordTyping typing, UnknownNames unknown, UnitFailures failures) {
        this.typing = typing;
        this.unknown = unknown;
        this.failures = failures;
    }

    public void add(List<ScannedRecord> batch) {
        for (ScannedRecord scanned : batch) {
            try {
                if (!failures.hasFailed(scanned.unit()) && unknown.check(scanned) && !isDoomed(scanned.unit())) {
                    add(typing.type(scanned));
                }
            } catch (InputException fault) {
                failures.fail(scanned.unit(), located(fault, scanned));
            }
        }
    }

    /** The file's name alone would leave the user to search a large table for the row. */
    private static InputException located(InputException fault, ScannedRecord scanned) {
        InputException inFile = fault.orAt(SourceLocation.of(scanned.origin().file()));
        return scanned.element().isEmpty()
                ? inFile
                : new InputException(inFile.where(), inFile.problem() + " (element " + scanned.element() + ")", fault);
    }

    /** The records, once the scan has ended. */
    public TypedRecords finish() {
        firstSeen = Map.of();
        unknown.report(failures);
        return records;
    }

    /** Whether all that is left to do for the unit is to gather its other unknown names. */
    private boolean isDoomed(Unit unit) {
        return failures.keepGoing() ? unknown.concern(unit) : !unknown.isEmpty();
    }

    private void add(TypedRecord typed) {
        List<Fact> facts = new ArrayList<>(typed.facts());
        facts.replaceAll(fact -> fact.definition().datatype().isReference() ? fact.mapItems(this::survivor) : fact);
        TypedRecord record = typed.with(typed.name(), typed.description(), facts);
        Plain plain = plainIdentity(record);
        RecordKey first = plain == null ? null : firstSeen.putIfAbsent(plain, record.key());
        if (first == null || !mergeInto(records.get(first), record)) {
            records.put(record.with(record.name(), record.description(), packer.pack(facts)));
        }
    }

    private Value survivor(Value reference) {
        TypedRecord target = reference instanceof RecordKey key ? records.find(key) : null;
        return target == null ? reference : target.key();
    }

    private @Nullable Plain plainIdentity(TypedRecord record) {
        IdentityRule rule = record.rule();
        if (record.id() != null || (rule != null && rule.hasReferrers()) || hasMultiProperty(record)) {
            return null;
        }
        List<Value> values = new ArrayList<>();
        if (rule == null) {
            values.add(Value.of(requireNonNull(record.path())));
        } else {
            rule.items().forEach(item -> values.addAll(record.identifying(item)));
        }
        return new Plain(record.kind(), record.unit(), new Identity(values));
    }

    private static boolean hasMultiProperty(TypedRecord record) {
        Set<Definition> seen = new HashSet<>();
        for (Fact fact : record.facts()) {
            if (!seen.add(fact.definition())) {
                return true;
            }
        }
        return false;
    }

    /** Merges unless the two differ in something that both have, which may yet turn out to be no conflict. */
    private boolean mergeInto(TypedRecord first, TypedRecord next) {
        if (differ(first.name(), next.name()) || differ(first.description(), next.description())) {
            return false;
        }
        Map<Definition, Fact> facts = new LinkedHashMap<>();
        first.facts().forEach(fact -> facts.put(fact.definition(), fact));
        for (Fact fact : next.facts()) {
            Fact known = facts.putIfAbsent(fact.definition(), fact);
            if (known != null && !known.saysAllOf(fact)) {
                return false;
            }
        }
        records.alias(next.key(), first);
        String name = first.name() != null ? first.name() : next.name();
        String description = first.description() != null ? first.description() : next.description();
        if (facts.size() > first.facts().size()
                || !Objects.equals(name, first.name())
                || !Objects.equals(description, first.description())) {
            records.put(first.with(name, description, packer.pack(List.copyOf(facts.values()))));
        }
        return true;
    }

    private static boolean differ(@Nullable String one, @Nullable String other) {
        return one != null && other != null && !one.equals(other);
    }
}
