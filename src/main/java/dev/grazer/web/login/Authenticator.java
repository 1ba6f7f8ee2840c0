package dev.grazer.web.login;

import dev.grazer.store.UserStore;
import java.net.InetAddress;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Where users log in, and what they get for it. Any thread may use it, and no method waits. */
public interface Authenticator extends AutoCloseable {
    CompletableFuture<Logins.Outcome> logIn(InetAddress from, String name, String password);

    /** Whose session this token keeps alive; empty if there is no such session, or no longer. */
    Optional<LoggedIn> find(String token);

    void logOut(String token);

    @Override
    void close();

    /** A user with a session. */
    record LoggedIn(String name, UserRole role, UserStore store) {}
}
