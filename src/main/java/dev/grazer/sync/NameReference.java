package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import dev.grazer.text.value.Reference;

/**
 * A text in a reference property.
 *
 * @param type the datatype of one such value
 */
record NameReference(String name, Datatype type) implements Reference {
    /** What this shares with the references that differ only in letter case. */
    NameReference folded() {
        return new NameReference(Names.fold(name), type);
    }

    @Override
    public String text() {
        return quote(name);
    }
}
