package dev.grazer.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
    private static final WholeFiles.Content CUT_OFF = out -> {
        out.write(new byte[100_000]);
        throw new IOException("disk full");
    };

    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsLeavesTheOldContentAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "old");

        assertThatThrownBy(() -> WholeFiles.write(file, CUT_OFF)).hasMessage("disk full");
        assertThatThrownBy(() -> WholeFiles.writePrivately(file, CUT_OFF)).hasMessage("disk full");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("notes");
    }

    @Test
    void theDraftThatACrashLeftIsWrittenOver() throws IOException {
        Files.writeString(folder.resolve("notes.new"), "a longer draft");

        WholeFiles.write(folder.resolve("notes"), out -> out.write('x'));

        assertThat(folder.resolve("notes")).hasContent("x");
        assertThat(folder.toFile().list()).containsExactly("notes");
    }
}
