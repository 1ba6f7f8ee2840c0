package dev.grazer.sync.typed;

import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import org.jspecify.annotations.Nullable;

/** A fault that lies between units rather than in one. It may go away when one of them fails for another reason. */
public final class Disagreement extends InputException {
    public Disagreement(@Nullable SourceLocation where, String problem) {
        super(where, problem, null);
    }
}
