package dev.grazer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class SkipRecorderTest {
    @Test
    void notesEveryWayToSkip(@TempDir Path folder) {
        Path file = folder.resolve("new/skipped.txt");
        LauncherConfig onlyThisRecorder = LauncherConfig.builder()
                .enableTestExecutionListenerAutoRegistration(false)
                .addTestExecutionListeners(new SkipRecorder(file.toString()))
                .build();

        LauncherFactory.create(onlyThisRecorder)
                .execute(LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectClass(WholeClass.class), selectClass(SomeMethods.class))
                        .build());

        assertThat(file)
                .content()
                .hasLineCount(3)
                .contains("WholeClass: no browser", "SomeMethods.assumes: no Python", "SomeMethods.disabled: not here");
    }

    static class WholeClass {
        @BeforeAll
        static void start() {
            assumeTrue(false, "no browser");
        }

        @Test
        void neverRuns() {}
    }

    static class SomeMethods {
        @Test
        void runs() {}

        @Test
        void assumes() {
            assumeTrue(false, "no Python");
        }

        @Test
        @Disabled("not here")
        void disabled() {}
    }
}
