package dev.grazer.text.schema;

import dev.grazer.text.value.Value;
import java.util.Optional;

/** A schema as one of the two libraries has read it. Threads may share it. */
interface Validator {
    Optional<Violation> firstViolation(Value data);
}
