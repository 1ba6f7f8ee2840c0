package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.StoreException;
import dev.grazer.store.linkahead.ServerFault.Kind;
import dev.grazer.store.linkahead.Transport.Call;
import dev.grazer.wire.Request;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * Writes one batch, in ever smaller parts if the server fails on it without saying why. Once an entity is found to be
 * refused, no more is sent of its file, or of what needs it.
 */
final class BatchHalving {
    /** A server may crash by chance, so what cannot be parted is tried this often before it counts as refused. */
    private static final int TRIES_OF_ONE = 3;

    /** If so many Files without content are refused one by one, all are taken to be. */
    private static final int SAMPLED_FILES = 3;

    private final Session session;
    private final BiFunction<RequestBatch, BackOff, Map<Long, Long>> sender;
    private final WriteResult result;
    private final Set<Long> leftOut = new HashSet<>();
    private final Set<String> refusedSources = new HashSet<>();
    private boolean hasCrashed;
    private boolean hasSampledFiles;
    private int outages;

    /** The sender writes a batch whole or not at all, and gives the ids that its entities have then. */
    BatchHalving(Session session, BiFunction<RequestBatch, BackOff, Map<Long, Long>> sender, WriteResult result) {
        this.session = session;
        this.sender = sender;
        this.result = result;
    }

    void write(RequestBatch whole) {
        RequestBatch batch = sendable(whole.after(result.written()));
        if (batch.size() == 0) {
            return;
        }
        Optional<RequestBatch> part = batch.firstPart();
        if (part.isEmpty() || !FileUploads.areTooMany(batch.entities())) {
            try {
                BackOff backOff = part.isEmpty() ? BackOff.upTo(TRIES_OF_ONE, 2) : BackOff.upTo(hasCrashed ? 1 : 2, 1);
                result.written().putAll(sender.apply(batch, backOff));
                return;
            } catch (ServerFault fault) {
                if (isSettled(fault, batch, part.isPresent())) {
                    return;
                }
            }
        }
        write(part.orElseThrow());
        write(batch);
    }

    /** False if the batch is to be halved. */
    private boolean isSettled(ServerFault fault, RequestBatch batch, boolean canBeHalved) {
        Kind kind = fault.kind();
        if (kind == Kind.PASSING || (kind == Kind.TIMED_OUT && !canBeHalved)) {
            throw fault;
        }
        hasCrashed |= kind == Kind.CRASHED;
        // A firewall that minds one value may answer 403 or cut the connection, just as if it minded every write.
        boolean mayBeGeneral = kind == Kind.CRASHED || kind == Kind.LOST || kind == Kind.REFUSED;
        if (mayBeGeneral && awaitWrites(session, fault, batch.entities()) && ++outages <= TRIES_OF_ONE) {
            write(batch);
        } else if (!fault.culprits().isEmpty()) {
            refuse(batch, fault.culprits());
        } else if (!canBeHalved) {
            refuse(batch, Refusals.withoutReason(batch.entities(), fault));
        } else {
            return (mayBeGeneral || kind == Kind.INVALID) && refusesBareFiles(batch);
        }
        return true;
    }

    /**
     * Waits until the server takes an insert of nothing, and tells whether that took a while. One that goes on failing
     * even that is down, and no entity is to blame.
     */
    static boolean awaitWrites(Session session, ServerFault failure, List<Entity> unwritten) {
        BackOff backOff = new BackOff();
        Call nothing = new Call("POST", Address.ENTITY, new Request(Request.INSERT, List.of()).toBytes(), null);
        try {
            backOff.run(() -> session.send(nothing));
        } catch (ServerFault fault) {
            if (fault.kind().mayPass() || fault.kind() == failure.kind()) {
                throw new StoreException(
                        fault.getMessage() + "; it takes no writes at all" + Refusals.adviceOnFiles(unwritten), fault);
            }
        }
        return backOff.hasFailed();
    }

    /** A real server refuses them all, and halving would find that out for each. */
    private boolean refusesBareFiles(RequestBatch batch) {
        List<Entity> files =
                batch.entities().stream().filter(Refusals::isBareFile).toList();
        List<Entity> sample = files.stream()
                .filter(file -> batch.needs(file).isEmpty())
                .limit(SAMPLED_FILES)
                .toList();
        if (hasSampledFiles || sample.isEmpty()) {
            return false;
        }
        hasSampledFiles = true;
        for (Entity file : sample) {
            write(batch.only(file::equals));
            if (result.written().containsKey(file.id())) {
                return false;
            }
        }
        files.forEach(file -> result.refused().putIfAbsent(file.id(), Refusals.ofBareFile(file, session)));
        refuse(batch, Map.of());
        return true;
    }

    /** The rest of the batch stays unwritten, for the caller to send again without the files that are at fault. */
    private void refuse(RequestBatch batch, Map<Long, String> reasons) {
        result.refused().putAll(reasons);
        for (Entity entity : batch.entities()) {
            Origin origin = entity.origin();
            leftOut.add(requireNonNull(entity.id()));
            if (origin != null && result.refused().containsKey(entity.id())) {
                refusedSources.add(origin.file());
            }
        }
    }

    private RequestBatch sendable(RequestBatch batch) {
        for (int before = 0; before != leftOut.size(); ) {
            before = leftOut.size();
            for (Entity entity : batch.entities()) {
                Origin origin = entity.origin();
                if ((origin != null && refusedSources.contains(origin.file()))
                        || batch.needs(entity).stream().anyMatch(leftOut::contains)) {
                    leftOut.add(requireNonNull(entity.id()));
                }
            }
        }
        return batch.only(entity -> !leftOut.contains(entity.id()));
    }
}
