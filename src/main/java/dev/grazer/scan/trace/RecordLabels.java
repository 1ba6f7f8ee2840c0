package dev.grazer.scan.trace;

import dev.grazer.convert.RecordDraft;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;

/** Calls the n-th record that is made under a key {@code KEY_n}. */
final class RecordLabels {
    private final Map<String, Long> counts = new HashMap<>();
    private final Map<RecordDraft, String> labels = new WeakHashMap<>();

    String of(RecordDraft record) {
        return labels.computeIfAbsent(record, made -> made.key() + "_" + counts.merge(made.key(), 1L, Long::sum));
    }

    /** The value as Python would write it, with each record as its label in angle brackets. */
    String show(Value value) {
        if (value instanceof RecordDraft record) {
            return "<" + of(record) + ">";
        }
        return value instanceof ListValue list
                ? list.items().stream().map(this::show).collect(Collectors.joining(", ", "[", "]"))
                : value.repr();
    }
}
