package dev.grazer;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The Python that has caoscrawler, which {@code GRAZER_PYTHON} names. Without it a test is skipped. */
public final class CrawlerPython {
    private static final String VARIABLE = "GRAZER_PYTHON";

    private CrawlerPython() {}

    public static Grazer in(Path folder) {
        String python = System.getenv(VARIABLE);

        assumeTrue(python != null, VARIABLE + " names no Python with caoscrawler");
        return Grazer.in(folder).withVariable(VARIABLE, python);
    }
}
