package dev.grazer.web.login;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.text.UserFile;
import dev.grazer.web.login.Logins.Accepted;
import dev.grazer.web.login.Logins.Outcome;
import dev.grazer.web.login.Logins.Refused;
import io.netty.util.NetUtil;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Addresses are only values here, and time passes only when a test says so. */
@Timeout(60)
class LoginsTest {
    private static final String HERE = "127.0.0.1";

    private final List<Long> pauses = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> timePasses = new CompletableFuture<>();
    private Instant now = Instant.EPOCH;
    private Users users;
    private Sessions sessions;
    private Logins logins;

    @BeforeEach
    void addUsers(@TempDir Path folder) {
        users = new Users(UserFile.of(folder), 10);
        users.put("ada", "right");
        users.put("bob", "right");
        sessions = new Sessions(users, () -> now);
        logins = new Logins(users, sessions, time -> {
            pauses.add(time.toMillis());
            return timePasses;
        });
    }

    @AfterEach
    void close() {
        logins.close();
    }

    @Test
    void eachFailureDoublesThePauseUntilALoginSucceeds() {
        timePasses.complete(null);

        for (int i = 0; i < 7; i++) {
            assertThat(attempt(HERE, i % 2 == 0 ? "ada" : "ADA", "wrong").join())
                    .isEqualTo(Refused.WRONG);
        }
        assertThat(attempt(HERE, "ada", "right").join()).isInstanceOf(Accepted.class);
        attempt(HERE, "ada", "wrong").join();

        assertThat(pauses).containsExactly(250L, 500L, 1000L, 2000L, 4000L, 8000L, 8000L, 250L);
    }

    @Test
    void guessingInParallelHoldsUpOnlyThatNameAtThatNetwork() {
        List<CompletableFuture<Outcome>> guesses = IntStream.range(0, 31)
                .mapToObj(i -> attempt("::" + (i + 1), "ada", "wrong"))
                .toList();
        CompletableFuture<Outcome> luckyGuess = attempt("::1", "ada", "right");

        assertThat(attempt("::1", "ada", "right").join()).isEqualTo(Refused.TOO_MANY);
        assertThat(attempt("::1", "bob", "right").join()).isInstanceOf(Accepted.class);
        assertThat(attempt(HERE, "ada", "right").join()).isInstanceOf(Accepted.class);
        assertThat(guesses).noneMatch(CompletableFuture::isDone);
        assertThat(luckyGuess).isNotDone();

        timePasses.complete(null);
        assertThat(luckyGuess.join()).isInstanceOf(Accepted.class);
    }

    @Test
    void floodOfInventedNamesNeitherBlocksNorResetsARealOne() {
        timePasses.complete(null);
        attempt(HERE, "ada", "wrong").join();

        IntStream.range(0, 6_000)
                .forEach(i -> attempt(HERE, "nobody" + i, "wrong").join());
        attempt(HERE, "ada", "wrong").join();

        assertThat(pauses).last().isEqualTo(500L);
        assertThat(attempt(HERE, "ada", "right").join()).isInstanceOf(Accepted.class);
    }

    @Test
    void sessionEndsAfterAnIdleHour() {
        String token = token("ada");

        now = now.plus(Duration.ofMinutes(59));
        assertThat(sessions.use(token)).contains("ada");
        now = now.plus(Duration.ofMinutes(60));
        assertThat(sessions.use(token)).isEmpty();
    }

    @Test
    void busySessionEndsAfterADay() {
        String token = token("ada");

        while (sessions.use(token).isPresent()) {
            now = now.plus(Duration.ofMinutes(30));
        }

        assertThat(now).isEqualTo(Instant.EPOCH.plus(Duration.ofDays(1)));
    }

    @Test
    void userWithTooManySessionsLosesTheirOwnIdlest() throws Exception {
        BadInput.withLimit("sessions-per-user", 2, () -> sessions = new Sessions(users, () -> now));
        List<String> tokens = List.of(token("bob"), token("ada"), token("ada"));
        sessions.use(tokens.get(1));

        token("ada");

        assertThat(tokens).map(token -> sessions.use(token).orElse("ended")).containsExactly("bob", "ada", "ended");
    }

    private String token(String name) {
        return sessions.open(users.find(name).orElseThrow());
    }

    private CompletableFuture<Outcome> attempt(String address, String name, String password) {
        return logins.attempt(NetUtil.createInetAddressFromIpAddressString(address), name, password);
    }
}
