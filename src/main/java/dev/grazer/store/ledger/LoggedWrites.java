package dev.grazer.store.ledger;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.spill.LongMap;
import dev.grazer.spill.Scratch;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.Store;
import dev.grazer.store.Transition;
import dev.grazer.text.Digest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The writes of one entry of the log. The entry begins with the first of them. */
public final class LoggedWrites {
    /** So many ids fit the address of a request. */
    public static final int DELETED_AT_ONCE = 200;

    private final Store store;
    private final Ledger ledger;
    private final CrawlLog log;
    private final long source;
    private final long undoes;
    private final LongMap counted;
    private List<Long> expected = List.of();
    private long id;
    private long inserted;
    private long updated;
    private long deleted;

    /** Takes the ids of the source and of the entry that is taken back, each of which may be 0. */
    public LoggedWrites(Store store, Ledger ledger, long source, long undoes, Scratch scratch) {
        this.store = store;
        this.ledger = ledger;
        this.log = ledger.log();
        this.source = source;
        this.undoes = undoes;
        this.counted = new LongMap(scratch);
    }

    /** What an entity that was sent shares with the stored one, whatever a server makes of its other values. */
    public static long markOf(Entity entity) {
        long parts = 0;
        for (Parent parent : entity.parents()) {
            parts += new Digest().add(String.valueOf(parent.id())).value();
        }
        for (Property property : entity.properties()) {
            if (Datatype.TEXT.equals(property.datatype()) || Datatype.INTEGER.equals(property.datatype())) {
                parts += new Digest()
                        .add(String.valueOf(property.id()))
                        .add(property.value())
                        .value();
            }
        }
        return new Digest().add(entity.name()).add(entity.path()).add(parts).value();
    }

    /** As {@link Store#insert}. Call {@link #settle} once the entities have their claims. */
    public List<Long> insert(List<Entity> entities, Map<Long, List<Long>> referrers) {
        begin();
        if (!store.traits().undoesWrites()) {
            expected = entities.stream().map(LoggedWrites::markOf).toList();
            expected.forEach(mark -> ledger.claims().expect(source, mark));
            ledger.checkpoint();
        }
        try {
            List<Long> ids = store.insert(entities, referrers);
            inserted += ids.size();
            keepInserted(entities, ids::get);
            return ids;
        } catch (RefusedEntitiesException refusal) {
            inserted += refusal.written().size();
            keepInserted(entities, refusal.written()::get);
            // What was written has no claims yet, so it stays expected.
            expected = List.of();
            settle();
            throw refusal;
        }
    }

    /** Takes the id of the entity at each place, or null if it was not written. */
    private void keepInserted(List<Entity> entities, IntFunction<@Nullable Long> ids) {
        if (!log.needsStates()) {
            return;
        }
        Map<Long, Long> given = new HashMap<>();
        IntStream.range(0, entities.size())
                .filter(i -> ids.apply(i) != null)
                .forEach(i -> given.put(entities.get(i).id(), ids.apply(i)));
        for (int i = 0; i < entities.size(); i++) {
            Long own = ids.apply(i);
            if (own != null) {
                Entity after = EntityTargets.replace(entities.get(i), target -> given.getOrDefault(target, target));
                log.keep(id, new Transition(own, null, after.setId(own)));
            }
        }
    }

    /** Brings deleted entities back, and returns their ids. Only the embedded store gives them the old ones. */
    public List<Long> restore(List<Entity> entities) {
        Optional<Consumer<List<Entity>>> restorer = ledger.restorer();
        if (restorer.isPresent()) {
            begin();
            restorer.get().accept(entities);
            inserted += entities.size();
            return entities.stream().map(entity -> requireNonNull(entity.id())).toList();
        }
        Set<Long> own = entities.stream().map(Entity::id).collect(Collectors.toSet());
        return insert(
                entities.stream()
                        .map(entity -> EntityTargets.replace(entity, target -> own.contains(target) ? -target : target)
                                .setId(-requireNonNull(entity.id())))
                        .toList(),
                Map.of());
    }

    /** Replaces the stored entities by those at the same places of the second list. */
    public void update(List<Entity> stored, List<Entity> entities) {
        if (!entities.isEmpty()) {
            keepBeforehand(stored, entities::get);
            try {
                store.update(entities);
                entities.forEach(entity -> countUpdate(requireNonNull(entity.id())));
            } catch (RefusedEntitiesException refusal) {
                refusal.written().values().forEach(this::countUpdate);
                settle();
                throw refusal;
            }
        }
    }

    public void delete(List<Entity> stored) {
        if (!stored.isEmpty()) {
            keepBeforehand(stored, place -> null);
            store.delete(
                    stored.stream().map(entity -> requireNonNull(entity.id())).toList());
            deleted += stored.size();
        }
    }

    /** Brings the entry up to date, and has the ledger last as the writes do. */
    public void settle() {
        if (id != 0) {
            expected.forEach(mark -> ledger.claims().stopExpecting(source, mark));
            expected = List.of();
            log.count(id, inserted, updated, deleted);
        }
        ledger.checkpoint();
    }

    /** That of the entry; 0 if nothing was written. */
    public long id() {
        return id;
    }

    /** A run that is cut off may have sent the request, and an undo needs the old states then too. */
    private void keepBeforehand(List<Entity> stored, IntFunction<@Nullable Entity> after) {
        begin();
        for (int i = 0; log.needsStates() && i < stored.size(); i++) {
            log.keep(id, new Transition(requireNonNull(stored.get(i).id()), stored.get(i), after.apply(i)));
        }
        ledger.checkpoint();
    }

    private void countUpdate(long entity) {
        updated += 1 - counted.put(entity, 1);
    }

    private void begin() {
        if (id == 0) {
            id = log.begin(source, store.user(), undoes);
        }
    }
}
