package dev.grazer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual in step with the product where a program can tell. */
class ManualTest {
    @Test
    void everyLimitIsListed() throws IOException {
        List<String> inCode = new ArrayList<>();
        for (Path source : files("src/main/java", ".java")) {
            inCode.addAll(captures("new Limit\\(\\s*\"([^\"]+)\"", source));
        }

        assertThat(captures("(?m)^\\| `([a-z0-9-]+)` \\|", Path.of("docs/reference/limits.md")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(inCode);
    }

    @Test
    void theHelpOfEveryCommandShowsAnExample() {
        Grazer grazer = Grazer.in(Path.of(""));
        String overview = grazer.run("--help").out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z]+)  ")
                .matcher(overview.substring(overview.indexOf("Commands:")))
                .results()
                .map(command -> command.group(1))
                .toList();

        assertThat(commands).contains("crawl", "scan", "export", "model");
        commands.forEach(command ->
                assertThat(grazer.run(command, "--help").out()).containsPattern("(?s)Examples?:.*grazer " + command));
    }

    private static List<String> captures(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(result -> result.group(1))
                .toList();
    }

    private static List<Path> files(String folder, String ending) throws IOException {
        try (Stream<Path> all = Files.walk(Path.of(folder))) {
            return all.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
