package dev.grazer.convert;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map from names to things. Most scopes bind one or two names, for which a search beats hashing. */
final class Bindings<T> {
    private record Binding<T>(
            String name, T thing, @Nullable Binding<T> earlier) {}

    private static final int MOST_SEARCHED = 16;

    private @Nullable Binding<T> latest;
    private int count;
    private @Nullable Map<String, T> index;

    void put(String name, T thing) {
        latest = new Binding<>(name, thing, latest);
        if (index != null) {
            index.put(name, thing);
        } else if (++count > MOST_SEARCHED) {
            index = toMap();
        }
    }

    @Nullable
    T get(String name) {
        if (index != null) {
            return index.get(name);
        }
        for (Binding<T> binding = latest; binding != null; binding = binding.earlier()) {
            if (binding.name().equals(name)) {
                return binding.thing();
            }
        }
        return null;
    }

    Map<String, T> toMap() {
        Map<String, T> map = new HashMap<>();
        for (Binding<T> binding = latest; binding != null; binding = binding.earlier()) {
            map.putIfAbsent(binding.name(), binding.thing());
        }
        return map;
    }
}
