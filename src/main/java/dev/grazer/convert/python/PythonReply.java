package dev.grazer.convert.python;

import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** A reply from Python. It leaves out the parts that are empty. */
record PythonReply(MappingValue content) {
    List<Value> items(String part) {
        return content.get(part).orElse(null) instanceof ListValue list ? list.items() : List.of();
    }

    List<Path> paths(String part) {
        return items(part).stream().map(path -> Path.of(path.text())).toList();
    }

    void forEachEntry(String part, BiConsumer<String, Value> action) {
        if (content.get(part).orElse(null) instanceof MappingValue entries) {
            for (int i = 0; i < entries.size(); i++) {
                action.accept(entries.name(i), entries.value(i));
            }
        }
    }

    boolean says(String part) {
        return content.get(part).orElse(null) == BooleanValue.TRUE;
    }

    /** What {@code match} or {@code create_children} gave, if one of them ran and gave anything. */
    Optional<MappingValue> result() {
        return items("results").stream().findFirst().map(MappingValue.class::cast);
    }
}
