package dev.grazer.model;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;

/** Where in a model file something is said about an entity. Every message about a model names both. */
record Place(SourceLocation where, String entity) {
    Place at(SourceLocation other) {
        return new Place(other, entity);
    }

    InputException fault(String problem) {
        return new InputException(where, about(problem));
    }

    void warn(Warnings warnings, String message) {
        warnings.warn(where, about(message));
    }

    private String about(String message) {
        return quote(entity) + ": " + message;
    }
}
