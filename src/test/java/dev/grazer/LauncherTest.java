package dev.grazer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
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
    void theOptionsDoNotDependOnTheData() throws Exception {
        Path launcher = installationWithEchoingJava();
        Grazer lab = Grazer.in(folder).file("data/a.json", "{}");
        String forSmallData = run(launcher, javaHome(), "crawl", "data").out();
        lab.file("data/large.bin", new byte[3 << 20]);

        assertThat(run(launcher, javaHome(), "crawl", "data").out())
                .isEqualTo(forSmallData)
                .contains("Tier4CompileThreshold")
                .doesNotContain("TieredStopAtLevel", "grazer.colours");
    }

    @Test
    void windowsGetsTheSameOptions() throws Exception {
        List<String> options = run(installationWithEchoingJava(), javaHome(), "crawl")
                .out()
                .lines()
                .filter(option -> option.startsWith("-X") && !option.matches(".*(HugePages|SharedArchiveFile).*"))
                .toList();

        assertThat(options).hasSizeGreaterThan(5);
        assertThat(Files.readString(Path.of("bin/grazer.cmd"))).contains(options);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalGetsColoursUnlessItIsDumb() throws Exception {
        installationWithEchoingJava();
        String command = "JAVA_HOME=jdk TERM=%s grazer/bin/grazer log";
        Path script = Path.of("script");

        assertThat(run(script, Map.of(), "-qc", command.formatted("xterm"), "/dev/null")
                        .out())
                .contains("-Dgrazer.colours=true");
        assertThat(run(script, Map.of(), "-qc", command.formatted("dumb"), "/dev/null")
                        .out())
                .contains("-jar")
                .doesNotContain("grazer.colours");
    }

    @Test
    void aStaleClassArchiveIsMadeAnew() throws Exception {
        Path launcher = installationWithEchoingJava();
        assertThat(archivesMadeAfter(launcher)).isEqualTo(1);
        assertThat(archivesMadeAfter(launcher)).isEqualTo(1);

        int made = 1;
        // An update may well bring files that are older than the archive.
        for (String updated : List.of("jdk/bin/java", "grazer/grazer.jar", "grazer/lib/library.jar")) {
            Files.setLastModifiedTime(folder.resolve(updated), FileTime.fromMillis(1_000_000_000_000L));
            assertThat(archivesMadeAfter(launcher)).as(updated).isEqualTo(++made);
        }

        Path moved =
                Files.move(folder.resolve("grazer"), folder.resolve("moved")).resolve("bin/grazer");
        assertThat(archivesMadeAfter(moved)).isEqualTo(5);
        assertThat(archivesMadeAfter(moved)).isEqualTo(5);
    }

    private int archivesMadeAfter(Path launcher) throws Exception {
        assertThat(run(launcher, javaHome(), "--version").code()).isZero();
        return Files.readAllLines(folder.resolve("jdk/bin/java.archives")).size();
    }

    /** An unpacked Grazer, and a Java that prints its arguments and notes each archive that it is asked for. */
    private Path installationWithEchoingJava() throws IOException {
        Grazer.in(folder)
                .file("grazer/bin/grazer", Files.readString(LAUNCHER))
                .file("grazer/grazer.jar", "")
                .file("grazer/lib/library.jar", "")
                .file("jdk/bin/java", """
                        #!/bin/sh
                        case $1 in -XX:ArchiveClassesAtExit=*) echo made >>"$0.archives" ;; esac
                        printf '%s\\n' "$@"
                        """);
        for (String program : List.of("grazer/bin/grazer", "jdk/bin/java")) {
            assertThat(folder.resolve(program).toFile().setExecutable(true)).isTrue();
        }
        return folder.resolve("grazer/bin/grazer");
    }

    private Map<String, String> javaHome() {
        return Map.of("JAVA_HOME", folder.resolve("jdk").toString());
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
