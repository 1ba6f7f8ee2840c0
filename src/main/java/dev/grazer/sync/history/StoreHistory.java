package dev.grazer.sync.history;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.spill.Scratch;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.CrawlLog;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.LoggedCrawl;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.text.InputException;
import dev.grazer.text.value.Value;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Function;

/** The log of one store's crawls: what each has changed, and the way back. */
public final class StoreHistory {
    private final Store store;
    private final StateFolder state;

    /**
     * One change to an entity.
     *
     * @param crawl its entry in the log; empty for a change that no crawl made
     */
    public record Event(Instant time, String user, OptionalLong crawl, EntityChange change) {}

    /** The caller closes the store. */
    public StoreHistory(Store store, StateFolder state) {
        this.store = store;
        this.state = state;
    }

    /** The latest entries of the log, the newest first. */
    public List<LoggedCrawl> log(long count) {
        return read(ledger -> ledger.log().latest(count));
    }

    /** Hands over the changes of one entry, a thousand at a time, and returns the entry. */
    public LoggedCrawl forEachChange(long crawl, Consumer<List<EntityChange>> action) {
        return read(ledger -> {
            LoggedCrawl entry = entry(ledger, crawl);
            ChangeDescriber describer = new ChangeDescriber(store, ledger);
            ledger.log().forEachChange(crawl, batch -> action.accept(describer.describe(batch)));
            return entry;
        });
    }

    /** One page of those changes. It may be shorter than asked for although more follow. */
    public List<EntityChange> changes(long crawl, long offset, int length) {
        return read(ledger -> {
            PrimitiveIterator.OfLong ids =
                    ledger.log().entitiesOf(entry(ledger, crawl).id());
            List<Long> page = new ArrayList<>();
            for (long place = 0; ids.hasNext() && page.size() < length; place++) {
                long id = ids.nextLong();
                if (place >= offset) {
                    page.add(id);
                }
            }
            return new ChangeDescriber(store, ledger).describe(ledger.log().changes(crawl, page));
        });
    }

    /** The changes of a Record or File, the newest first. Of a server it has those that crawls made. */
    public List<Event> of(long entity) {
        return read(ledger -> {
            ChangeDescriber describer = new ChangeDescriber(store, ledger);
            List<Event> events = new ArrayList<>();
            for (CrawlLog.Event event : ledger.log().historyOf(entity)) {
                OptionalLong crawl = event.crawl() == 0 ? OptionalLong.empty() : OptionalLong.of(event.crawl());
                describer
                        .describe(List.of(event.transition()))
                        .forEach(change -> events.add(0, new Event(event.time(), event.user(), crawl, change)));
            }
            return events;
        });
    }

    /** The ids of the stored Records and Files that have this name, this path, or this as their one identifying value. */
    public List<Long> withLabel(String label) {
        return read(ledger -> {
            List<Entity> found = new ArrayList<>(store.findByName(List.of(label)));
            found.addAll(store.findFiles(List.of(label)));
            DefinitionCache model = new DefinitionCache(store.definitions());
            ledger.identifying().all().forEach((type, properties) -> {
                Definition only = properties.size() == 1 ? model.withId(properties.get(0)) : null;
                if (only != null
                        && !only.isReference()
                        && Conversions.toElement(Value.of(label), only.datatype())
                                .isPresent()) {
                    found.addAll(store.findRecords(
                            type,
                            only.entity(),
                            List.of(Conversions.toElement(Value.of(label), only.datatype())
                                    .orElseThrow())));
                }
            });
            found.removeIf(entity -> entity.role() != Role.RECORD && entity.role() != Role.FILE);
            return found.stream().map(Entity::id).distinct().sorted().toList();
        });
    }

    /** Takes an entry back. If an entity has changed since, it writes nothing and names the entity. */
    public UndoReport undo(long crawl) {
        try (Store.Transaction transaction = store.begin();
                Ledger ledger = Ledger.toWrite(store, state);
                Scratch scratch = new Scratch()) {
            Undo undo = new Undo(store, ledger, entry(ledger, crawl), scratch);
            UndoReport report = undo.counts(undo.write());
            transaction.commit();
            return report;
        }
    }

    /** Runs the same checks, and hands over what {@link #undo} would write. */
    public UndoReport planUndo(long crawl, Consumer<List<EntityChange>> action) {
        return read(ledger -> {
            try (Scratch scratch = new Scratch()) {
                Undo undo = new Undo(store, ledger, entry(ledger, crawl), scratch);
                ChangeDescriber describer = new ChangeDescriber(store, ledger);
                undo.forEachStep(batch -> action.accept(describer.describe(batch)));
                return undo.counts(0);
            }
        });
    }

    /** Removes the entries from before this time, which then can be neither shown nor undone. Returns how many. */
    public long trim(Instant time) {
        try (Store.Transaction transaction = store.begin();
                Ledger ledger = Ledger.toWrite(store, state)) {
            long count = ledger.log().trim(time);
            ledger.checkpoint();
            transaction.commit();
            return count;
        }
    }

    /** Runs work on one state of the store and its ledger. */
    public <T> T read(Function<Ledger, T> work) {
        List<T> result = new ArrayList<>(1);
        store.readTogether(() -> {
            try (Ledger ledger = Ledger.toRead(store, state)) {
                result.add(work.apply(ledger));
            }
        });
        return result.get(0);
    }

    private LoggedCrawl entry(Ledger ledger, long id) {
        return ledger.log()
                .find(id)
                .orElseThrow(() -> new InputException(
                        "the log of " + state.describe() + " has no crawl " + id + "; \"grazer log\" lists them"));
    }
}
