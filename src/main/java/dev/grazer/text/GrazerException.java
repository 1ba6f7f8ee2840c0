package dev.grazer.text;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user. It is shown without a stack trace. */
public class GrazerException extends RuntimeException {
    public GrazerException(String message) {
        super(message);
    }

    public GrazerException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
