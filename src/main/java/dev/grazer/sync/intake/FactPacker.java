package dev.grazer.sync.intake;

import dev.grazer.sync.typed.Fact;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Keeps facts in little memory. The rows of a table differ only in their values, so they share one layout: the same
 * facts without values.
 */
final class FactPacker {
    /** Records that share a layout come close together, so older layouts can be forgotten. */
    private static final int REMEMBERED = 10_000;

    private final Map<List<Fact>, List<Fact>> layouts = new HashMap<>();

    List<Fact> pack(List<Fact> facts) {
        if (facts.isEmpty()) {
            return List.of();
        }
        Value[] values = new Value[facts.size()];
        List<Fact> layout = new ArrayList<>(facts.size());
        for (Fact fact : facts) {
            values[layout.size()] = fact.value();
            layout.add(fact.withValue(NullValue.NULL));
        }
        if (layouts.size() == REMEMBERED) {
            layouts.clear();
        }
        return new Packed(layouts.computeIfAbsent(layout, Function.identity()), values);
    }

    private static final class Packed extends AbstractList<Fact> {
        private final List<Fact> layout;
        private final Value[] values;

        Packed(List<Fact> layout, Value[] values) {
            this.layout = layout;
            this.values = values;
        }

        @Override
        public Fact get(int index) {
            return layout.get(index).withValue(values[index]);
        }

        @Override
        public int size() {
            return values.length;
        }
    }
}
