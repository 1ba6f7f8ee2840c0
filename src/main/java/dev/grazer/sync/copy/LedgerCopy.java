package dev.grazer.sync.copy;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.Claim;
import dev.grazer.store.ledger.IdentifyingTable;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.Statement;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.typed.DefinitionCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;

/**
 * Gives the server's ledger the sources, claims and stale entries of the store's. The digests by which crawls skip work
 * hold ids and cannot be translated, so the next crawl reads every unit.
 */
final class LedgerCopy {
    private static final int BATCH = 2_000;

    private final Side from;
    private final Side into;
    private final IdTranslation ids;
    private final Map<Long, Long> sources = new HashMap<>();
    private final Map<Long, Long> units = new HashMap<>();

    /** A store with its ledger. */
    record Side(Store store, Ledger ledger, DefinitionCache model) {
        Side(Store store, Ledger ledger) {
            this(store, ledger, new DefinitionCache(store.definitions()));
        }

        Map<Long, Statement> held(List<Long> entities) {
            return store.retrieve(entities).stream().collect(toMap(Entity::id, entity -> Statements.of(entity, model)));
        }
    }

    /** What one entity holds, here and there. */
    private record Held(long id, Statement here, Statement there) {}

    LedgerCopy(Side from, Side into, IdTranslation ids) {
        this.from = from;
        this.into = into;
        this.ids = ids;
    }

    /** A source that the server's ledger has already is left as it is. */
    void run() {
        List<SourceRow> known = into.ledger().sources().all();
        from.ledger().sources().all().stream()
                .filter(source -> known.stream().noneMatch(it -> isSame(it, source)))
                .forEach(this::copy);
        if (sources.isEmpty()) {
            return;
        }
        List<Claim> claims = new ArrayList<>();
        from.ledger().claims().forEach(claim -> {
            if (units.containsKey(claim.head().unit()) && claims.add(claim) && claims.size() == BATCH) {
                copyClaims(claims);
            }
        });
        copyClaims(claims);
        List<StaleEntry> stale = new ArrayList<>();
        from.ledger().stale().forEach(entry -> {
            if (sources.containsKey(entry.source()) && stale.add(entry) && stale.size() == BATCH) {
                copyStale(stale);
            }
        });
        copyStale(stale);
        from.ledger().identifying().all().forEach((type, items) -> {
            Long id = ids.of(type);
            if (id != null) {
                into.ledger()
                        .identifying()
                        .put(
                                id,
                                items.stream()
                                        .map(item -> item == IdentifyingTable.NAME ? item : ids.of(item))
                                        .filter(Objects::nonNull)
                                        .toList());
            }
        });
        into.ledger().checkpoint();
    }

    private static boolean isSame(SourceRow one, SourceRow other) {
        return (one.name() != null && one.name().equals(other.name()))
                || (one.folders().equals(other.folders()) && one.cfood().equals(other.cfood()));
    }

    private void copy(SourceRow source) {
        long id = into.ledger().sources().add(source.folders(), source.cfood()).id();
        into.ledger().sources().move(id, source.name(), source.folders(), source.cfood());
        into.ledger().sources().noteCrawl(id, source.setup(), "", "");
        sources.put(source.id(), id);
        from.ledger().units().forEachPage(source.id(), page -> {
            for (UnitRow unit : page) {
                UnitRow open = new UnitRow(0, unit.path(), unit.node(), UnitRow.Status.UNFINISHED, "", 0, unit.files());
                units.put(unit.id(), into.ledger().units().put(id, open));
            }
        });
    }

    private void copyClaims(List<Claim> claims) {
        List<Claim> translated = new ArrayList<>();
        drain(
                claims,
                claim -> claim.head().entity(),
                (claim, held) -> translated.add(new Claim(
                        Claim.Head.unconfirmed(
                                held.id(), requireNonNull(units.get(claim.head().unit()))),
                        claim.kind(),
                        claim.node(),
                        claim.file(),
                        translate(claim.said(), held))));
        into.ledger().claims().put(translated);
    }

    private void copyStale(List<StaleEntry> entries) {
        drain(
                entries,
                StaleEntry::entity,
                (entry, held) -> into.ledger()
                        .stale()
                        .put(new StaleEntry(
                                held.id(),
                                requireNonNull(sources.get(entry.source())),
                                entry.standing(),
                                entry.values(),
                                entry.place(),
                                translate(entry.said(), held))));
    }

    /** Hands over each row with what its entity holds, and empties the list. */
    private <T> void drain(List<T> rows, ToLongFunction<T> entity, BiConsumer<T, Held> action) {
        List<Long> own = rows.stream().map(entity::applyAsLong).distinct().toList();
        Map<Long, Statement> here = from.held(own);
        Map<Long, Statement> there =
                into.held(own.stream().map(ids::of).filter(Objects::nonNull).toList());
        for (T row : rows) {
            long id = entity.applyAsLong(row);
            Long copy = ids.of(id);
            if (copy != null) {
                action.accept(
                        row,
                        new Held(
                                copy, here.getOrDefault(id, Statement.NONE), there.getOrDefault(copy, Statement.NONE)));
                if (from.ledger().claims().isAdopted(id)) {
                    into.ledger().claims().noteAdopted(copy);
                }
            }
        }
        rows.clear();
    }

    /** What was said is a digest. If it is that of the stored value, it becomes that of the value on the server. */
    private Statement translate(Statement said, Held held) {
        List<Statement.Item> items = new ArrayList<>();
        for (Statement.Item item : said.items()) {
            Long id = item.topic().id() == 0
                    ? Long.valueOf(0)
                    : ids.of(item.topic().id());
            if (id != null) {
                Statement.Topic topic = new Statement.Topic(item.topic().aspect(), id);
                boolean isHeld = held.here().about(item.topic()).stream().anyMatch(it -> it.digest() == item.digest());
                List<Statement.Item> there = held.there().about(topic);
                items.add(new Statement.Item(
                        topic, isHeld && !there.isEmpty() ? there.get(0).digest() : item.digest(), item.isList()));
            }
        }
        return new Statement(items);
    }
}
