package dev.grazer.store;

import dev.grazer.text.GrazerException;
import org.jspecify.annotations.Nullable;

/** The store could not be reached or read, or it refused a write. */
public class StoreException extends GrazerException {
    public StoreException(String message) {
        super(message);
    }

    public StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
