package dev.grazer.web.login;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.grazer.text.Names;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * Checks passwords, and slows down guessing.
 *
 * <p>The attempts of one address at one name form a lane and are taken in turn. A wrong one holds up its lane, for
 * longer each time, and no other lane. Waiting takes no thread, hashing takes half of the processors at most, and a name
 * that no user has is not hashed at all but only answered as late.
 */
public final class Logins implements AutoCloseable {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
    private static final int MOST_DOUBLINGS = 5;
    private static final int MOST_IN_A_LANE = 32;
    private static final int MOST_LANES = 5_000;
    private static final int BYTES_OF_A_NETWORK = 8;

    private final Users users;
    private final Sessions sessions;
    private final Function<Duration, CompletableFuture<Void>> timer;
    private final ExecutorService hashing =
            Executors.newFixedThreadPool(Math.max(1, Runtime.getRuntime().availableProcessors() / 2));

    // Apart, so that a flood of invented names cannot make the server forget the failures at a real one.
    private final Map<String, Lane> lanesOfUsers = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<String, Lane> lanesOfStrangers = new LinkedHashMap<>(16, 0.75f, true);

    private volatile Duration hashingTime = FIRST_PAUSE;

    /** How an attempt ended. */
    public sealed interface Outcome {}

    /** The password was right, and a session has begun. */
    public record Accepted(String user, String token) implements Outcome {}

    public enum Refused implements Outcome {
        /** The name or the password is wrong. */
        WRONG,
        /** The lane is full, so the password was not looked at. */
        TOO_MANY
    }

    private static final class Lane {
        private CompletableFuture<Outcome> last = completedFuture(Refused.WRONG);
        private int length;
        private int failures;
    }

    public Logins(Users users, Sessions sessions) {
        this(
                users,
                sessions,
                time -> new CompletableFuture<Void>().completeOnTimeout(null, time.toMillis(), TimeUnit.MILLISECONDS));
    }

    /** Takes a timer, whose futures complete once the given time has passed. */
    Logins(Users users, Sessions sessions, Function<Duration, CompletableFuture<Void>> timer) {
        this.users = users;
        this.sessions = sessions;
        this.timer = timer;
    }

    /** Returns at once, so an event loop may call it. */
    public synchronized CompletableFuture<Outcome> attempt(InetAddress from, String name, String password) {
        Optional<Account> account = users.find(name);
        Lane lane = lane(account.isPresent() ? lanesOfUsers : lanesOfStrangers, key(from, name));
        if (lane.length >= MOST_IN_A_LANE) {
            return completedFuture(Refused.TOO_MANY);
        }
        lane.length++;
        // A stranger's name and password are not held while they wait.
        Function<Outcome, CompletableFuture<Outcome>> check =
                account.isPresent() ? before -> verify(account.get(), password) : before -> pretendToVerify();
        lane.last = lane.last
                .exceptionally(failure -> Refused.WRONG)
                .thenCompose(check)
                .thenCompose(outcome -> pauseAfter(outcome, lane))
                .whenComplete((outcome, failure) -> leave(lane));
        return lane.last;
    }

    @Override
    public void close() {
        hashing.shutdownNow();
    }

    private CompletableFuture<Outcome> verify(Account account, String password) {
        return CompletableFuture.supplyAsync(
                () -> {
                    long start = System.nanoTime();
                    boolean matches = account.password().matches(password);
                    hashingTime = Duration.ofNanos(System.nanoTime() - start);
                    return matches && users.isCurrent(account)
                            ? new Accepted(account.name(), sessions.open(account))
                            : Refused.WRONG;
                },
                hashing);
    }

    private CompletableFuture<Outcome> pretendToVerify() {
        return timer.apply(hashingTime).thenApply(passed -> Refused.WRONG);
    }

    private synchronized CompletableFuture<Outcome> pauseAfter(Outcome outcome, Lane lane) {
        if (outcome instanceof Accepted) {
            lane.failures = 0;
            return completedFuture(outcome);
        }
        Duration pause = FIRST_PAUSE.multipliedBy(1L << lane.failures);
        lane.failures = Math.min(lane.failures + 1, MOST_DOUBLINGS);
        return timer.apply(pause).thenApply(passed -> outcome);
    }

    private synchronized void leave(Lane lane) {
        lane.length--;
    }

    private static Lane lane(Map<String, Lane> leastRecentFirst, String key) {
        Lane lane = leastRecentFirst.computeIfAbsent(key, absent -> new Lane());
        if (leastRecentFirst.size() > MOST_LANES) {
            leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
        }
        return lane;
    }

    /** Whoever has one IPv6 address has all of its network. */
    private static String key(InetAddress from, String name) {
        byte[] address = from.getAddress();
        return HexFormat.of().formatHex(address, 0, Math.min(address.length, BYTES_OF_A_NETWORK)) + " "
                + Names.fold(name.substring(0, Math.min(name.length(), Users.LONGEST_NAME)));
    }
}
