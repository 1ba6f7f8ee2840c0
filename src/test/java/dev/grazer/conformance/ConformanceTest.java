package dev.grazer.conformance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the cases in src/test/conformance. {@code -Dconformance=core/units} picks those whose name starts so. */
class ConformanceTest {
    static List<ConformanceCase> cases() throws IOException {
        return ConformanceCase.startingWith(System.getProperty("conformance", ""));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheExpectedAnswer(ConformanceCase conformanceCase, @TempDir Path scratch) throws IOException {
        conformanceCase.check(List.of("--store", scratch.resolve("store").toString()));
    }
}
