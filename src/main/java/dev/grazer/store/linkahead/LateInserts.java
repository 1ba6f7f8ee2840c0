package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps an eye on the inserts that were given up for lost, since a server may commit one even after that. */
final class LateInserts {
    private static final Duration WATCHED_FOR = Duration.ofDays(1);
    private static final int SHOWN_IDS = 10;

    private final StateNote file;
    private final InsertOutcome traces;
    private final Session session;
    private List<GivenUp> watched;

    /**
     * One insert that did not arrive.
     *
     * @param since in milliseconds since 1970
     * @param repeated the ids of the equal entities that were inserted in its place
     */
    record GivenUp(Journal.Insert insert, long since, List<Long> repeated) {
        GivenUp {
            Objects.requireNonNull(insert);
            repeated = List.copyOf(repeated);
        }
    }

    record Content(List<GivenUp> inserts) {
        Content {
            inserts = List.copyOf(inserts);
        }
    }

    LateInserts(StateNote file, InsertOutcome traces, Session session) {
        this.file = file;
        this.traces = traces;
        this.session = session;
        this.watched = file.read(Content.class).map(Content::inserts).orElse(List.of());
    }

    void add(Journal.Insert lost) {
        save(Stream.concat(watched.stream(), Stream.of(new GivenUp(lost, System.currentTimeMillis(), List.of())))
                .toList());
    }

    void noteInserted(RequestBatch batch, Map<Long, Long> ids) {
        save(watched.stream()
                .map(lost -> {
                    Set<List<String>> contents = lost.insert().batch().entities().stream()
                            .map(this::content)
                            .collect(toSet());
                    Stream<Long> equal = batch.entities().stream()
                            .filter(entity -> ids.containsKey(entity.id()) && contents.contains(content(entity)))
                            .map(entity -> ids.get(entity.id()));
                    return new GivenUp(
                            lost.insert(),
                            lost.since(),
                            Stream.concat(lost.repeated().stream(), equal).toList());
                })
                .toList());
    }

    /** Describes each insert that the server has twice by now. It does so once. */
    List<String> findCopies() {
        List<String> reports = new ArrayList<>();
        List<GivenUp> left = new ArrayList<>();
        for (GivenUp lost : watched) {
            RequestBatch batch = lost.insert().batch();
            boolean mayBeThere = !lost.repeated().isEmpty()
                    && traces.countEntities() - lost.insert().countBefore()
                            >= (long) batch.size() + lost.repeated().size();
            Map<Long, Long> late = mayBeThere ? traces.find(batch, Set.copyOf(lost.repeated())) : Map.of();
            if (late.size() == batch.size()) {
                reports.add(report(batch, late));
            } else if (System.currentTimeMillis() - lost.since() < WATCHED_FOR.toMillis()) {
                left.add(lost);
            }
        }
        save(left);
        return reports;
    }

    private String report(RequestBatch batch, Map<Long, Long> late) {
        Entity first = batch.entities().get(0);
        return Refusals.source(first) + session
                + " has written a batch long after it was given up for lost, and so twice;"
                + " the duplicates of " + Refusals.describe(first) + " and the entities inserted with it have the ids "
                + late.values().stream()
                        .sorted()
                        .limit(SHOWN_IDS)
                        .map(String::valueOf)
                        .collect(joining(", "))
                + (late.size() > SHOWN_IDS
                        ? " and " + (late.size() - SHOWN_IDS) + " more, up to " + Collections.max(late.values())
                        : "");
    }

    private List<String> content(Entity entity) {
        return ComparableEntity.of(entity, traces.values()).content();
    }

    private void save(List<GivenUp> now) {
        if (!now.equals(watched)) {
            watched = now;
            file.write(now.isEmpty() ? null : new Content(now));
        }
    }
}
