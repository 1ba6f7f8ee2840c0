package dev.grazer.web.login;

import dev.grazer.store.sqlite.SearchIndexKeeper;
import dev.grazer.store.sqlite.StorePool;
import java.net.InetAddress;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The entrance to the embedded store, for its own users. */
public record StoreAuthenticator(StorePool pool, SearchIndexKeeper keeper, Logins logins, Sessions sessions)
        implements Authenticator {
    @Override
    public CompletableFuture<Logins.Outcome> logIn(InetAddress from, String name, String password) {
        return logins.attempt(from, name, password);
    }

    @Override
    public Optional<LoggedIn> find(String token) {
        return sessions.accountOf(token).map(user -> new LoggedIn(user.name(), user.role(), pool.of(user.name())));
    }

    @Override
    public void logOut(String token) {
        sessions.end(token);
    }

    @Override
    public void close() {
        logins.close();
        keeper.close();
        pool.close();
    }
}
