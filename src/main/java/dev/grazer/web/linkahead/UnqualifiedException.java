package dev.grazer.web.linkahead;

import dev.grazer.wire.Message;

/** Ends the check of one part of an entity. The other parts are still checked, so that one answer names every fault. */
final class UnqualifiedException extends RuntimeException {
    private final Message error;

    UnqualifiedException(Message error) {
        super(error.description(), null, false, false);
        this.error = error;
    }

    UnqualifiedException(String description) {
        this(Errors.other(description));
    }

    Message error() {
        return error;
    }
}
