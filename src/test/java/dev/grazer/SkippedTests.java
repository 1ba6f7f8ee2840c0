package dev.grazer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/**
 * Says at the end of {@code mvn verify} which tests were skipped, and why. Maven starts this source file by itself, so
 * it uses only the JDK.
 */
final class SkippedTests {
    private SkippedTests() {}

    /** Takes the file that the {@code SkipRecorder} wrote, and {@code --left-out=TAGS}. */
    public static void main(String[] arguments) throws IOException {
        Path recorded = Path.of(arguments[0]);
        if (!Files.exists(recorded)) {
            System.out.println("No test was run.");
            return;
        }
        Set<String> skipped = new TreeSet<>(Files.readAllLines(recorded));
        if (!skipped.isEmpty()) {
            System.out.println("These tests were skipped:");
            skipped.forEach(line -> System.out.println("  " + line));
        }
        if (arguments[1].contains("slow")) {
            System.out.println("The slow tests, which include those in a browser, were left out. -Pslow runs them.");
        } else if (skipped.isEmpty()) {
            System.out.println("No test was skipped.");
        }
        if (!skipped.isEmpty() && System.getenv("GRAZER_TESTS_NO_SKIP") != null) {
            System.out.println("error: GRAZER_TESTS_NO_SKIP is set, so every test must run");
            System.exit(1);
        }
    }
}
