package dev.grazer.cli;

import dev.grazer.scan.trace.DebugPage;
import dev.grazer.scan.trace.DebugTreeBuilder;
import dev.grazer.scan.trace.Provenance;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.text.UserFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write down how a scan went. */
final class TraceOptions {
    @Option(
            names = "--debug-tree",
            paramLabel = "FILE",
            description = "Write an HTML page that shows what each node made of each element, and why not.")
    @Nullable
    String debugTree;

    @Option(
            names = "--provenance",
            paramLabel = "FILE",
            description = "Write as YAML which element and node set each property.")
    @Nullable
    String provenance;

    @FunctionalInterface
    private interface Content {
        void write(Writer out) throws IOException;
    }

    boolean isGiven() {
        return debugTree != null || provenance != null;
    }

    /** Runs a scan with the traces that were asked for, and writes their files however it ends. */
    <T> T during(Terminal terminal, UserFile cfood, Function<List<ScanTrace>, T> scan) {
        if (!isGiven()) {
            return scan.apply(List.of());
        }
        OutputFiles.check(
                Stream.of(debugTree, provenance)
                        .filter(Objects::nonNull)
                        .map(terminal::file)
                        .toList(),
                Files.isRegularFile(cfood.path()) ? List.of(cfood) : List.of());
        DebugTreeBuilder tree = new DebugTreeBuilder();
        Provenance places = new Provenance();
        List<ScanTrace> traces =
                debugTree == null ? List.of(places) : provenance == null ? List.of(tree) : List.of(tree, places);
        String fault = null;
        try {
            return scan.apply(traces);
        } catch (RuntimeException e) {
            fault = e.getMessage();
            throw e;
        } finally {
            write(terminal, "debug tree", debugTree, new DebugPage(cfood.shown(), tree.tree(), fault)::write);
            write(terminal, "provenance", provenance, places::writeYaml);
        }
    }

    private static void write(Terminal terminal, String what, @Nullable String name, Content content) {
        if (name == null) {
            return;
        }
        UserFile file = terminal.file(name);
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(Files.newOutputStream(file.path()), StandardCharsets.UTF_8))) {
            content.write(out);
        } catch (IOException e) {
            throw OutputFiles.unwritable(file, e);
        }
        terminal.tell("Wrote the " + what + " to " + file.shown());
    }
}
