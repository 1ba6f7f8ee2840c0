package dev.grazer.web.login;

import java.time.InstantSource;
import java.util.Optional;

/** Which users of the embedded store are logged in. A new password ends a user's sessions. Any thread may use it. */
public final class Sessions {
    private final Users users;
    private final SessionTable<Account> table;

    public Sessions(Users users, InstantSource clock) {
        this.users = users;
        this.table = new SessionTable<>(Account::name, clock);
    }

    /** The name of the user whose session this token keeps alive; empty if there is no such session, or no longer. */
    public Optional<String> use(String token) {
        return accountOf(token).map(Account::name);
    }

    /** The same user as they are now, since a role can change during a session. */
    Optional<Account> accountOf(String token) {
        return table.use(token, users::isCurrent).flatMap(account -> users.find(account.name()));
    }

    public void end(String token) {
        table.end(token);
    }

    /** Starts a session and returns its token. */
    String open(Account account) {
        return table.open(account);
    }
}
