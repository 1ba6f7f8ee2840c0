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
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Sessions by their tokens. They live in memory, so they end with the server at the latest. Any thread may use it.
 *
 * @param <U> what is kept of a user
 */
final class SessionTable<U> {
    private static final Limit IDLE_MINUTES = new Limit("session-idle-minutes", 60);
    private static final Limit HOURS = new Limit("session-hours", 24);
    private static final Limit OF_ONE_USER = new Limit("sessions-per-user", 1_000);

    private final Function<U, String> nameOf;
    private final InstantSource clock;
    private final Duration idleTime = Duration.ofMinutes(IDLE_MINUTES.intValue());
    private final Duration lifetime = Duration.ofHours(HOURS.intValue());
    private final int mostOfOneUser = OF_ONE_USER.intValue();
    private final SecureRandom random = new SecureRandom();

    /** The one that has been idle for longest comes first. */
    private final Map<String, Session<U>> byToken = new LinkedHashMap<>();

    private record Session<U>(U user, Instant opened, Instant used) {}

    SessionTable(Function<U, String> nameOf, InstantSource clock) {
        this.nameOf = nameOf;
        this.clock = clock;
    }

    /** The user whose session this token keeps alive; empty if there is no such session, or no longer. */
    synchronized Optional<U> use(String token, Predicate<U> isCurrent) {
        Session<U> session = byToken.remove(token);
        Instant now = clock.instant();
        if (session == null || hasRunOut(session, now) || !isCurrent.test(session.user())) {
            return Optional.empty();
        }
        byToken.put(token, new Session<>(session.user(), session.opened(), now));
        return Optional.of(session.user());
    }

    synchronized void end(String token) {
        byToken.remove(token);
    }

    /** Starts a session and returns its token. */
    synchronized String open(U user) {
        Instant now = clock.instant();
        byToken.values().removeIf(session -> hasRunOut(session, now));
        List<String> own = byToken.entrySet().stream()
                .filter(entry -> nameOf.apply(entry.getValue().user()).equals(nameOf.apply(user)))
                .map(Map.Entry::getKey)
                .toList();
        if (own.size() >= mostOfOneUser) {
            byToken.remove(own.get(0));
        }
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
        byToken.put(token, new Session<>(user, now, now));
        return token;
    }

    private boolean hasRunOut(Session<U> session, Instant now) {
        return !now.isBefore(session.used().plus(idleTime))
                || !now.isBefore(session.opened().plus(lifetime));
    }
}
