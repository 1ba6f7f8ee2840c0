package dev.grazer.service;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * Speeds up the repeated start of one program. The first run lists the classes that it loads, and the later ones take
 * them from an archive. If that cannot be made, they only start more slowly.
 */
final class SharedClasses {
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private final Path list;
    private final Path archive;
    private final String classPath;
    private boolean dumped;

    SharedClasses(Path folder) {
        list = folder.resolve("classes.txt");
        archive = folder.resolve("classes.jsa");
        classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Files.isDirectory(Path.of(entry)) ? pack(entry, folder) : entry)
                .collect(joining(File.pathSeparator));
    }

    /** The start of a command line, up to the main class. The run before must have ended. */
    List<String> java() throws IOException, InterruptedException {
        if (Files.exists(list) && !dumped) {
            dump();
            dumped = true;
        }
        return command(dumped ? "-XX:SharedArchiveFile=" + archive : "-XX:DumpLoadedClassList=" + list);
    }

    private void dump() throws IOException, InterruptedException {
        List<String> lines = Files.readAllLines(list);
        // A kill may have cut off the last line.
        Files.write(list, lines.subList(0, Math.max(0, lines.size() - 1)));
        new ProcessBuilder(
                        command("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + archive))
                .directory(list.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    private List<String> command(String... options) {
        List<String> command = new ArrayList<>(
                List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData", "-Xverify:none"));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", classPath));
        return command;
    }

    /** An archive takes classes only from jars. */
    private static String pack(String classes, Path folder) {
        String jar = folder.resolve(UUID.randomUUID() + ".jar").toString();
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "-c0f", jar, "-C", classes, "."))
                .isZero();
        return jar;
    }
}
