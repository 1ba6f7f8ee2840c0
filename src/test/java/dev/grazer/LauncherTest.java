package dev.grazer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs bin/grazer as a process. The first test to do so makes it build. */
@DisabledOnOs(OS.WINDOWS)
@Slow
class LauncherTest {
    private static final Path LAUNCHER = Path.of("bin/grazer").toAbsolutePath();
    private static final String CFOOD = """
            root:
              type: Directory
              match: données
              subtree:
                file: {type: JSONFile, match: '(?P<stem>.*)\\.json', records: {Sample: {stem: $stem}}}
            """;

    @TempDir
    Path folder;

    @Test
    void worksThroughLinksFromAnotherFolderAndKeepsStandardOutputClean() throws Exception {
        Files.createDirectory(folder.resolve("my tools"));
        Files.createSymbolicLink(folder.resolve("my tools/absolute"), LAUNCHER);
        Path link = Files.createSymbolicLink(folder.resolve("relative"), Path.of("my tools/absolute"));

        assertThat(run(link, Map.of(), "--version").out()).matches("grazer \\d\\S*\n");
    }

    @Test
    void namesInAnyScriptWorkInTheCLocale() throws Exception {
        Grazer.in(folder).file("cfood.yml", CFOOD).file("données/試料🧪.json", "{}");

        Grazer.Result result =
                run(LAUNCHER, Map.of("LANG", "C", "LC_ALL", "C"), "scan", "cfood.yml", "données", "--format", "json");

        assertThat(result.values("stem")).containsExactly("\"試料🧪\"");
    }

    @Test
    void passesJavaOptionsOn() throws Exception {
        Grazer.in(folder).file("cfood.yml", CFOOD).file("données/a.json", "[[[]]]");
        Map<String, String> options = Map.of("JAVA_OPTS", "-XX:+UseG1GC -Dgrazer.limit.json-depth=2");

        assertThat(run(LAUNCHER, options, "scan", "cfood.yml", "données").fault())
                .contains("more than 2 levels of nesting");
    }

    @Test
    void onlyAScanThatMeetsALargeFileGetsTheOptimisingCompiler() throws Exception {
        Grazer lab = Grazer.in(folder).file("cfood.yml", CFOOD).file("-delete/données/a.json", "{}");
        Map<String, String> options = Map.of("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
        String[] scan = {"scan", "cfood.yml", "--", "-delete"};

        assertThat(run(LAUNCHER, options, scan).err()).contains("TieredStopAtLevel=1");
        lab.file("-delete/données/large.bin", new byte[3 << 20]);
        assertThat(run(LAUNCHER, options, scan).err())
                .contains("FreqInlineSize")
                .doesNotContain("TieredStopAtLevel");
        assertThat(folder.resolve("-delete/données/a.json")).exists();
    }

    private Grazer.Result run(Path launcher, Map<String, String> environment, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(arguments));
        Path errors = folder.resolve("errors.txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(errors.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Grazer.Result(process.waitFor(), out, Files.readString(errors));
    }
}
