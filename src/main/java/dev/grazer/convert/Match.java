package dev.grazer.convert;

import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One try of a node on an element. It collects the variables, which count only if the node matches. */
public interface Match extends Warnings {
    /** Whether the pattern matches at the start of the text. If it does, its named groups are set. */
    boolean test(NodePattern pattern, String text);

    /** Like {@link #test}, but an absent pattern matches anything. */
    default boolean testIfGiven(@Nullable NodePattern pattern, String text) {
        return pattern == null || test(pattern, text);
    }

    /** A variable that this try has set, or null. */
    @Nullable
    Value get(String name);

    void set(String name, Value value);

    /** Returns false, and tells a trace why the node does not match although no pattern failed. */
    boolean reject(String reason);

    /** Like {@link Scope#dependOn}, for a try that looks at more than a name. */
    default void dependOn(Path file) {}

    /** Like {@link Scope#markUnrepeatable}. */
    default void markUnrepeatable() {}

    /** Warns, and names the data file and the node. */
    @Override
    void warn(String message);

    @Override
    void warn(SourceLocation where, String message);
}
