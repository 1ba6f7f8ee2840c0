package dev.grazer.service;

import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import java.util.Objects;
import org.slf4j.LoggerFactory;

/** Says in one line why something failed. */
public final class Reasons {
    private Reasons() {}

    /** Camel wraps a failure many times. The message for the user is Grazer's own, or else the innermost. */
    public static String of(Throwable failure) {
        LoggerFactory.getLogger(Reasons.class).debug("A failure", failure);
        Throwable cause = failure;
        while (!(cause instanceof GrazerException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError) {
            return "out of memory; allow more, for example with JAVA_OPTS=-Xmx4g";
        }
        String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        // An exchange's id would make each repetition of one failure look new.
        message = message.replaceAll("(\\.| on the exchange:| on) Exchange\\[[\\w-]*]", "");
        return Messages.oneLine(message.strip().replaceAll("\\s*\\R\\s*", " "));
    }
}
