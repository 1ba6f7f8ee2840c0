package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Version;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.wire.Message;
import dev.grazer.wire.WireEntity;
import java.util.List;
import java.util.function.Function;

/** Answers the flag {@code H}: each version holds the one before or after it, as far as they go. */
final class VersionHistory {
    /** The Python client reads no XML that is nested more than 256 deep. */
    private static final int DEEPEST = 250;

    private final ServedStore store;
    private final long id;
    private boolean isComplete = true;

    private VersionHistory(ServedStore store, long id) {
        this.store = store;
        this.id = id;
    }

    static void addTo(WireEntity stored, ServedStore store) {
        Entity entity = stored.entity();
        Version own = entity.version();
        if (own == null) {
            return;
        }
        VersionHistory history = new VersionHistory(store, Catalog.idOf(entity));
        entity.setVersion(with(own, history.beyond(own, true, DEEPEST), history.beyond(own, false, DEEPEST)));
        stored.setCompleteHistory(history.isComplete);
        if (!history.isComplete) {
            stored.messages()
                    .add(Message.warning(
                            0, "Only " + DEEPEST + " versions are shown each way. Retrieve the farthest to see more."));
        }
    }

    private List<Version> beyond(Version version, boolean backwards, int depth) {
        Function<Version, List<Version>> neighbours = backwards ? Version::predecessors : Version::successors;
        if (depth == 0) {
            isComplete &= neighbours.apply(version).isEmpty();
            return List.of();
        }
        return neighbours.apply(version).stream()
                .flatMap(near -> store.retrieve(new VersionReference(id, near.id())).stream())
                .map(entity -> requireNonNull(entity.version()))
                .map(near -> backwards
                        ? with(near, beyond(near, true, depth - 1), List.of())
                        : with(near, List.of(), beyond(near, false, depth - 1)))
                .toList();
    }

    private static Version with(Version own, List<Version> predecessors, List<Version> successors) {
        return new Version(own.id(), own.date(), own.username(), own.isHead(), predecessors, successors);
    }
}
