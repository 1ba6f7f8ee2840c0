package dev.grazer.store.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Remembers the scopes that were counted or read whole, such as {@code RECORD '101'}. Their entities are given up when
 * memory runs short, and then fetched again by id.
 */
final class Listings {
    /** About as many ids as one address holds. */
    private static final int IDS_PER_REQUEST = 400;

    private static final int INDEXED_AT_ONCE = 10_000;

    private final ServerQueries queries;
    private final Retrieval retrieval;
    private final Map<String, Long> counts = new HashMap<>();
    private final Map<String, Listing> listings = new HashMap<>();
    private final Set<String> restless = new HashSet<>();
    private final Map<Long, SoftReference<Entity>> entities = new HashMap<>();
    private final Set<String> etags = new HashSet<>();

    /**
     * What entities are looked up by.
     *
     * @param name equal for indexes that give equal keys
     */
    record Index(String name, Function<Entity, Stream<String>> keys) {}

    private record Listing(List<Long> ids, Map<String, Map<String, List<Long>>> byIndex) {}

    Listings(ServerQueries queries, Retrieval retrieval) {
        this.queries = queries;
        this.retrieval = retrieval;
    }

    long count(String scope) {
        return counts.computeIfAbsent(scope, absent -> queries.count(scope).total());
    }

    boolean has(String scope) {
        return listings.containsKey(scope);
    }

    /** Reads the scope page by page, unless that has been done. False if the server is too busy for pages to fit. */
    boolean tryToRead(String scope) {
        if (has(scope) || restless.contains(scope)) {
            return has(scope);
        }
        Optional<ServerQueries.Pages> pages = count(scope) == 0
                ? Optional.of(new ServerQueries.Pages(Set.of(), ""))
                : queries.list("FIND " + scope, this::remember);
        if (pages.isEmpty()) {
            restless.add(scope);
            etags.add("");
        } else {
            listings.put(scope, new Listing(List.copyOf(pages.get().ids()), new HashMap<>()));
            if (!pages.get().ids().isEmpty()) {
                etags.add(pages.get().etag());
            }
        }
        return pages.isPresent();
    }

    /** The entities of the scope that have one of the keys. It is read now if it has not been. */
    List<Entity> find(String scope, Index index, Collection<String> keys) {
        if (!tryToRead(scope)) {
            List<Entity> all = queries.unpaged("FIND " + scope).entities();
            all.forEach(this::remember);
            listings.put(scope, new Listing(all.stream().map(Entity::id).toList(), new HashMap<>()));
        }
        Listing listing = requireNonNull(listings.get(scope));
        Map<String, List<Long>> byKey =
                listing.byIndex().computeIfAbsent(index.name(), absent -> index(listing, index));
        return recall(keys.stream()
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                .distinct()
                .toList());
    }

    /** The entities as they are now. What was listed will do for as long as nobody has written to the database. */
    List<Entity> current(Collection<Long> ids) {
        boolean savesRequests = ids.stream().filter(entities::containsKey).count() > IDS_PER_REQUEST;
        boolean isCurrent = savesRequests
                && !etags.contains("")
                && etags.equals(Set.of(queries.count("RECORDTYPE").etag()));
        return isCurrent ? recall(ids) : retrieval.byId(ids);
    }

    void forget() {
        counts.clear();
        listings.clear();
        restless.clear();
        entities.clear();
        etags.clear();
    }

    private Map<String, List<Long>> index(Listing listing, Index index) {
        Map<String, List<Long>> byKey = new HashMap<>();
        List<Long> ids = listing.ids();
        for (int start = 0; start < ids.size(); start += INDEXED_AT_ONCE) {
            for (Entity entity : recall(ids.subList(start, Math.min(start + INDEXED_AT_ONCE, ids.size())))) {
                index.keys()
                        .apply(entity)
                        .forEach(key -> byKey.computeIfAbsent(key, absent -> new ArrayList<>(1))
                                .add(entity.id()));
            }
        }
        return byKey;
    }

    private List<Entity> recall(Collection<Long> ids) {
        List<Entity> found = new ArrayList<>();
        List<Long> missing = new ArrayList<>();
        for (Long id : ids) {
            SoftReference<Entity> kept = entities.get(id);
            Entity entity = kept == null ? null : kept.get();
            if (entity == null) {
                missing.add(id);
            } else {
                found.add(entity);
            }
        }
        found.addAll(retrieval.byId(missing));
        return found;
    }

    private void remember(Entity entity) {
        entities.put(entity.id(), new SoftReference<>(entity));
    }
}
