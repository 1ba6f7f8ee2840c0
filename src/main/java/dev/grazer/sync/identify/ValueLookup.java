package dev.grazer.sync.identify;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.Identity.Part;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Asks the store for the rarest value of each identity, and compares the rest here. */
final class ValueLookup implements Lookup {
    /** More results than this for each identity show that a value is a poor one to ask for. */
    private static final int TOLERATED_RESULTS = 4;

    private final IdentityRule rule;
    private final DefinitionCache model;
    private final Store store;

    /** Without this, each wave of a long chain could ask for the same value that all its records share. */
    private final Map<Part, Integer> knownToBeCommon = new HashMap<>();

    ValueLookup(IdentityRule rule, DefinitionCache model, Store store) {
        this.rule = rule;
        this.model = model;
        this.store = store;
    }

    @Override
    public void find(List<Identity> identities, BiConsumer<Identity, Candidates> answer) {
        byRarestPart(identities).forEach((position, byValue) -> {
            List<Value> values = new ArrayList<>();
            List<Identity> asked = new ArrayList<>();
            byValue.forEach((value, sharing) -> {
                if (asked.size() >= Batches.READ) {
                    ask(position, List.copyOf(values), asked, answer);
                    values.clear();
                    asked.clear();
                }
                values.add(value);
                asked.addAll(sharing);
            });
            ask(position, values, asked, answer);
        });
    }

    private Map<Integer, Map<Value, List<Identity>>> byRarestPart(List<Identity> identities) {
        Map<Part, Integer> counts = new HashMap<>();
        for (Identity identity : identities) {
            List<Part> parts = identity.parts();
            if (parts.size() > 1) {
                parts.forEach(part -> counts.merge(part, 1, Integer::sum));
            }
        }
        Comparator<Part> rarity = Comparator.comparingInt(part -> frequency(part, counts));
        Map<Integer, Map<Value, List<Identity>>> grouped = new TreeMap<>();
        for (Identity identity : identities) {
            Part rarest = Collections.min(identity.parts(), rarity);
            grouped.computeIfAbsent(rarest.position(), position -> new LinkedHashMap<>())
                    .computeIfAbsent(rarest.element(), value -> new ArrayList<>(1))
                    .add(identity);
        }
        return grouped;
    }

    /** A store cannot be asked for an empty name, and need not find a null inside a list, so these are the last choices. */
    private int frequency(Part part, Map<Part, Integer> counts) {
        if (part.element().isNull()) {
            return Integer.MAX_VALUE - 1;
        }
        boolean isEmptyName = rule.items().get(part.position()).property() == null
                && part.element().text().isEmpty();
        return isEmptyName
                ? Integer.MAX_VALUE
                : Math.max(counts.getOrDefault(part, 0), knownToBeCommon.getOrDefault(part, 0));
    }

    private void ask(int position, List<Value> values, List<Identity> asked, BiConsumer<Identity, Candidates> answer) {
        List<Entity> results = search(rule.items().get(position), values);
        if (results.size() > TOLERATED_RESULTS * asked.size()) {
            values.forEach(value -> knownToBeCommon.put(new Part(position, value), results.size() / values.size()));
        }
        CandidateIndex index = new CandidateIndex(rule, model);
        for (Entity stored : results) {
            Identity identity = index.identityOf(stored);
            if (identity != null) {
                index.add(stored, identity);
            }
        }
        asked.forEach(identity -> answer.accept(identity, index.find(identity, id -> true)));
    }

    private List<Entity> search(IdentityRule.Item item, List<Value> keys) {
        if (item.property() == null) {
            return store.findByName(
                    rule.type().id(), keys.stream().map(Value::text).toList());
        }
        List<Value> values = keys.stream()
                .map(key -> key.equals(ValueKeys.NO_VALUE) ? NullValue.NULL : key)
                .toList();
        return store.findRecords(rule.type().id(), item.property().entity(), values);
    }
}
