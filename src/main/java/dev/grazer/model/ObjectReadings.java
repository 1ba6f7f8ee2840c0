package dev.grazer.model;

import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which objects of a JSON schema are being read, and which have been. It keeps {@code $ref} from going in circles. */
final class ObjectReadings {
    private static final Limit DEPTH = new Limit("schema-depth", 300);

    private final int deepest = DEPTH.intValue();
    private final Deque<Reading> unfinished = new ArrayDeque<>();
    private final Map<Reading, Integer> replacementsBefore = new HashMap<>();

    private record Reading(
            SourceLocation schema,
            String name,
            @Nullable String description,
            @Nullable String pattern) {}

    /**
     * Starts to read an object, unless that was done in the same way before and no entity has been replaced since.
     * Types that hold each other would otherwise be read once for every path between them.
     *
     * @return whether the object must be read, and then {@link #finish}ed
     */
    boolean start(SchemaElement object, @Nullable String description, @Nullable String pattern, int replacements) {
        Reading reading = new Reading(object.schema().where(), object.name(), description, pattern);
        Integer before = replacementsBefore.put(reading, replacements);
        if (before != null && before == replacements) {
            return false;
        }
        if (unfinished.size() >= deepest) {
            throw DEPTH.exceeded("levels of objects in a schema once its references are followed")
                    .orAt(reading.schema());
        }
        unfinished.push(reading);
        return true;
    }

    void finish() {
        unfinished.pop();
    }

    boolean isUnfinished(SchemaElement element) {
        SourceLocation schema = element.schema().where();
        return unfinished.stream()
                .anyMatch(reading -> reading.name().equals(element.name())
                        && reading.schema().equals(schema));
    }

    /** The name of a pattern that holds itself. Without a title it would get a longer one at each level. */
    Optional<String> enclosingPattern(SchemaElement entry) {
        SourceLocation schema = entry.schema().where();
        return unfinished.stream()
                .takeWhile(reading -> reading.pattern() != null)
                .filter(reading -> reading.schema().equals(schema))
                .map(Reading::name)
                .findFirst();
    }
}
