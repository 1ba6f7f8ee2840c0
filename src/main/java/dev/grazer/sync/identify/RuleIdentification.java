package dev.grazer.sync.identify;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.store.Store;
import dev.grazer.sync.identify.Candidates.Candidate;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.TypedRecords;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Settles the records of one identity type, a wave at a time. */
final class RuleIdentification {
    private final IdentityRule rule;
    private final Lookup lookup;
    private final Resolution resolution;
    private final Settlement settlement;
    private final UnitFailures failures;
    private final Store store;
    private final EntitiesByKey byIdentity;
    private final List<Identity> unasked = new ArrayList<>();
    private @Nullable Boolean mayBeStored;
    private final Map<Identity, List<Candidate>> undecided = new LinkedHashMap<>();
    private int expected;

    RuleIdentification(IdentityRule rule, SyncContext context, Resolution resolution, Settlement settlement) {
        this.rule = rule;
        this.store = context.store();
        this.lookup = Lookup.of(rule, context.model(), store);
        this.resolution = resolution;
        this.settlement = settlement;
        this.failures = context.failures();
        this.byIdentity = new EntitiesByKey(resolution);
    }

    /** Announces one record of a later wave. */
    void expect() {
        expected++;
    }

    boolean expectsMore() {
        return expected > 0;
    }

    /** Settles the record, or notes it for {@link #lookUp}. */
    void identify(int row) {
        expected--;
        try {
            add(row);
        } catch (InputException fault) {
            failures.fail(resolution.records().unit(row), fault);
        }
        if (unasked.size() >= Batches.READ) {
            lookUp();
        }
    }

    /** Frees the memory of the identities. */
    void forget() {
        byIdentity.clear();
    }

    /** Settles the noted records, but for those that have only inexact candidates. */
    void lookUp() {
        if (unasked.isEmpty()) {
            return;
        }
        List<Identity> asked = List.copyOf(unasked);
        unasked.clear();
        lookup.find(asked, (identity, candidates) -> {
            if (candidates.areExact() || candidates.all().isEmpty()) {
                settle(identity, candidates);
            } else {
                undecided.put(identity, candidates.all());
            }
        });
    }

    boolean hasUndecided() {
        return !undecided.isEmpty();
    }

    /** Settles the records that have only inexact candidates, among those that no other record matches exactly. */
    void decide(Warnings warnings) {
        undecided.forEach((identity, candidates) -> {
            List<Candidate> free = candidates.stream()
                    .filter(candidate -> !settlement.isMatchedExactly(candidate.id()))
                    .toList();
            if (free.size() == 1) {
                warnOfDroppedElements(identity, free.get(0), warnings);
            }
            settle(identity, new Candidates(free, false));
        });
        undecided.clear();
    }

    private void add(int row) {
        TypedRecords records = resolution.records();
        Identity identity = records.plainIdentity(row) == 0 ? identityOf(records.get(row)) : null;
        long digest = identity == null ? records.plainIdentity(row) : identity.digest(rule);
        Merged equal = byIdentity.get(digest);
        if (equal != null) {
            settlement.join(row, equal);
            return;
        }
        Merged known = settlement.asKnown(row, digest);
        if (known != null) {
            byIdentity.put(digest, known);
        } else if (identity != null && identity.dependsOnNew()) {
            byIdentity.put(digest, settlement.asNew(resolution.startingWith(row), 0));
        } else if (!mayBeStored()) {
            byIdentity.put(digest, settlement.asNew(resolution.startingWith(row), lasting(digest)));
        } else {
            byIdentity.put(digest, resolution.startingWith(row));
            unasked.add(identity != null ? identity : identityOf(records.get(row)));
        }
    }

    private boolean mayBeStored() {
        if (mayBeStored == null) {
            mayBeStored = store.mayHaveRecords(rule.type().id());
        }
        return mayBeStored;
    }

    /** What its referrers identify can be lost without a write to it, so the ledger cannot vouch for that. */
    private long lasting(long digest) {
        return rule.hasReferrers() ? 0 : digest;
    }

    private Merged entityWith(Identity identity) {
        return requireNonNull(byIdentity.get(identity.digest(rule)));
    }

    private Identity identityOf(TypedRecord record) {
        List<Value> keys = new ArrayList<>();
        for (IdentityRule.Item item : rule.items()) {
            keys.add(item.property() == null ? record.identifying(item).get(0) : onlyKey(record, item.property()));
        }
        if (rule.hasReferrers()) {
            int[] referrers = resolution.referrersOf(record.row());
            rule.checkReferrers(
                    record,
                    Arrays.stream(referrers)
                            .mapToObj(resolution.records()::kind)
                            .toList());
            keys.add(ValueKeys.join(Arrays.stream(referrers)
                    .mapToObj(resolution::entityOf)
                    .distinct()
                    .sorted(Comparator.comparingInt(Merged::number))
                    .map(Merged::reference)
                    .toList()));
        }
        return new Identity(keys);
    }

    private Value onlyKey(TypedRecord record, Definition property) {
        List<Fact> facts = record.facts(property);
        Value key = resolution.resolve(facts.get(0)).key();
        for (Fact fact : facts.subList(1, facts.size())) {
            Value other = resolution.resolve(fact).key();
            if (!other.equals(key)) {
                throw record.fault("the property " + quote(property.name()) + " identifies a " + rule
                        + ", so it must have one value, but it has both " + describe(property.datatype(), key) + " and "
                        + describe(property.datatype(), other));
            }
        }
        return key;
    }

    private void settle(Identity identity, Candidates candidates) {
        long digest = identity.digest(rule);
        Merged entity = entityWith(identity);
        List<Candidate> found = candidates.all();
        if (found.isEmpty()) {
            settlement.asNew(entity, lasting(digest));
        } else if (found.size() == 1) {
            Candidate only = found.get(0);
            byIdentity.put(
                    digest,
                    settlement.asStored(entity, only.id(), only.kind(), lasting(digest), candidates.areExact()));
        } else {
            byIdentity.remove(digest);
            String problem = "the identity of a " + rule + " with " + describe(identity)
                    + " is ambiguous: it fits the stored records "
                    + ShownValues.list(found, candidate -> Long.toString(candidate.id()));
            entity.parts().forEach(part -> failures.fail(part.unit(), part.fault(problem)));
        }
    }

    private void warnOfDroppedElements(Identity identity, Candidate stored, Warnings warnings) {
        Identity loose = identity.loose();
        for (int position = 0; position < rule.items().size(); position++) {
            int dropped =
                    ValueKeys.elements(stored.loose().values().get(position)).size()
                            - ValueKeys.elements(loose.values().get(position)).size();
            if (dropped > 0) {
                TypedRecord record = entityWith(identity).first();
                warnings.warn(
                        record.where(),
                        record.describe() + " is taken for the stored record " + stored.id() + ", whose list "
                                + quote(rule.items().get(position).name()) + " loses "
                                + Messages.count(dropped, "element") + " in the update");
            }
        }
    }

    private String describe(Identity identity) {
        List<String> items = new ArrayList<>();
        for (IdentityRule.Item item : rule.items()) {
            items.add(item.name() + " "
                    + describe(item.datatype(), identity.values().get(items.size())));
        }
        if (rule.hasReferrers()) {
            items.add(
                    "referrer " + describe(Datatype.REFERENCE, identity.values().get(items.size())));
        }
        return String.join(", ", items);
    }

    private String describe(Datatype datatype, Value key) {
        return resolution.describe(datatype, key.equals(ValueKeys.NO_VALUE) ? NullValue.NULL : key);
    }
}
