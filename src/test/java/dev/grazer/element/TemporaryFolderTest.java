package dev.grazer.element;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class TemporaryFolderTest {
    @Test
    void aCopyIsKnownAsSuchAfterItIsGone() throws IOException {
        Path copy;
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            copy = Files.createFile(folder.path().resolve("scan.dat"));
        }

        assertThat(copy.getParent()).doesNotExist();
        assertThat(TemporaryFolder.holds(copy.toString())).isTrue();
        assertThat(TemporaryFolder.holds(
                        copy.getParent().resolveSibling("scan.dat").toString()))
                .isFalse();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProcessThatIsTerminatedWhileWritingLeavesNothing(@TempDir Path temporary) throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName())
                .start();
        try {
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("writing");
            assertThat(temporary).isNotEmptyDirectory();
        } finally {
            process.destroy();
            process.waitFor();
        }

        assertThat(temporary).isEmptyDirectory();
    }

    static final class Writer {
        private Writer() {}

        public static void main(String[] arguments) throws IOException {
            TemporaryFolder folder = TemporaryFolder.create();
            System.out.println("writing");
            for (int i = 0; ; i++) {
                folder.createFile(folder.path().resolve("file" + i % 1000)).close();
            }
        }
    }
}
