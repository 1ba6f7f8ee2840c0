package dev.grazer.sync.typed;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The sizes of the calls to a store. They bound the entities that are in memory, or in one request, at a time. */
public final class Batches {
    public static final int READ = 10_000;
    public static final int WRITE = 1_000;

    private Batches() {}

    public static <T> List<List<T>> of(Collection<T> items, int size) {
        List<T> all = List.copyOf(items);
        List<List<T>> batches = new ArrayList<>();
        for (int start = 0; start < all.size(); start += size) {
            batches.add(all.subList(start, Math.min(start + size, all.size())));
        }
        return batches;
    }

    /** Asks for the keys a batch at a time, and hands over each entity that is found. */
    public static <K> void read(Collection<K> keys, Function<List<K>, List<Entity>> ask, Consumer<Entity> action) {
        for (List<K> batch : of(keys, READ)) {
            ask.apply(batch).forEach(action);
        }
    }

    /** The stored state of entities that were found before, in their order. */
    public static List<Entity> retrieve(Store store, List<Merged> entities) {
        Map<Long, Entity> byId = new HashMap<>();
        store.retrieve(entities.stream().map(Merged::storedId).toList())
                .forEach(stored -> byId.put(stored.id(), stored));
        List<Entity> ordered = new ArrayList<>(entities.size());
        for (Merged entity : entities) {
            Entity stored = byId.get(entity.storedId());
            if (stored == null) {
                throw new StoreException(entity.text() + " was deleted from the store during the crawl; crawl again");
            }
            String storedPath = stored.path();
            String path = storedPath == null || !store.traits().holdsFileContents()
                    ? null
                    : entity.first().path();
            // Another spelling of the same path is no change.
            ordered.add(
                    storedPath != null && path != null && store.conventions().isSamePath(storedPath, path)
                            ? stored.setPath(path)
                            : stored);
        }
        return ordered;
    }
}
