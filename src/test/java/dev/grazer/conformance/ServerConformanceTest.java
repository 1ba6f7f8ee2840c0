package dev.grazer.conformance;

import dev.grazer.Slow;
import dev.grazer.store.linkahead.FaultyProxy;
import dev.grazer.store.linkahead.QuickBackOff;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases that write to a store through {@code --url}. */
@ExtendWith(QuickBackOff.class)
@Slow
class ServerConformanceTest {
    @TempDir
    Path scratch;

    static List<ConformanceCase> cases() throws IOException {
        return ConformanceCase.startingWith("sync/");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheExpectedAnswer(ConformanceCase conformanceCase) throws IOException {
        try (TestServer server = TestServer.on(scratch.resolve("store"));
                FaultyProxy proxy = new FaultyProxy(server)) {
            check(conformanceCase, proxy);
        }
    }

    static List<ConformanceCase> casesWithLinks() throws IOException {
        return cases().stream()
                .filter(known -> known.name().matches(".*(back-reference|cycle|chain|files-and|datatypes).*"))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("casesWithLinks")
    void givesItThroughFaultsToo(ConformanceCase conformanceCase) throws IOException {
        try (TestServer server = TestServer.on(scratch.resolve("store"));
                FaultyProxy proxy = new FaultyProxy(server)) {
            check(conformanceCase, proxy.failingAtRandom(conformanceCase.name().hashCode()));
        }
    }

    private void check(ConformanceCase conformanceCase, FaultyProxy proxy) throws IOException {
        conformanceCase.check(List.of(
                "--url",
                proxy.loggedIn().url(),
                "--state",
                scratch.resolve("state").toString()));
    }
}
