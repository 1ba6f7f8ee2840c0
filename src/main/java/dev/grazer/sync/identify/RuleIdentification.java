package dev.grazer.sync.identify;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.sync.identify.Candidates.Candidate;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.Shown;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Settles the records of one identity type, a wave at a time. */
final class RuleIdentification {
    private final IdentityRule rule;
    private final Lookup lookup;
    private final Resolution resolution;
    private final Settlement settlement;
    private final UnitFailures failures;
    private final Map<Identity, Merged> byIdentity = new HashMap<>();
    private final Map<Identity, List<Candidate>> undecided = new LinkedHashMap<>();
    private int expected;

    RuleIdentification(
            IdentityRule rule, Lookup lookup, Resolution resolution, Settlement settlement, UnitFailures failures) {
        this.rule = rule;
        this.lookup = lookup;
        this.resolution = resolution;
        this.settlement = settlement;
        this.failures = failures;
    }

    /** Announces one record of a later wave. */
    void expect() {
        expected++;
    }

    boolean expectsMore() {
        return expected > 0;
    }

    /** Settles the records, but for those that have only inexact candidates. */
    void identify(List<TypedRecord> wave) {
        expected -= wave.size();
        List<Identity> unknown = new ArrayList<>();
        for (TypedRecord record : wave) {
            try {
                add(record, identityOf(record), unknown);
            } catch (InputException fault) {
                failures.fail(record.unit(), fault);
            }
        }
        lookup.find(unknown, (identity, candidates) -> {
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

    private void add(TypedRecord record, Identity identity, List<Identity> unknown) {
        Merged equal = byIdentity.get(identity);
        if (equal != null) {
            settlement.join(record, equal);
        } else if (identity.dependsOnNew()) {
            byIdentity.put(identity, settlement.asNew(new Merged(record)));
        } else {
            byIdentity.put(identity, new Merged(record));
            unknown.add(identity);
        }
    }

    private Identity identityOf(TypedRecord record) {
        List<Value> keys = new ArrayList<>();
        for (IdentityRule.Item item : rule.items()) {
            keys.add(item.property() == null ? record.identifying(item).get(0) : onlyKey(record, item.property()));
        }
        if (rule.hasReferrers()) {
            List<TypedRecord> referrers = resolution.referrersOf(record);
            rule.checkReferrers(record, referrers);
            keys.add(ValueKeys.join(referrers.stream()
                    .map(resolution::entityOf)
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
        Merged entity = requireNonNull(byIdentity.get(identity));
        List<Candidate> found = candidates.all();
        if (found.isEmpty()) {
            settlement.asNew(entity);
        } else if (found.size() == 1) {
            Candidate only = found.get(0);
            byIdentity.put(identity, settlement.asStored(entity, only.id(), only.kind(), candidates.areExact()));
        } else {
            byIdentity.remove(identity);
            String problem = "the identity of a " + rule + " with " + describe(identity)
                    + " is ambiguous: it fits the stored records "
                    + Shown.list(found, candidate -> Long.toString(candidate.id()));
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
                TypedRecord record = requireNonNull(byIdentity.get(identity)).first();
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
