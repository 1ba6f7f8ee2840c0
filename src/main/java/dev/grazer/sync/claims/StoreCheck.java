package dev.grazer.sync.claims;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.spill.LongColumn;
import dev.grazer.spill.LongMap;
import dev.grazer.store.ledger.ClaimTable;
import dev.grazer.store.ledger.Statement;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.store.ledger.UnitTable;
import dev.grazer.store.sqlite.Revisions;
import dev.grazer.sync.identify.CandidateIndex;
import dev.grazer.sync.identify.StoredTargets;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.NameReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the units of a source that others' writes to the store have made due, so that skipping changes nothing. */
public final class StoreCheck {
    private final CrawlContext context;
    private final ClaimTable table;
    private final Set<Long> ownUnits = new HashSet<>();
    private final Set<Long> due = new HashSet<>();
    private final String state;

    public StoreCheck(CrawlContext context) {
        this.context = context;
        this.table = context.ledger().claims();
        this.state = stateOf(context);
    }

    /** A text that changes with each write; empty if the store cannot tell. */
    public static String stateOf(CrawlContext context) {
        return context.ledger()
                .revisions()
                .map(revisions -> Long.toString(revisions.latest()))
                .orElseGet(context.store()::etag);
    }

    /** The state at the start of this crawl. */
    public String state() {
        return state;
    }

    public boolean othersWrote() {
        return state.isEmpty() || !state.equals(context.source().seen());
    }

    /**
     * Returns the ids of the units that must be read, and notes that in the ledger.
     *
     * @param touched takes each entity whose stale entries may be out of date
     */
    public Set<Long> run(Collection<UnitRow> units, LongConsumer touched) {
        units.forEach(unit -> ownUnits.add(unit.id()));
        if (othersWrote() && !ownUnits.isEmpty()) {
            Optional<Revisions> revisions = context.ledger()
                    .revisions()
                    .filter(any -> !context.source().seen().isEmpty());
            LongColumn suspects = revisions.map(this::touchedSince).orElseGet(this::allClaimed);
            LongMap identities = new LongMap(context.scratch());
            Map<Definition, IdentityRule> rules = context.identifiables().rules();
            suspects.inBatches(Batches.READ, ids -> {
                Map<Long, Entity> stored = new HashMap<>();
                context.store().retrieve(ids).forEach(entity -> stored.put(entity.id(), entity));
                ids.forEach(id -> check(id, stored.get(id)));
                stored.values().forEach(entity -> noteIdentities(entity, rules, identities));
                context.ledger().stale().on(ids).forEach(entry -> touched.accept(entry.entity()));
            });
            checkTwins(identities);
        }
        if (state.isEmpty() || !state.equals(context.source().namesChecked())) {
            checkNames();
        }
        due.forEach(context.ledger().units()::reopen);
        return due;
    }

    private LongColumn touchedSince(Revisions revisions) {
        LongColumn ids = new LongColumn(context.scratch());
        revisions.touched(Long.parseLong(context.source().seen()), Long.MAX_VALUE).stream()
                .forEach(ids::add);
        return ids;
    }

    /** A server has no query that is sure to tell what has changed. */
    private LongColumn allClaimed() {
        LongColumn ids = new LongColumn(context.scratch());
        LongMap seen = new LongMap(context.scratch());
        LongConsumer add = id -> {
            if (seen.put(id, 1) == 0) {
                ids.add(id);
            }
        };
        table.forEachOfSource(context.source().id(), claim -> add.accept(claim.entity()));
        context.ledger().stale().forEachOpen(context.source().id(), add);
        seen.clear();
        return ids;
    }

    private void check(long id, @Nullable Entity stored) {
        List<Long> broken = new ArrayList<>();
        Statement held = stored == null ? Statement.NONE : Statements.of(stored, context.model());
        table.forEachOn(id, claim -> {
            if (ownUnits.contains(claim.head().unit()) && (stored == null || !Statements.isHeld(claim.said(), held))) {
                broken.add(claim.head().unit());
            }
        });
        due.addAll(broken);
        if (stored == null) {
            broken.forEach(unit -> table.remove(id, unit));
        } else if (!broken.isEmpty()) {
            table.doubt(id);
        }
    }

    private void noteIdentities(Entity stored, Map<Definition, IdentityRule> rules, LongMap identities) {
        long setup = context.setup().digest();
        context.model().kindOf(stored).parents().stream()
                .flatMap(parent -> parent.lineage().stream())
                .map(rules::get)
                .filter(rule -> rule != null && !rule.hasReferrers())
                .distinct()
                .forEach(rule -> {
                    Identity identity = new CandidateIndex(rule, context.model()).identityOf(stored);
                    if (identity != null) {
                        long key = EarlierClaims.underSetup(identity.digest(rule), setup);
                        identities.put(key, identities.get(key) == 0 ? requireNonNull(stored.id()) : -1);
                    }
                });
    }

    /** An identity that another entity has come to share is ambiguous, and its unit must hear of that. */
    private void checkTwins(LongMap identities) {
        List<Long> twinned = new ArrayList<>();
        table.forEachOfSource(context.source().id(), claim -> {
            long other = claim.identity() == 0 ? 0 : identities.get(claim.identity());
            if (other != 0 && other != claim.entity()) {
                twinned.add(claim.entity());
                due.add(claim.unit());
            }
        });
        twinned.forEach(table::doubt);
    }

    /** A reference by name can come to mean something else while its unit stays as it is. */
    private void checkNames() {
        List<UnitTable.NameUse> uses =
                context.ledger().units().namesUsedBy(context.source().id());
        Function<UnitTable.NameUse, NameReference> reference = use -> new NameReference(use.name(), use.datatype());
        StoredTargets targets = new StoredTargets(
                uses.stream().map(reference).collect(Collectors.toSet()), context.model(), context.store());
        uses.stream()
                .filter(use -> !targets.leadsOnlyTo(reference.apply(use), use.target()))
                .forEach(use -> due.add(use.unit()));
    }
}
