package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.grazer.cql.Query;
import dev.grazer.entity.Entity;
import dev.grazer.store.Conventions;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.StoreTraits;
import dev.grazer.store.linkahead.Journal.Link;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.wire.XmlCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A LinkAhead server as a store. Each insert and update is final at once. A transaction holds the lock on the state
 * folder, and what it has read is remembered until it writes or ends.
 */
public final class LinkAheadStore implements Store {
    private static final int EXPORTED_AT_ONCE = 2000;

    private final ServerSettings settings;
    private final UserFile state;
    private final boolean mayWrite;
    private final Warnings warnings;
    private final Session session;
    private final Values values;
    private final ServerConventions conventions;
    private final ServerLookups reading;
    private FileTransfer transfer = FileTransfer.NONE;
    private @Nullable Span span;

    private LinkAheadStore(
            ServerSettings settings, Session session, UserFile state, boolean mayWrite, Warnings warnings) {
        this.settings = settings;
        this.state = state.child(state.path().resolve("linkahead"));
        this.mayWrite = mayWrite;
        this.warnings = warnings;
        if (settings.trust().acceptsAny() && settings.url().getScheme().equals("https")) {
            warnings.warn("ssl_insecure is on, so anyone on the way can pose as " + settings.url());
        }
        this.session = session;
        this.values = new Values(session, warnings);
        this.reading = new ServerLookups(session, new AddressBudget(settings), values, warnings);
        this.conventions = new ServerConventions(values, new ServerLimits(session), reading);
    }

    /** Opens a store that refuses every write, and leaves the state folder as it is. */
    public static Store openToRead(ServerSettings settings, UserFile state, Warnings warnings) {
        return new LinkAheadStore(settings, new Session(settings), state, false, warnings);
    }

    /** Opens a store whose lock and journal are in the state folder, which the first transaction makes. */
    public static Store openToWrite(ServerSettings settings, UserFile state, Warnings warnings) {
        return new LinkAheadStore(settings, new Session(settings), state, true, warnings);
    }

    /** A store for look-ups and queries, which need no state folder. The caller closes the session. */
    static Store reading(ServerSettings settings, Session session, Warnings warnings) {
        return new LinkAheadStore(settings, session, UserFile.of(Path.of("")), false, warnings);
    }

    @Override
    public List<Entity> definitions() {
        return read(reading::definitions);
    }

    @Override
    public List<Entity> retrieve(Collection<Long> ids) {
        return read(() -> reading.withIds(ids));
    }

    @Override
    public List<Entity> findByName(Collection<String> names) {
        return read(() -> reading.named(names));
    }

    @Override
    public List<Entity> findByName(long typeId, Collection<String> names) {
        return read(() -> reading.named(typeId, names));
    }

    @Override
    public List<Entity> findFiles(Collection<String> paths) {
        return read(() -> reading.files(paths));
    }

    @Override
    public List<Entity> findRecords(long typeId, Entity propertyDefinition, Collection<Value> wanted) {
        return read(() -> reading.records(typeId, propertyDefinition, wanted));
    }

    /** A server keeps no old state for a reader. If it is written to meanwhile, there is a warning. */
    @Override
    public void forEachRecord(Consumer<Entity> action) {
        QueryResult records = reading.queries().unpaged("SELECT name, id FROM RECORD");
        QueryResult files = reading.queries().unpaged("SELECT name, id FROM FILE");
        List<Long> ids = Stream.concat(records.entities().stream(), files.entities().stream())
                .map(entity -> requireNonNull(entity.id()))
                .distinct()
                .sorted()
                .toList();
        for (int start = 0; start < ids.size(); start += EXPORTED_AT_ONCE) {
            retrieve(ids.subList(start, Math.min(start + EXPORTED_AT_ONCE, ids.size())))
                    .forEach(action);
        }
        if (!reading.queries().count("RECORDTYPE").etag().equals(records.etag())) {
            warnings.warn(session + " was written to while it was read, so the records may not be of one moment");
        }
    }

    /** The server decides what is a valid query, and in which order its results come. */
    @Override
    public QueryResult query(String cql, QueryPage page) {
        QueryResult result;
        try {
            result = reading.queries().page(cql, page);
        } catch (ServerFault fault) {
            if (fault.kind() == ServerFault.Kind.INVALID) {
                // A server does not say where a syntax error is.
                Query.parse(cql);
            }
            throw fault;
        }
        return new QueryResult(
                result.total(), result.entities().stream().map(values::shown).toList(), result.etag());
    }

    @Override
    public void setFileTransfer(FileTransfer transfer) {
        this.transfer = transfer;
    }

    /** Why the server would refuse the entity, as far as that is known without sending it. */
    public Optional<String> knownProblem(Entity entity) {
        return XmlCharacters.problem(entity).or(() -> conventions.limits().ofEntity(entity));
    }

    /**
     * Finds what an insert of this batch has written, for a caller that was cut off before it had noted the ids.
     *
     * @param others the ids of entities that are known to be from elsewhere, however equal they are
     * @return the ids, by the temporary ones
     */
    public Map<Long, Long> findInserted(List<Entity> batch, Set<Long> others) {
        RequestBatch sent = new RequestBatch(OutgoingEntities.of(batch, reading.definitions()), Map.of());
        return new InsertOutcome(reading, values).find(sent, others);
    }

    @Override
    public Conventions conventions() {
        return conventions;
    }

    @Override
    public List<Long> insert(List<Entity> entities) {
        return insert(entities, Map.of());
    }

    @Override
    public List<Long> insert(List<Entity> entities, Map<Long, List<Long>> referrers) {
        return entities.isEmpty() ? List.of() : write(writing -> writing.insert(entities, referrers, transfer));
    }

    @Override
    public Map<Long, List<Long>> missingReferences() {
        Journal journal = span == null ? new Journal(state, settings.url()) : span.journal;
        return journal.links().stream().collect(groupingBy(Link::referrer, mapping(Link::target, toList())));
    }

    @Override
    public void update(List<Entity> entities) {
        if (!entities.isEmpty()) {
            write(writing -> {
                writing.update(entities);
                return entities;
            });
        }
    }

    @Override
    public List<Long> referrers(Collection<Long> ids) {
        return read(() -> reading.referrers(ids)).stream()
                .map(entity -> requireNonNull(entity.id()))
                .toList();
    }

    @Override
    public void delete(Collection<Long> ids) {
        List<Long> present = retrieve(ids).stream()
                .map(entity -> requireNonNull(entity.id()))
                .toList();
        if (!present.isEmpty()) {
            write(writing -> {
                try {
                    Deletes.send(present, session);
                    return present;
                } finally {
                    reading.forgetRecords();
                }
            });
        }
    }

    @Override
    public StoreTraits traits() {
        return StoreTraits.SERVER;
    }

    @Override
    public Transaction begin() {
        if (span != null) {
            return new Inner();
        }
        WriterLock lock = mayWrite ? WriterLock.acquire(state, warnings) : null;
        try {
            Span started = new Span(lock, new Journal(state, settings.url()));
            if (mayWrite) {
                started.writing.recover();
            }
            span = started;
            return started;
        } finally {
            if (span == null && lock != null) {
                lock.close();
            }
        }
    }

    @Override
    public void close() {
        try (session) {
            if (span != null) {
                span.close();
            }
        }
    }

    private List<Entity> read(Supplier<List<Entity>> lookUp) {
        try {
            Map<Long, Entity> byId = new TreeMap<>();
            lookUp.get().forEach(stored -> byId.computeIfAbsent(stored.id(), id -> values.shown(stored)));
            return new ArrayList<>(byId.values());
        } finally {
            if (span == null) {
                reading.forget();
            }
        }
    }

    private <T> T write(Function<ServerWrites, T> step) {
        if (!mayWrite) {
            throw new StoreException(session + " was opened only to read");
        }
        try (Transaction transaction = begin()) {
            T result = step.apply(requireNonNull(span).writing);
            transaction.commit();
            return result;
        }
    }

    /** A transaction inside another has nothing to do. */
    private static class Inner implements Transaction {
        @Override
        public void commit() {}

        @Override
        public void close() {}
    }

    private final class Span extends Inner {
        private final @Nullable WriterLock lock;
        private final Journal journal;
        private final ServerWrites writing;

        Span(@Nullable WriterLock lock, Journal journal) {
            this.lock = lock;
            this.journal = journal;
            this.writing = new ServerWrites(
                    session, conventions, journal, new StateNote(state, "lost-inserts", settings.url()), warnings);
        }

        @Override
        public void close() {
            if (span == this) {
                span = null;
                reading.forget();
                if (lock != null) {
                    lock.close();
                }
            }
        }
    }
}
