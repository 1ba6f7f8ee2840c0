package dev.grazer.transform.python;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The values that stand for an object in Python, such as the text {@code 1.2} for a Decimal. Whenever that very value
 * goes back, Python gets the object. Once nothing here holds the value, Python is told to let go too.
 */
final class KeptObjects {
    private final Map<Key, Integer> numbers = new HashMap<>();
    private final ReferenceQueue<Value> dropped = new ReferenceQueue<>();

    void put(Value standIn, int number) {
        numbers.put(new Key(standIn, dropped), number);
    }

    @Nullable
    Integer numberOf(Value value) {
        return numbers.isEmpty() ? null : numbers.get(new Key(value, null));
    }

    /** The numbers of the objects that are no longer needed. Each is told once. */
    Value takeReleased() {
        List<Value> released = new ArrayList<>(0);
        for (Object key = dropped.poll(); key != null; key = dropped.poll()) {
            released.add(Value.of(Objects.requireNonNull(numbers.remove(key))));
        }
        return released.isEmpty() ? NullValue.NULL : new ListValue(released);
    }

    private static final class Key extends WeakReference<Value> {
        private final int hash;

        Key(Value value, @Nullable ReferenceQueue<Value> queue) {
            super(value, queue);
            hash = System.identityHashCode(value);
        }

        @Override
        public boolean equals(Object other) {
            return other == this || (other instanceof Key key && get() != null && key.refersTo(get()));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
