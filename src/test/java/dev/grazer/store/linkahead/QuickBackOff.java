package dev.grazer.store.linkahead;

import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps the pauses between attempts short. */
public final class QuickBackOff implements BeforeEachCallback, AfterEachCallback {
    private static final String PAUSE = "grazer.limit.server-pause-milliseconds";
    static final String COMMIT = "grazer.limit.server-commit-seconds";

    @Override
    public void beforeEach(ExtensionContext context) {
        System.setProperty(PAUSE, "1");
        System.setProperty(COMMIT, "1");
    }

    @Override
    public void afterEach(ExtensionContext context) {
        System.clearProperty(PAUSE);
        System.clearProperty(COMMIT);
    }
}
