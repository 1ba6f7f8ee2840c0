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
    private int failures;
    private int crashes;

    static Duration firstPause() {
        return Duration.ofMillis(FIRST_PAUSE.intValue());
    }

    /** For a request that has a substitute, and that a server may refuse by crashing. */
    static BackOff impatient() {
        BackOff backOff = new BackOff();
        backOff.mostCrashes = 2;
        return backOff;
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
        if (failures >= attempts || crashes >= mostCrashes) {
            throw new ServerFault(
                    fault.kind(), fault.getMessage() + " (tried " + Messages.count(failures, "time") + ")", fault);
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
