package dev.grazer.element;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;

/** A named value from inside a file. */
public sealed interface ValueElement extends Element permits DictElement, ListElement, ScalarElement {
    Value value();

    /** The element of the kind that fits the value. */
    static ValueElement of(String name, Value value) {
        if (value instanceof MappingValue mapping) {
            return new DictElement(name, mapping, false);
        }
        if (value instanceof ListValue list) {
            return new ListElement(name, list);
        }
        return new ScalarElement(name, ScalarElement.Kind.of(value), value);
    }
}
