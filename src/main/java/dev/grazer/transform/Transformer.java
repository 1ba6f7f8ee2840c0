package dev.grazer.transform;

import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;

/** A function of a cfood's {@code transform}, with its parameters already read. Many threads call it. */
@FunctionalInterface
public interface Transformer {
    /**
     * Maps one value. A value that does not fit is an {@link dev.grazer.text.InputException} that quotes it; the scan
     * adds the data file and the node to that, and to warnings.
     */
    Value apply(Value input, Warnings warnings);
}
