package dev.grazer.web.login;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.grazer.store.LoginException;
import dev.grazer.store.linkahead.ServerSettings;
import dev.grazer.store.linkahead.ServerUser;
import dev.grazer.text.Names;
import dev.grazer.text.Warnings;
import java.net.InetAddress;
import java.time.InstantSource;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The entrance to a LinkAhead server, which checks the passwords itself. Its tokens never reach a browser. */
public final class ServerAuthenticator implements Authenticator {
    private static final int AT_ONCE = 4;
    private static final int MOST_WAITING = 64;

    private final ServerSettings server;
    private final Warnings warnings;
    private final SessionTable<LoggedIn> sessions =
            new SessionTable<>(user -> Names.fold(user.name()), InstantSource.system());

    /** Apart from the server's workers, which a flood of logins would use up. */
    private final ExecutorService asking =
            new ThreadPoolExecutor(AT_ONCE, AT_ONCE, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(MOST_WAITING));

    public ServerAuthenticator(ServerSettings server, Warnings warnings) {
        this.server = server;
        this.warnings = warnings;
    }

    @Override
    public CompletableFuture<Logins.Outcome> logIn(InetAddress from, String name, String password) {
        try {
            return CompletableFuture.supplyAsync(() -> ask(name, password), asking);
        } catch (RejectedExecutionException e) {
            return completedFuture(Logins.Refused.TOO_MANY);
        }
    }

    @Override
    public Optional<LoggedIn> find(String token) {
        return sessions.use(token, user -> true);
    }

    @Override
    public void logOut(String token) {
        sessions.end(token);
    }

    @Override
    public void close() {
        asking.shutdownNow();
    }

    private Logins.Outcome ask(String name, String password) {
        try {
            // The server refuses the writes that it does not permit, and has no notion of who may undo a crawl.
            LoggedIn user = new LoggedIn(name, UserRole.EDITOR, ServerUser.logIn(server, name, password, warnings));
            return new Logins.Accepted(name, sessions.open(user));
        } catch (LoginException wrong) {
            return Logins.Refused.WRONG;
        }
    }
}
