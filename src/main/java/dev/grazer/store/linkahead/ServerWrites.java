package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.toMap;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.Journal.Link;
import dev.grazer.text.Warnings;
import dev.grazer.wire.XmlCharacters;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The writes of one holder of the lock. A server cannot undo them, so each fault says what has been written. */
final class ServerWrites {
    private final Session session;
    private final ServerLookups reading;
    private final ServerLimits limits;
    private final Journal journal;
    private final Inserts inserts;
    private final Updates updates;

    ServerWrites(
            Session session, ServerConventions conventions, Journal journal, StateNote lateInserts, Warnings warnings) {
        this.session = session;
        this.reading = conventions.reading();
        this.limits = conventions.limits();
        this.journal = journal;
        InsertOutcome traces = new InsertOutcome(reading, conventions.values());
        this.inserts = new Inserts(session, traces, journal, new LateInserts(lateInserts, traces, session), warnings);
        this.updates = new Updates(session, reading, conventions.values());
    }

    /** Brings the journal up to date with the server. */
    void recover() {
        inserts.settleEarlier();
        Map<Long, Set<Long>> targets = targetsOf(reading.withIds(journal.links().stream()
                .flatMap(link -> Stream.of(link.referrer(), link.target()))
                .toList()));
        journal.setLinks(journal.links().stream()
                .filter(link -> targets.containsKey(link.referrer()) && targets.containsKey(link.target()))
                .filter(link -> !isMade(link, targets))
                .toList());
    }

    List<Long> insert(List<Entity> entities, Map<Long, List<Long>> referrers, FileTransfer transfer) {
        for (Entity entity : entities) {
            if (entity.id() != null && entity.id() >= 0) {
                throw new StoreException(Refusals.describe(entity) + " has an id already, so it cannot be inserted");
            }
        }
        return write(entities, transfer, (outgoing, result) -> {
            RequestBatch batch = new RequestBatch(outgoing, referrers);
            if (transfer.registerIn() != null) {
                insertRegistering(batch, transfer, result);
            } else {
                inserts.insert(batch, result);
            }
        });
    }

    void update(List<Entity> entities) {
        write(entities, FileTransfer.NONE, this::replace);
    }

    /** A registered File is bare. It gets its parents before anything refers to it, and its new targets after. */
    private void insertRegistering(RequestBatch batch, FileTransfer transfer, WriteResult result) {
        List<Entity> files = batch.only(entity -> entity.file() != null && entity.checksum() == null)
                .entities();
        WriteResult registered = new WriteResult();
        new FileRegistration(transfer, session, reading, registered).register(files);
        Map<Long, Long> ids = registered.written();
        List<Entity> linked =
                files.stream().filter(file -> ids.containsKey(file.id())).toList();
        complete(linked, ids, result);
        if (!result.hasRefusals()) {
            linked.stream()
                    .filter(file -> batch.needs(file).isEmpty())
                    .forEach(file -> result.written().put(file.id(), ids.get(file.id())));
        }
        result.refused().putAll(registered.refused());
        if (!result.hasRefusals()) {
            inserts.insert(batch.after(ids), result);
        }
        if (!result.hasRefusals()) {
            result.written().putAll(ids);
            complete(files.stream().filter(file -> !batch.needs(file).isEmpty()).toList(), result.written(), result);
        }
    }

    /** Updates registered Files, but for their references to entities that have no ids yet. */
    private void complete(List<Entity> files, Map<Long, Long> ids, WriteResult result) {
        List<Entity> stored = files.stream()
                .map(file -> OutgoingEntities.withoutNewTargets(OutgoingEntities.redirect(file, ids))
                        .setId(ids.get(file.id()))
                        .setFile(null))
                .toList();
        WriteResult updated = new WriteResult();
        replace(stored, updated);
        for (Entity file : files) {
            Optional.ofNullable(updated.refused().get(ids.get(file.id())))
                    .ifPresent(reason -> result.refused().put(file.id(), reason));
        }
    }

    private void replace(List<Entity> outgoing, WriteResult result) {
        updates.update(outgoing, result);
        Map<Long, Set<Long>> targets = targetsOf(outgoing.stream()
                .filter(entity -> result.written().containsKey(entity.id()))
                .toList());
        journal.setLinks(
                journal.links().stream().filter(link -> !isMade(link, targets)).toList());
    }

    private List<Long> write(List<Entity> entities, FileTransfer transfer, BiConsumer<List<Entity>, WriteResult> step) {
        WriteResult result = new WriteResult();
        List<Entity> outgoing;
        try {
            outgoing = OutgoingEntities.of(entities, reading.definitions());
            for (Entity entity : outgoing) {
                problem(entity, transfer)
                        .ifPresent(problem -> result.refused()
                                .put(entity.id(), Refusals.describe(entity) + " cannot be sent: " + problem));
            }
            if (!result.hasRefusals()) {
                step.accept(outgoing, result);
            }
        } catch (StoreException fault) {
            throw new StoreException(fault.getMessage() + "; " + writtenSoFar(), fault);
        } finally {
            if (entities.stream().anyMatch(ServerLookups::isDefinition)) {
                reading.forget();
            } else {
                reading.forgetRecords();
            }
        }
        if (result.hasRefusals()) {
            throw result.toException(outgoing, writtenSoFar());
        }
        return result.idsOf(outgoing);
    }

    /** What a server has stored already is not held to the known limits. */
    private Optional<String> problem(Entity entity, FileTransfer transfer) {
        boolean isNew = Objects.requireNonNull(entity.id()) < 0;
        return XmlCharacters.problem(entity)
                .or(() -> isNew ? limits.ofEntity(entity) : Optional.empty())
                .or(() -> prepareContent(entity, transfer));
    }

    /** Afterwards a File has a local file if that is to be sent, and a checksum too if it is to be uploaded. */
    private static Optional<String> prepareContent(Entity entity, FileTransfer transfer) {
        boolean isFile = entity.role() == Role.FILE && entity.path() != null;
        if (isFile && entity.file() != null && entity.checksum() != null) {
            return FileUploads.measure(entity);
        }
        entity.setFile(null);
        if (!isFile || !transfer.sendsFiles()) {
            return Optional.empty();
        }
        Optional<Path> local = transfer.locate(entity);
        if (local.isEmpty()) {
            return Optional.of(
                    "its path leads to no file in the data folder, so there is no content to give the server");
        }
        entity.setFile(local.get().toString()).setChecksum(null);
        return transfer.uploads() ? FileUploads.measure(entity) : Optional.empty();
    }

    private String writtenSoFar() {
        return inserts.written() + updates.written() == 0
                ? "nothing was written before"
                : "what was written before stays: " + inserts.written() + " inserted, " + updates.written()
                        + " updated";
    }

    private static Map<Long, Set<Long>> targetsOf(List<Entity> entities) {
        return entities.stream()
                .collect(toMap(
                        Entity::id, entity -> Set.copyOf(OutgoingEntities.targets(entity)), (first, again) -> first));
    }

    private static boolean isMade(Link link, Map<Long, Set<Long>> targets) {
        return targets.getOrDefault(link.referrer(), Set.of()).contains(link.target());
    }
}
