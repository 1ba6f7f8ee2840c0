package dev.grazer.sync.copy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.FileContents;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.linkahead.LinkAheadStore;
import dev.grazer.sync.copy.CopyLog.Copy;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Copies the Records and Files, in the order of their ids. A reference to a later batch is null at first, and is filled
 * in by an update once all are there. The same update brings over what has changed since an earlier copy.
 */
final class RecordCopy {
    private final CopiedRecords records;
    private final LinkAheadStore server;
    private final CopyLog log;
    private final IdTranslation ids;
    private final FileContents contents;
    private final Map<Long, String> refused = new TreeMap<>();
    private long inserted;
    private long updated;

    RecordCopy(CopiedRecords records, LinkAheadStore server, CopyLog log, IdTranslation ids, FileContents contents) {
        this.records = records;
        this.server = server;
        this.log = log;
        this.ids = ids;
        this.contents = contents;
    }

    long inserted() {
        return inserted;
    }

    long updated() {
        return updated;
    }

    /** The reasons, by the ids in the store. */
    Map<Long, String> refused() {
        return refused;
    }

    void run() {
        findCutOffBatch();
        // A round leaves over what has a parent that comes later, and what shared a batch with a refused entity.
        for (long before = -1; before != log.copies().size() + (long) refused.size(); ) {
            before = log.copies().size() + (long) refused.size();
            records.inBatches(it -> isOpen(it) && hasParents(it), this::insert);
        }
        records.inBatches(
                this::isOpen,
                orphans -> orphans.forEach(it -> refused.put(it.id(), "one of its parents is not copied")));
        for (long before = -1; before != updated + refused.size(); ) {
            before = updated + refused.size();
            records.inBatches(this::isOutOfDate, this::update);
        }
    }

    private boolean isOpen(Entity stored) {
        return !log.copies().containsKey(stored.id()) && !refused.containsKey(stored.id());
    }

    private boolean hasParents(Entity stored) {
        return stored.parents().stream().allMatch(parent -> ids.of(requireNonNull(parent.id())) != null);
    }

    private boolean isOutOfDate(Entity stored) {
        Copy copy = log.copies().get(stored.id());
        return copy != null && !refused.containsKey(stored.id()) && copy.digest() != ids.digest(stored);
    }

    private void findCutOffBatch() {
        List<Entity> batch = records.withIds(log.announced());
        if (batch.isEmpty()) {
            return;
        }
        IdTranslation together = ids.with(Set.copyOf(log.announced()));
        Set<Long> taken = log.copies().values().stream().map(Copy::id).collect(toSet());
        Map<Long, Copy> found = new HashMap<>();
        // A registered File may lack its properties still. It is found by its path, like any that the server has.
        server.findInserted(batch.stream().map(together::apply).toList(), taken)
                .forEach((temporary, id) -> found.put(-temporary, new Copy(id, 0)));
        log.note(found);
    }

    private void insert(List<Entity> candidates) {
        adoptFiles(candidates);
        List<Entity> batch = candidates.stream().filter(this::isOpen).toList();
        List<Long> own = batch.stream().map(Entity::id).toList();
        IdTranslation together = ids.with(Set.copyOf(own));
        log.announce(own);
        inserted += write(
                batch,
                together,
                () -> server.insert(batch.stream()
                        .map(it -> withContent(together.apply(it), it))
                        .toList()));
    }

    /** The store has only the contents that clients have uploaded to it. */
    private Entity withContent(Entity sent, Entity stored) {
        contents.find(requireNonNull(stored.id()), stored.checksum())
                .ifPresent(content -> sent.setFile(content.toString()).setChecksum(stored.checksum()));
        return sent;
    }

    private void adoptFiles(List<Entity> batch) {
        List<Entity> files = batch.stream().filter(it -> it.path() != null).toList();
        Map<String, Long> byPath = new HashMap<>();
        server.findFiles(files.stream().map(Entity::path).toList())
                .forEach(file -> byPath.put(pathKey(file), file.id()));
        if (byPath.isEmpty()) {
            return;
        }
        // Two Files of the store may differ in letter case alone. The second is left for the server to refuse.
        Set<Long> taken = log.copies().values().stream().map(Copy::id).collect(toCollection(HashSet::new));
        Map<Long, Copy> adopted = new HashMap<>();
        for (Entity file : files) {
            Long id = byPath.get(pathKey(file));
            if (id != null && taken.add(id)) {
                adopted.put(file.id(), new Copy(id, 0));
            }
        }
        log.note(adopted);
    }

    private static String pathKey(Entity file) {
        return Names.fold(requireNonNull(file.path())).replaceFirst("^/", "");
    }

    private void update(List<Entity> batch) {
        List<Entity> wanted = batch.stream().map(ids::apply).toList();
        List<Long> targets = wanted.stream().map(Entity::id).toList();
        Map<Long, Entity> stored = server.retrieve(targets).stream().collect(toMap(Entity::id, it -> it));
        List<Entity> merged = new ArrayList<>();
        for (int i = 0; i < batch.size(); i++) {
            Entity one = wanted.get(i);
            merged.add(over(requireNonNullElse(stored.get(one.id()), one), one));
        }
        updated += write(batch, ids, () -> {
            server.update(merged);
            return targets;
        });
    }

    /** What was added on the server stays. */
    private static Entity over(Entity stored, Entity wanted) {
        Entity merged = wanted.copy()
                .setName(wanted.name() != null ? wanted.name() : stored.name())
                .setDescription(wanted.description() != null ? wanted.description() : stored.description())
                .setPath(stored.path());
        stored.parents().stream()
                .filter(parent -> wanted.parents().stream().noneMatch(it -> Objects.equals(it.id(), parent.id())))
                .forEach(merged.parents()::add);
        Set<Long> given = wanted.properties().stream().map(Property::id).collect(toSet());
        stored.properties().stream().filter(use -> !given.contains(use.id())).forEach(merged.properties()::add);
        return merged;
    }

    /** Notes what the step has written, and what was refused. Returns how many were written. */
    private int write(List<Entity> batch, IdTranslation sentWith, Supplier<List<Long>> step) {
        Map<Integer, Long> written = new HashMap<>();
        try {
            step.get().forEach(id -> written.put(written.size(), id));
        } catch (RefusedEntitiesException refusal) {
            written.putAll(refusal.written());
            refusal.refused().forEach(it -> refused.put(batch.get(it.index()).id(), it.reason()));
        }
        Map<Long, Copy> copies = new HashMap<>();
        written.forEach(
                (place, id) -> copies.put(batch.get(place).id(), new Copy(id, sentWith.digest(batch.get(place)))));
        log.note(copies);
        return copies.size();
    }
}
