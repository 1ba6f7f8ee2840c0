package dev.grazer.convert.hdf5;

import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts links or attributes in the order of their creation, and those for which that is not tracked by name. */
final class Listing<T> {
    static final long NOT_TRACKED = 0;

    private record Entry<T>(long order, String name, T thing) {}

    private final List<Entry<T>> entries = new ArrayList<>();

    void add(long order, String name, T thing) {
        entries.add(new Entry<>(order, name, thing));
    }

    Map<String, T> inOrder() {
        entries.sort(Comparator.<Entry<T>>comparingLong(Entry::order).thenComparing(Entry::name, Names.BY_CODE_POINT));
        Map<String, T> byName = new LinkedHashMap<>();
        for (Entry<T> entry : entries) {
            DamagedFileException.unless(byName.put(entry.name(), entry.thing()) == null, "a name occurs twice");
        }
        return byName;
    }
}
