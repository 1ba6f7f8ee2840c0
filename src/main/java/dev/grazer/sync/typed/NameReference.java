package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import dev.grazer.text.value.Reference;

/**
 * A text in a reference property.
 *
 * @param type the datatype of one such value
 */
public record NameReference(String name, Datatype type) implements Reference {
    /** What this shares with the references that differ only in letter case. */
    public NameReference folded() {
        return new NameReference(Names.fold(name), type);
    }

    @Override
    public String text() {
        return quote(name);
    }
}
