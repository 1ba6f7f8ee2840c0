package dev.grazer.web.login;

import dev.grazer.text.Limit;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Who is logged in. Sessions live in memory, so they end with the server at the latest. Any thread may use it. */
public final class Sessions {
    private static final Limit IDLE_MINUTES = new Limit("session-idle-minutes", 60);
    private static final Limit HOURS = new Limit("session-hours", 24);
    private static final Limit OF_ONE_USER = new Limit("sessions-per-user", 1_000);

    private final Users users;
    private final InstantSource clock;
    private final Duration idleTime = Duration.ofMinutes(IDLE_MINUTES.intValue());
    private final Duration lifetime = Duration.ofHours(HOURS.intValue());
    private final int mostOfOneUser = OF_ONE_USER.intValue();
    private final SecureRandom random = new SecureRandom();

    /** The one that has been idle for longest comes first. */
    private final Map<String, Session> byToken = new LinkedHashMap<>();

    private record Session(Account account, Instant opened, Instant used) {}

    public Sessions(Users users, InstantSource clock) {
        this.users = users;
        this.clock = clock;
    }

    /** The name of the user whose session this token keeps alive; empty if there is no such session, or no longer. */
    public synchronized Optional<String> use(String token) {
        Session session = byToken.remove(token);
        Instant now = clock.instant();
        if (session == null || hasRunOut(session, now) || !users.isCurrent(session.account())) {
            return Optional.empty();
        }
        byToken.put(token, new Session(session.account(), session.opened(), now));
        return Optional.of(session.account().name());
    }

    public synchronized void end(String token) {
        byToken.remove(token);
    }

    /** Starts a session and returns its token. */
    synchronized String open(Account account) {
        Instant now = clock.instant();
        byToken.values().removeIf(session -> hasRunOut(session, now));
        List<String> own = byToken.entrySet().stream()
                .filter(entry -> entry.getValue().account().name().equals(account.name()))
                .map(Map.Entry::getKey)
                .toList();
        if (own.size() >= mostOfOneUser) {
            byToken.remove(own.get(0));
        }
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        byToken.put(token, new Session(account, now, now));
        return token;
    }

    private boolean hasRunOut(Session session, Instant now) {
        return !now.isBefore(session.used().plus(idleTime))
                || !now.isBefore(session.opened().plus(lifetime));
    }
}
