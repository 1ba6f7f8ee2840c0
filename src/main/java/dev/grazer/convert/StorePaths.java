package dev.grazer.convert;

import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;

/** The paths that Files have in a store, which use {@code /} on every system. */
final class StorePaths {
    private StorePaths() {}

    /** A path with a leading slash stays as it is. Any other gets one, and loses its empty, . and .. steps. */
    static Value absolute(Value written) {
        if (written.isNull() || written instanceof Reference) {
            return written;
        }
        String path = written.text();
        if (path.startsWith("/")) {
            return written;
        }
        if (!path.startsWith(".") && !path.endsWith("/") && !path.contains("/.") && !path.contains("//")) {
            return Value.of("/" + path);
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : path.split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return Value.of("/" + String.join("/", steps));
    }
}
