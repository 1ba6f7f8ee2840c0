package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.spill.LongMap;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.Transition;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.sync.claims.ClaimKeeper;
import dev.grazer.sync.mirror.Mirror;
import dev.grazer.sync.mirror.StaleRemoval;
import dev.grazer.sync.pending.ChangeBases;
import dev.grazer.sync.pending.PendingChange;
import dev.grazer.sync.pending.PendingSource;
import dev.grazer.sync.plan.ContentApplier;
import dev.grazer.sync.plan.Merging;
import dev.grazer.sync.plan.Outcome;
import dev.grazer.sync.plan.Plan;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.ScanPass;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.EntityId;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Merged;
import dev.grazer.text.Digest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The changes that a crawl found and did not write. They are built a batch at a time, whenever they are read. */
public final class HeldChanges {
    private final CrawlContext context;
    private final Plan plan;
    private final @Nullable Mirror mirror;
    private final List<PendingChange> modelAdditions;
    private final FileTransfer files;
    private final ChangeBases bases;
    private final Merging merging;
    private boolean hasTemporaryIds;

    HeldChanges(
            CrawlContext context,
            ScanPass pass,
            Plan plan,
            ClaimKeeper claims,
            @Nullable Mirror mirror,
            List<PendingChange> modelAdditions,
            FileTransfer files) {
        this.context = context;
        this.plan = plan;
        this.mirror = mirror;
        this.modelAdditions = modelAdditions;
        this.files = files;
        this.bases = new ChangeBases(context, pass, plan.resolution(), claims);
        this.merging = new Merging(plan.resolution());
    }

    /** Each Record and File to be inserted, in LinkAhead's XML. Each has a negative id, by which others refer to it. */
    public List<String> inserts(long most) {
        return asXml(change -> change.before() == null, most);
    }

    /** Each Record and File to be updated, as it would be afterwards. */
    public List<String> updates(long most) {
        return asXml(change -> change.before() != null && change.after() != null, most);
    }

    /** Each Record and File to be deleted. */
    public List<String> deletes(long most) {
        return asXml(change -> change.after() == null, most);
    }

    /** Changes with the set of entities that are concerned. */
    public long digest() {
        Digest digest = new Digest();
        forEachTransition(batch -> {
            batch.forEach(change -> digest.add(change.after() == null ? change.id() : -change.id()));
            return true;
        });
        return digest.value();
    }

    PendingSource source() {
        SourceRow source = context.source();
        return new PendingSource(
                source.name(), source.folders(), source.cfood(), context.setup().text(), files);
    }

    void forEach(Consumer<PendingChange> action) {
        modelAdditions.forEach(action);
        AtomicInteger batches = new AtomicInteger();
        EntityLabels labels = context.ledger().labels(context.store());
        forEachTransition(batch -> {
            int number = batches.getAndIncrement();
            Map<Long, String> names = labels.of(batch.stream()
                    .filter(change -> scannedOf(change) == null)
                    .map(Transition::latest)
                    .toList());
            batch.forEach(change -> action.accept(pending(change, number, names)));
            return true;
        });
    }

    /** Hands over the inserts, the updates and the deletions, until the action returns false. */
    void forEachTransition(Predicate<List<Transition>> action) {
        giveTemporaryIds();
        AtomicBoolean goesOn = new AtomicBoolean(true);
        Consumer<Supplier<List<Transition>>> next = batch -> goesOn.set(goesOn.get() && action.test(batch.get()));
        plan.heldInserts()
                .forEachRemaining(batch -> next.accept(
                        () -> batch.entities().stream().map(this::insert).toList()));
        // An entity that also loses stale values has one update for both.
        LongMap stripped = new LongMap(context.scratch());
        if (mirror != null) {
            mirror.forEachStaying(all -> next.accept(() -> {
                Map<Long, Entity> after = new HashMap<>();
                all.stream()
                        .filter(StaleRemoval::changesAnything)
                        .forEach(removal -> after.put(removal.entry().entity(), removal.after()));
                after.keySet().forEach(id -> stripped.put(id, 1));
                return context.store().retrieve(after.keySet()).stream()
                        .map(stored -> new Transition(requireNonNull(stored.id()), stored, after.get(stored.id())))
                        .toList();
            }));
        }
        plan.heldUpdates()
                .forEachRemaining(batch ->
                        next.accept(() -> Batches.retrieve(context.store(), batch.entities()).stream()
                                .filter(stored -> stripped.get(requireNonNull(stored.id())) == 0)
                                .map(stored -> new Transition(
                                        requireNonNull(stored.id()),
                                        stored,
                                        plan.applyTo(List.of(stored.copy()), any -> true)
                                                .get(0)))
                                .toList()));
        if (mirror != null) {
            mirror.forEachDeleted(all -> next.accept(() -> all.stream()
                    .map(stored -> new Transition(requireNonNull(stored.id()), stored, null))
                    .toList()));
        }
    }

    private void giveTemporaryIds() {
        if (!hasTemporaryIds) {
            hasTemporaryIds = true;
            plan.resolution().forEach(entity -> {
                if (plan.outcome(entity) == Outcome.PENDING_INSERT) {
                    entity.setId(EntityId.temporary(entity.number()));
                }
            });
        }
    }

    private Transition insert(Merged scanned) {
        Entity entity = new Entity(scanned.kind().role()).setId(scanned.id().signed());
        ContentApplier.apply(merging.merge(scanned), entity, context.absolute()::locate);
        return new Transition(scanned.id().signed(), null, entity);
    }

    private @Nullable Merged scannedOf(Transition change) {
        return change.before() == null
                ? plan.resolution().entity((int) ~change.id())
                : plan.resolution().withStoredId(change.id());
    }

    private PendingChange pending(Transition change, int batch, Map<Long, String> labels) {
        Merged scanned = scannedOf(change);
        Entity before = change.before();
        String label = scanned != null
                ? scanned.text()
                : context.model().kindOf(change.latest()).label() + " "
                        + quote(String.valueOf(labels.get(change.id())));
        return new PendingChange(
                change.latest(),
                label,
                before == null ? null : PendingChange.versionOf(before),
                batch,
                scanned != null && before == null ? keyOf(scanned) : null,
                bases.of(change, scanned));
    }

    private PendingChange.@Nullable Key keyOf(Merged entity) {
        IdentityRule rule = plan.resolution().records().rule(entity.firstRow());
        return rule == null
                ? null
                : new PendingChange.Key(
                        rule.type().name(),
                        rule.items().stream().map(IdentityRule.Item::name).toList(),
                        plan.referrersOf(entity).stream()
                                .map(referrer -> referrer.id().signed())
                                .distinct()
                                .toList());
    }

    private List<String> asXml(Predicate<Transition> wanted, long most) {
        List<String> found = new ArrayList<>();
        forEachTransition(batch -> {
            batch.stream()
                    .filter(wanted)
                    .limit(most - found.size())
                    .forEach(change -> found.add(PendingChange.xml(change.latest())));
            return found.size() < most;
        });
        return found;
    }
}
