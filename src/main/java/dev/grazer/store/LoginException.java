package dev.grazer.store;

/** A login is wrong or missing, or its session has ended. */
public final class LoginException extends StoreException {
    public LoginException(String message) {
        super(message);
    }
}
