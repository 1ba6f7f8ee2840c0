package dev.grazer.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarkSelectsTheEncodingAndIsDropped(String encoding) throws IOException {
        assertThat(read(file("\uFEFFµm 😀".getBytes(encoding)))).isEqualTo("µm 😀");
        assertThat(warnings).isEmpty();
    }

    @Test
    void validUtf8IsUtf8EvenWithAReplacementCharacterInIt() throws IOException {
        assertThat(read(file("µ\uFFFD".getBytes(UTF_8)))).isEqualTo("µ\uFFFD");
        assertThat(warnings).isEmpty();
    }

    @Test
    void anythingElseIsWindows1252WithAWarning() throws IOException {
        assertThat(read(file("5 µm – 3 €".getBytes(TextFiles.WINDOWS_1252)))).isEqualTo("5 µm – 3 €");
        assertThat(warnings).containsExactly("notes.txt: is not valid UTF-8, so it is read as Windows-1252");
    }

    @Test
    void everyLineEndBecomesALineFeed() throws IOException {
        assertThat(read(file("a\r\nb\rc\n\r\r\n".getBytes(UTF_8)))).isEqualTo("a\nb\nc\n\n\n");
    }

    @Test
    void emptyFileIsEmptyText() throws IOException {
        assertThat(read(file(new byte[0]))).isEmpty();
    }

    @Test
    void fileThatIsCutOffInsideACharacterIsAFault() throws IOException {
        UserFile file = file(Arrays.copyOf("\uFEFFab".getBytes(UTF_16LE), 5));

        assertThatThrownBy(() -> read(file))
                .hasMessageStartingWith("notes.txt: is marked as UTF-16LE but is not valid");
    }

    @Test
    void binaryFileIsAFault() throws IOException {
        UserFile file = file(new byte[] {'P', 'K', 3, 4, 0, 0});

        assertThatThrownBy(() -> read(file)).hasMessageStartingWith("notes.txt: holds NUL bytes");
    }

    @Test
    void missingFileAndFolderAreFaults() {
        assertThatThrownBy(() -> read(new UserFile(folder.resolve("gone"), "gone")))
                .hasMessage("gone: cannot be read: no such file or folder");
        assertThatThrownBy(() -> read(new UserFile(folder, "data"))).hasMessageStartingWith("data: cannot be read: ");
    }

    @Test
    void fileBeyondTheLimitIsRefused() throws Exception {
        UserFile file = file("12345".getBytes(UTF_8));

        BadInput.withLimit(
                "text-file-bytes",
                4,
                () -> assertThatThrownBy(() -> read(file))
                        .hasMessageContainingAll("notes.txt: more than 4 bytes", "GRAZER_LIMIT_TEXT_FILE_BYTES"));
    }

    private UserFile file(byte[] bytes) throws IOException {
        return new UserFile(Files.write(folder.resolve("notes.txt"), bytes), "notes.txt");
    }

    private String read(UserFile file) {
        return TextFiles.read(file, warnings::add);
    }
}
