package dev.grazer.convert;

import dev.grazer.element.Element;
import java.util.Optional;
import java.util.Set;

/** A converter that only matches and yields children, and leaves all records to its node. */
public interface ReadingConverter<E extends Element> extends Converter<E> {
    @Override
    default Optional<Set<String>> recordKeys() {
        return Optional.of(Set.of());
    }
}
