package dev.grazer.conformance;

import dev.grazer.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases in src/test/conformance. {@code -Dconformance=core/units} picks those whose name starts so. */
class ConformanceTest {
    static Stream<ConformanceCase> cases() throws IOException {
        return chosen().filter(known -> !known.needsPython());
    }

    static Stream<ConformanceCase> casesWithPythonCode() throws IOException {
        return chosen().filter(ConformanceCase::needsPython);
    }

    private static Stream<ConformanceCase> chosen() throws IOException {
        return ConformanceCase.startingWith(System.getProperty("conformance", "")).stream();
    }

    @Slow
    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("casesWithPythonCode")
    void runsPythonCodeUnchanged(ConformanceCase conformanceCase) throws IOException {
        conformanceCase.check(List.of());
    }

    @ParameterizedTest(name = "{0}", allowZeroInvocations = true)
    @MethodSource("cases")
    void givesTheExpectedAnswer(ConformanceCase conformanceCase, @TempDir Path scratch) throws IOException {
        conformanceCase.check(List.of("--store", scratch.resolve("store").toString()));
    }
}
