package dev.grazer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.grazer.cli.Main;
import dev.grazer.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The command line in a folder, run inside the test's process. */
public final class Grazer {
    public static final ObjectMapper JSON = new ObjectMapper();

    /** No test may read the settings in the real home folder, or leave pending changes there. */
    private static final Path HOME = temporaryHome();

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();
    private String input = "";
    private boolean interactive;

    private Grazer(Path folder) {
        this.folder = folder;
        environment.put("HOME", HOME.toString());
    }

    private static Path temporaryHome() {
        try {
            Path home = Files.createTempDirectory("grazer-home");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home)));
            return home;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path home) {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Grazer in(Path folder) {
        return new Grazer(folder);
    }

    /** Writes a file, and the folders above it. */
    public Grazer file(String path, String content) {
        return file(path, content.getBytes(UTF_8));
    }

    public Grazer file(String path, byte[] content) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Grazer typing(String lines) {
        input = lines;
        return this;
    }

    public Grazer withVariable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Grazer onTerminal() {
        interactive = true;
        return this;
    }

    public Result run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8),
                folder,
                environment,
                interactive);
        int code = Main.run(terminal, arguments);
        return new Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Scans {@code data} with {@code cfood.yml}, to JSON. */
    public Result scan(String... options) {
        List<String> arguments = new ArrayList<>(List.of("scan", "cfood.yml", "data", "--format", "json"));
        arguments.addAll(List.of(options));
        return run(arguments.toArray(String[]::new));
    }

    public record Result(int code, String out, String err) {
        /** The output of a command that must have succeeded. */
        public JsonNode json() {
            assertThat(code).as("exit code, with: %s", err).isZero();
            try {
                return JSON.readTree(out);
            } catch (IOException e) {
                throw new AssertionError("not JSON: " + out, e);
            }
        }

        /** Each value that any record has for this property, as JSON text, in order. */
        public List<String> values(String property) {
            List<String> values = new ArrayList<>();
            for (JsonNode record : json().get("records")) {
                for (JsonNode candidate : record.path("properties")) {
                    if (candidate.get("name").asText().equals(property)) {
                        values.add(candidate.path("value").toString());
                    }
                }
            }
            return values;
        }

        /** The one error line of a command that must have failed, and failed in a way that was foreseen. */
        public String fault() {
            assertThat(code).as("exit code, with: %s", err).isEqualTo(1);
            assertThat(out).doesNotContain("\"records\"");
            assertThat(err).doesNotContain("\tat ", "unexpected failure");
            List<String> errors =
                    err.lines().filter(line -> line.startsWith("error: ")).toList();
            assertThat(errors).hasSize(1);
            return errors.get(0);
        }
    }
}
