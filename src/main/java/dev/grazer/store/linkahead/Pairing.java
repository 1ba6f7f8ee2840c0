package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives each sent entity a stored one of its own that is equal to it, and whose references lead to the same places. */
final class Pairing {
    private final Map<Long, ComparableEntity> sent;
    private final Map<Long, ComparableEntity> stored;
    private final Map<Long, Long> pairs = new HashMap<>();
    private final Set<Long> taken = new HashSet<>();

    private record Pair(long sent, long stored) {}

    private Pairing(List<ComparableEntity> sent, List<ComparableEntity> stored) {
        this.sent = sent.stream().collect(toMap(ComparableEntity::id, shape -> shape));
        this.stored = stored.stream().collect(toMap(ComparableEntity::id, shape -> shape));
    }

    /** The stored id for each temporary one that has a match. */
    static Map<Long, Long> of(List<ComparableEntity> sent, List<ComparableEntity> stored) {
        Pairing pairing = new Pairing(sent, stored);
        Map<List<String>, List<ComparableEntity>> newestFirst = stored.stream()
                .sorted(Comparator.comparingLong(ComparableEntity::id).reversed())
                .collect(groupingBy(ComparableEntity::content));
        Set<Long> targets =
                sent.stream().flatMap(shape -> shape.targets().stream()).collect(toSet());
        // A pair settles all that it refers to. So those with one candidate go first, and then those at the top.
        Comparator<ComparableEntity> order = Comparator.<ComparableEntity, Boolean>comparing(shape ->
                        newestFirst.getOrDefault(shape.content(), List.of()).size() > 1)
                .thenComparing(shape -> targets.contains(shape.id()));
        sent.stream()
                .sorted(order)
                .forEach(shape -> pairing.choose(shape, newestFirst.getOrDefault(shape.content(), List.of())));
        return pairing.pairs;
    }

    private void choose(ComparableEntity shape, List<ComparableEntity> candidates) {
        for (ComparableEntity candidate : candidates) {
            if (pairs.containsKey(shape.id())) {
                return;
            }
            if (!taken.contains(candidate.id())) {
                tryToPair(new Pair(shape.id(), candidate.id()));
            }
        }
    }

    /** Makes the pair and all that follow from it, or none of them. */
    private void tryToPair(Pair first) {
        Map<Long, Long> trial = new HashMap<>();
        Set<Long> used = new HashSet<>();
        Deque<Pair> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty()) {
            Pair pair = open.pop();
            Long known = sent.containsKey(pair.sent())
                    ? pairs.getOrDefault(pair.sent(), trial.get(pair.sent()))
                    : Long.valueOf(pair.sent() == 0 ? pair.stored() : pair.sent());
            if (known != null ? known != pair.stored() : !used.add(pair.stored()) || !expand(pair, open)) {
                return;
            }
            if (known == null) {
                trial.put(pair.sent(), pair.stored());
            }
        }
        pairs.putAll(trial);
        taken.addAll(used);
    }

    /** Whether the two may be a pair, if their targets turn out to be. */
    private boolean expand(Pair pair, Deque<Pair> open) {
        ComparableEntity wanted = requireNonNull(sent.get(pair.sent()));
        ComparableEntity found = stored.get(pair.stored());
        if (found == null
                || taken.contains(found.id())
                || !found.content().equals(wanted.content())
                || found.targets().size() != wanted.targets().size()) {
            return false;
        }
        for (int i = 0; i < wanted.targets().size(); i++) {
            open.add(new Pair(wanted.targets().get(i), found.targets().get(i)));
        }
        return true;
    }
}
