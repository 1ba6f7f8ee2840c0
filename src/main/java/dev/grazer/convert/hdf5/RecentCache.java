package dev.grazer.convert.hdf5;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the few things that were last asked for. */
final class RecentCache<K, V> {
    private final Map<K, V> byAge;
    private final int capacity;

    RecentCache(int capacity) {
        this.byAge = new LinkedHashMap<>(capacity, 1, true);
        this.capacity = capacity;
    }

    V get(K key, Supplier<V> read) {
        V known = byAge.get(key);
        if (known != null) {
            return known;
        }
        V fresh = read.get();
        byAge.put(key, fresh);
        if (byAge.size() > capacity) {
            byAge.remove(byAge.keySet().iterator().next());
        }
        return fresh;
    }
}
