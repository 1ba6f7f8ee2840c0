package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.store.ledger.LoggedWrites;
import dev.grazer.sync.mirror.Mirror;
import dev.grazer.sync.mirror.StaleRemoval;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.Merged;
import dev.grazer.text.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Decides whether a crawl's mirror is written or left pending, and counts what it comes to. */
final class Removals {
    private final @Nullable Mirror mirror;
    private final boolean isAllowed;

    /** The changes to the numbers of each type, for the entities that only lose values. */
    private final Map<String, Tally> losses = new HashMap<>();

    /** Without a mirror, nothing is removed. */
    Removals(CrawlContext context, CrawlRequest request, Plan plan, @Nullable Mirror mirror) {
        this.mirror = mirror;
        this.isAllowed = mirror != null
                && passesBrake(context, request, mirror.deletes())
                && request.mode() == SecurityMode.UPDATE;
        if (mirror == null) {
            return;
        }
        List<String> guarded = request.guards().noUpdate();
        if (!guarded.isEmpty()) {
            mirror.forEachDeleted(entities -> entities.forEach(entity -> guard(entity, guarded, "delete")));
        }
        mirror.forEachStaying(removals -> removals.stream()
                .filter(StaleRemoval::changesAnything)
                .forEach(removal -> {
                    guard(removal.before(), guarded, "update");
                    Merged scanned =
                            plan.resolution().withStoredId(removal.entry().entity());
                    Outcome outcome = scanned == null ? Outcome.UNCHANGED : plan.outcome(scanned);
                    if (outcome == Outcome.UNCHANGED || (outcome == Outcome.UPDATED && !isAllowed)) {
                        long wasUnchanged =
                                outcome == Outcome.UNCHANGED && !removal.entry().isOrphan() ? 1 : 0;
                        Kind kind = scanned != null
                                ? scanned.kind()
                                : context.model().kindOf(removal.before());
                        losses.merge(
                                kind.label(),
                                new Tally(0, isAllowed ? 1 : 0, -wasUnchanged, 0, isAllowed ? 0 : 1),
                                Tally::plus);
                    }
                }));
    }

    boolean writes() {
        return isAllowed && (deleted() > 0 || !losses.isEmpty());
    }

    void write(LoggedWrites writes) {
        if (mirror != null && isAllowed) {
            mirror.write(writes);
        }
    }

    long deleted() {
        return mirror != null && isAllowed ? mirror.deletes() : 0;
    }

    long unwrittenDeletes() {
        return mirror != null && !isAllowed ? mirror.deletes() : 0;
    }

    /** The mirror, if it is left pending. */
    @Nullable
    Mirror unwritten() {
        return isAllowed ? null : mirror;
    }

    void count(SortedMap<String, Tally> byType) {
        losses.forEach((type, change) -> {
            Tally sum = byType.getOrDefault(type, Tally.ZERO).plus(change);
            // An entity that only another source claims was not counted as unchanged.
            byType.put(
                    type,
                    new Tally(
                            sum.inserted(),
                            sum.updated(),
                            Math.max(0, sum.unchanged()),
                            sum.unwrittenInserts(),
                            sum.unwrittenUpdates()));
        });
    }

    private static boolean passesBrake(CrawlContext context, CrawlRequest request, long deletes) {
        long source = context.source().id();
        boolean passes = request.source()
                .maxDeletes()
                .allows(
                        deletes,
                        () -> context.ledger().claims().countEntities(source)
                                + context.ledger().stale().count(source).records());
        if (!passes) {
            context.monitor()
                    .warn("the mirror would delete " + deletes + " entities, which is more than max-deletes allows,"
                            + " so it removes nothing until that is authorised");
        }
        return passes;
    }

    private static void guard(Entity entity, List<String> types, String action) {
        for (Parent parent : entity.parents()) {
            if (types.stream().anyMatch(type -> type.equalsIgnoreCase(parent.name()))) {
                throw new InputException("the type " + quote(String.valueOf(parent.name()))
                        + " is protected from updates, but the mirror would " + action + " the entity with the id "
                        + entity.id());
            }
        }
    }
}
