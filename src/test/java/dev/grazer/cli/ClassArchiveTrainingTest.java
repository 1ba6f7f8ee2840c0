package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher ignores a rehearsal that fails, and Grazer would only start more slowly. */
class ClassArchiveTrainingTest {
    @Test
    void fillsAnEmbeddedStoreAndAServedOneInItsScratchFolder(@TempDir Path scratch) {
        ByteArrayOutputStream messages = new ByteArrayOutputStream();

        new ClassArchiveTraining(Path.of("examples/lab"), scratch, new PrintStream(messages, true, UTF_8)).run();

        assertThat(messages.toString(UTF_8)).doesNotContain("error");
        assertThat(Grazer.in(scratch).run("query", "COUNT Diffraction").out()).isEqualTo("3\n");
        assertThat(Grazer.in(scratch)
                        .run("query", "COUNT Diffraction", "--store", "served")
                        .out())
                .isEqualTo("3\n");
    }
}
