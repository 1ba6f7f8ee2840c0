package dev.grazer.convert.hdf5;

import dev.grazer.convert.Converter;
import dev.grazer.convert.ElementPatterns;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.element.Element;
import dev.grazer.text.value.Value;

/** Matches a group or an array by its name. Neither has a value to show. */
abstract class H5ElementConverter<E extends Element> implements Converter<E> {
    private static final Value NO_TEXT = Value.of("");

    private final Class<E> elementType;
    private final ElementPatterns patterns;

    H5ElementConverter(Class<E> elementType, NodeSettings node) {
        this.elementType = elementType;
        this.patterns = ElementPatterns.of(node);
    }

    @Override
    public Class<E> elementType() {
        return elementType;
    }

    @Override
    public boolean matches(E element, Match match) {
        return patterns.matches(element.name(), NO_TEXT, match);
    }
}
