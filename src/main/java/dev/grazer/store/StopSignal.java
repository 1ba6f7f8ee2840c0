package dev.grazer.store;

import java.util.function.BooleanSupplier;

/** Lets a server end the reads of a thread whose result nobody waits for any more. Writes do not heed it. */
public final class StopSignal {
    private static final ThreadLocal<BooleanSupplier> CURRENT = ThreadLocal.withInitial(() -> () -> false);

    private StopSignal() {}

    /** Thrown by a read that was stopped. */
    public static final class Stopped extends StoreException {
        private Stopped() {
            super("the query was stopped, because nobody waits for its result");
        }
    }

    /** Runs work whose reads end as soon as the condition holds. */
    public static void during(BooleanSupplier isRaised, Runnable work) {
        BooleanSupplier outer = CURRENT.get();
        CURRENT.set(isRaised);
        try {
            work.run();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static boolean isRaised() {
        return CURRENT.get().getAsBoolean();
    }

    public static void check() {
        if (isRaised()) {
            throw new Stopped();
        }
    }
}
