package dev.grazer.transform;

import dev.grazer.text.InputException;

/** A function lacks a required parameter. That is a mistake whatever the variables in the others turn out to be. */
public final class MissingParameter extends InputException {
    public MissingParameter(String problem) {
        super(problem);
    }
}
