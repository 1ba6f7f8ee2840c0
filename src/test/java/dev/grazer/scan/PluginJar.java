package dev.grazer.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The content of a jar that a test builds. */
record PluginJar(Map<String, byte[]> entries) {
    /** Compiles all sources below a folder into another, whose files become the entries. */
    static PluginJar compile(Path sources, Path classes) throws IOException {
        Stream<String> options =
                Stream.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
        String[] arguments = Stream.concat(options, files(sources).stream().map(Path::toString))
                .toArray(String[]::new);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments);
        assertThat(code).as(log.toString(StandardCharsets.UTF_8)).isZero();
        return new PluginJar(Map.of()).withFilesOf(classes);
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    PluginJar withFilesOf(Path folder) throws IOException {
        Map<String, byte[]> more = new LinkedHashMap<>(entries);
        for (Path file : files(folder)) {
            more.put(folder.relativize(file).toString(), Files.readAllBytes(file));
        }
        return new PluginJar(more);
    }

    PluginJar with(String name, String content) {
        Map<String, byte[]> more = new LinkedHashMap<>(entries);
        more.put(name, content.getBytes(StandardCharsets.UTF_8));
        return new PluginJar(more);
    }

    PluginJar without(String name) {
        Map<String, byte[]> fewer = new LinkedHashMap<>(entries);
        assertThat(fewer.remove(name)).isNotNull();
        return new PluginJar(fewer);
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
