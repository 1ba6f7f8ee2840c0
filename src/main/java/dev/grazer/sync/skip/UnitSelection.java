package dev.grazer.sync.skip;

import dev.grazer.entity.Entity;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitGate;
import dev.grazer.sync.Refresh;
import dev.grazer.sync.skip.UnitState.Status;
import dev.grazer.sync.typed.Batches;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Chooses the units that a crawl reads. It changes only between scans. */
final class UnitSelection implements UnitGate {
    private final Ledger ledger;
    private final Refresh refresh;
    private final UnaryOperator<String> absolute;
    private final Set<Unit> needed = new HashSet<>();
    private final Reach reach;
    private boolean needsAll;

    /** Finds the saved units that have changed. */
    UnitSelection(Ledger ledger, Refresh refresh, UnaryOperator<String> absolute) {
        this.ledger = ledger;
        this.refresh = refresh;
        this.absolute = absolute;
        this.reach = new Reach(refresh.paths());
        ledger.current().parallelStream()
                .filter(state -> isConcerned(state.unit()) && (refresh.full() || isDue(state)))
                .toList()
                .forEach(state -> require(state.unit()));
    }

    private boolean isDue(UnitState state) {
        return state.status() == Status.UNFINISHED
                || (state.hasFailed() && refresh.retryFailed())
                || !state.fingerprints().stream().allMatch(Fingerprint::holds);
    }

    /** After others have written to the store: finds the units whose entities it no longer has. */
    void checkAgainstStore(Function<List<Long>, List<Entity>> retrieve, BiPredicate<Entity, Claim> isClaimed) {
        List<UnitState> unread = ledger.current().stream()
                .filter(state -> !needed.contains(state.unit()))
                .toList();
        Map<Long, Claim> unseen = new HashMap<>();
        unread.forEach(state -> state.claims().forEach(claim -> unseen.put(claim.entity(), claim)));
        Batches.read(
                unseen.keySet().stream().sorted().toList(),
                retrieve,
                stored -> unseen.computeIfPresent(
                        stored.id(), (id, claim) -> isClaimed.test(stored, claim) ? null : claim));
        for (UnitState state : unread) {
            if (state.claims().stream().anyMatch(claim -> unseen.containsKey(claim.entity()))) {
                ledger.disown(state);
                require(state.unit());
            }
        }
    }

    /** For when other units or the store have changed, which may have settled a conflict or supplied a name. */
    void retryFailedChecks() {
        ledger.current().stream()
                .filter(state -> state.status() == Status.FAILED_A_CHECK)
                .forEach(state -> require(state.unit()));
    }

    /** Whether any saved unit is to be read. */
    boolean needsAny() {
        return !needed.isEmpty();
    }

    /** A unit is reached through those around it, and may refer to their records. */
    void require(Unit unit) {
        needed.addAll(ledger.chain(unit));
    }

    void requireAll() {
        needsAll = true;
    }

    @Override
    public boolean skips(Unit unit) {
        return !needsAll && !needed.contains(unit) && (ledger.get(unit) != null || !isConcerned(unit));
    }

    @Override
    public boolean isSettled(Path file) {
        return refresh.settled().test(file);
    }

    private boolean isConcerned(Unit unit) {
        return refresh.paths().isEmpty() || reach.includes(absolute.apply(unit.path()));
    }
}
