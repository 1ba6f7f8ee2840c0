package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.element.TemporaryFolder;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TarFileConverterTest {
    private static final String CFOOD = """
            root: {type: Directory, match: data, subtree: {tar: {type: TarFile, match: run, subtree: {
              text: &text {type: TextFile, match: '.*txt', subtree: {
                line: {type: TextElement, match_value: '(?P<line>.*)', records: {R: {seen: $text=$line}}}}},
              inner: {type: TarFile, match: '.*tar', subtree: {text: *text}},
              folder: {type: Directory, match: '.*', subtree: {text: *text}}}}}}
            """;

    @TempDir
    Path folder;

    @SuppressWarnings("ArrayRecordComponent") // Members are never compared.
    private record Member(String name, byte kind, byte[] content) {
        Member(String name, String content) {
            this(name, TarConstants.LF_NORMAL, content.getBytes(UTF_8));
        }
    }

    private static byte[] tar(Member... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes, UTF_8.name())) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (Member member : members) {
                TarArchiveEntry entry = new TarArchiveEntry(member.name(), member.kind(), true);
                entry.setModTime(0);
                byte[] content = member.kind() == TarConstants.LF_NORMAL ? member.content() : new byte[0];
                entry.setLinkName(content.length > 0 ? "" : new String(member.content(), UTF_8));
                entry.setSize(content.length);
                tar.putArchiveEntry(entry);
                tar.write(content);
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] packed(String method, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packer = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
            packer.write(content);
        }
        return bytes.toByteArray();
    }

    private Grazer.Result scan(byte[] archive) {
        return Grazer.in(folder)
                .file("cfood.yml", CFOOD)
                .file("data/run", archive)
                .scan();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gz", "bzip2", "xz"})
    void membersAreFilesAndFolders(String method) throws IOException {
        byte[] tar = tar(
                new Member("./µ/b.txt", "2"),
                new Member("a.txt", "1"),
                new Member("in.tar", TarConstants.LF_NORMAL, tar(new Member("c.txt", "3"))));

        assertThat(scan(method.isEmpty() ? tar : packed(method, tar)).json().findValuesAsText("value"))
                .containsExactly("data/run/a.txt=1", "data/run/in.tar/c.txt=3", "data/run/µ/b.txt=2");
    }

    @Test
    void namesAndLinksStayInside() throws IOException {
        byte[] outside = Files.writeString(folder.resolve("outside.txt"), "no")
                .toString()
                .getBytes(UTF_8);
        Grazer.Result scan = scan(tar(
                new Member("../../up.txt", "1"),
                new Member("same.txt", TarConstants.LF_LINK, "up.txt".getBytes(UTF_8)),
                new Member("hard.txt", TarConstants.LF_LINK, outside),
                new Member("soft.txt", TarConstants.LF_SYMLINK, outside)));

        assertThat(scan.json().findValuesAsText("value")).containsExactly("data/run/same.txt=1", "data/run/up.txt=1");
        assertThat(scan.err()).contains("hard.txt: skipped", "soft.txt: skipped");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 513, 1024, 1100, 2048})
    void archiveThatIsCutOffIsAFault(int size) throws IOException {
        byte[] tar = tar(new Member("a.txt", "first"), new Member("b.txt", "second"));

        assertThat(scan(Arrays.copyOf(tar, size)).fault()).contains("data/run", "cut off");
    }

    @Test
    void limitsHold() throws Exception {
        Member text = new Member("a/b/c.txt", "x".repeat(3_000));
        Member link = new Member("d.txt", TarConstants.LF_LINK, "a/b/c.txt".getBytes(UTF_8));
        Member inner = new Member("in.tar", TarConstants.LF_NORMAL, tar(text));
        BadInput.withLimit(
                "archive-bytes",
                2_000,
                () -> assertThat(scan(tar(text)).fault()).contains("ARCHIVE_BYTES"));
        BadInput.withLimit(
                "archive-bytes",
                5_000,
                () -> assertThat(scan(tar(text, link)).fault()).contains("ARCHIVE_BYTES"));
        BadInput.withLimit(
                "archive-entries", 2, () -> assertThat(scan(tar(text)).fault()).contains("ARCHIVE_ENTRIES"));
        BadInput.withLimit(
                "archive-depth", 1, () -> assertThat(scan(tar(inner)).fault()).contains("ARCHIVE_DEPTH"));
        BadInput.withLimit(
                "archive-ratio",
                2,
                () -> assertThat(scan(packed("gz", tar(new Member("a", " ".repeat(3 << 20)))))
                                .fault())
                        .contains("ARCHIVE_RATIO"));
        TarArchiveEntry longName = new TarArchiveEntry("name", TarConstants.LF_GNUTYPE_LONGNAME);
        longName.setSize(2 << 20);
        byte[] hugeHeader = new byte[3 << 20];
        longName.writeEntryHeader(hugeHeader);
        assertThat(scan(hugeHeader).fault()).contains("data/run", "larger than 1 MiB");
    }

    @Test
    void mutationIsReadOrRefused() throws Exception {
        UserFile file = UserFile.of(folder.resolve("run.tar"));
        BadInput.readsOrRefusesMutationsOf(
                tar(new Member("a/" + "b".repeat(120), "1"), new Member("c", "2")), "run.tar", 200, content -> {
                    Files.write(file.path(), content);
                    try (TemporaryFolder copy = TemporaryFolder.create()) {
                        TarArchive.unpack(file, copy, Warnings.IGNORE);
                        ArchiveLimits.release(copy.path());
                    }
                });
    }
}
