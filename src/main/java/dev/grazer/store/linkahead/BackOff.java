package dev.grazer.store.linkahead;

import dev.grazer.store.StoreException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import java.time.Duration;
import java.util.function.Supplier;

/** The attempts at one request. Each pause between them is twice as long as the last. */
final class BackOff {
    private static final Limit ATTEMPTS = new Limit("server-attempts", 7);
    private static final Limit FIRST_PAUSE = new Limit("server-pause-milliseconds", 250);
    private static final int MOST_DOUBLINGS = 8;

    private final long attempts = ATTEMPTS.value();
    private long mostCrashes = attempts;
    private long mostTimeOuts = attempts;
    private int failures;
    private int crashes;
    private int timeOuts;

    static Duration firstPause() {
        return Duration.ofMillis(FIRST_PAUSE.intValue());
    }

    /** For a request that has a substitute, and that a server may refuse by crashing. */
    static BackOff impatient() {
        return upTo(2, 1);
    }

    /** For a request that can be made smaller. */
    static BackOff untilTimeOut() {
        return upTo(Integer.MAX_VALUE, 1);
    }

    static BackOff upTo(int crashes, int timeOuts) {
        BackOff backOff = new BackOff();
        backOff.mostCrashes = crashes;
        backOff.mostTimeOuts = timeOuts;
        return backOff;
    }

    boolean hasFailed() {
        return failures > 0;
    }

    /** Runs a request that may be repeated without harm. */
    <T> T run(Supplier<T> request) {
        while (true) {
            try {
                return request.get();
            } catch (ServerFault fault) {
                pauseAfter(fault);
            }
        }
    }

    /** Waits until the next attempt is due, or throws if there is to be none. */
    void pauseAfter(ServerFault fault) {
        if (!fault.kind().mayPass()) {
            throw fault;
        }
        failures++;
        crashes += fault.kind() == ServerFault.Kind.CRASHED ? 1 : 0;
        timeOuts += fault.kind() == ServerFault.Kind.TIMED_OUT ? 1 : 0;
        if (failures >= attempts || crashes >= mostCrashes || timeOuts >= mostTimeOuts) {
            throw failures == 1
                    ? fault
                    : new ServerFault(
                            fault.kind(),
                            fault.getMessage() + " (tried " + Messages.count(failures, "time") + ")",
                            fault);
        }
        sleep(firstPause().multipliedBy(1L << Math.min(failures - 1, MOST_DOUBLINGS)));
    }

    static void sleep(Duration pause) {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StoreException("interrupted while waiting for the server", e);
        }
    }
}
