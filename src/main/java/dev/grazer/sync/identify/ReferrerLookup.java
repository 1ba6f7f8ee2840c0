package dev.grazer.sync.identify;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds records that their referrers identify: reads the stored referrers, and then what one of them refers to. Each
 * referrer is read once, however many waves and records it plays a part in.
 */
final class ReferrerLookup implements Lookup {
    private static final long[] NOTHING = {};

    private final Store store;

    /** They count as made, so that the records of a run that was cut off are found, and not inserted again. */
    private final Map<Long, List<Long>> missingReferences;

    /** The stored targets under their values and, in place of all referrers, the one that they were reached from. */
    private final CandidateIndex index;

    private final Map<Long, long[]> sortedTargets = new HashMap<>();
    private final Set<Long> followed = new HashSet<>();

    ReferrerLookup(IdentityRule rule, DefinitionCache model, Store store) {
        this.store = store;
        this.missingReferences = store.missingReferences();
        this.index = new CandidateIndex(rule, model);
    }

    @Override
    public void find(List<Identity> identities, BiConsumer<Identity, Candidates> answer) {
        readReferrers(identities);
        follow(identities.stream()
                .map(identity -> narrowest(referrers(identity)))
                .filter(followed::add)
                .toList());
        for (Identity identity : identities) {
            List<Long> referrers = referrers(identity);
            Identity items =
                    new Identity(identity.values().subList(0, identity.values().size() - 1));
            answer.accept(
                    identity, index.find(items.with(Value.of(narrowest(referrers))), id -> allReferTo(referrers, id)));
        }
    }

    private void readReferrers(List<Identity> identities) {
        List<Long> unread = identities.stream()
                .flatMap(identity -> referrers(identity).stream())
                .filter(id -> !sortedTargets.containsKey(id))
                .distinct()
                .toList();
        Batches.read(unread, store::retrieve, referrer -> sortedTargets.put(referrer.id(), targetsIn(referrer)));
    }

    private void follow(List<Long> referrers) {
        Map<Long, List<Long>> byTarget = new LinkedHashMap<>();
        for (Long referrer : referrers) {
            for (long target : targetsOf(referrer)) {
                byTarget.computeIfAbsent(target, id -> new ArrayList<>(1)).add(referrer);
            }
        }
        Batches.read(byTarget.keySet(), store::retrieve, stored -> {
            Identity items = index.identityOf(stored);
            if (items != null) {
                for (long referrer : byTarget.getOrDefault(stored.id(), List.of())) {
                    index.add(stored, items.with(Value.of(referrer)));
                }
            }
        });
    }

    /** The one that refers to the fewest entities. */
    private long narrowest(List<Long> referrers) {
        return Collections.min(referrers, Comparator.comparingInt(referrer -> targetsOf(referrer).length));
    }

    private boolean allReferTo(List<Long> referrers, long id) {
        return referrers.stream().allMatch(referrer -> Arrays.binarySearch(targetsOf(referrer), id) >= 0);
    }

    private long[] targetsOf(Long referrer) {
        return sortedTargets.getOrDefault(referrer, NOTHING);
    }

    private static List<Long> referrers(Identity identity) {
        return ids(identity.values().get(identity.values().size() - 1)).boxed().toList();
    }

    private long[] targetsIn(Entity referrer) {
        LongStream missing = missingReferences.getOrDefault(referrer.id(), List.of()).stream()
                .mapToLong(id -> id);
        LongStream stored = referrer.properties().stream()
                .filter(property -> mayLeadToRecords(property.datatype()))
                .flatMapToLong(property -> ids(property.value()));
        return LongStream.concat(stored, missing).distinct().sorted().toArray();
    }

    private static boolean mayLeadToRecords(@Nullable Datatype datatype) {
        return datatype != null
                && datatype.isReference()
                && !datatype.asSingle().equals(Datatype.FILE);
    }

    private static LongStream ids(Value value) {
        return ValueKeys.elements(value).stream()
                .flatMapToLong(
                        item -> item instanceof IntegerValue id ? LongStream.of(id.longValue()) : LongStream.empty());
    }
}
