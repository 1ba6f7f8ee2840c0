package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.grazer.BadInput;
import dev.grazer.text.UserFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

class ZipArchiveTest {
    private static final String TEXT = "depth,mass\n1,2\n".repeat(5);

    @TempDir
    Path folder;

    @Test
    void everyCommonMethodIsRead() throws IOException {
        assertThat(read(inEveryMethod()))
                .containsOnlyKeys("deflate", "stored", "bzip2", "lzma", "xz")
                .allSatisfy((name, content) -> assertThat(content).isEqualTo(TEXT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void unflaggedNamesAreUtf8OrTheDosCodePage(String charset) throws IOException {
        assertThat(read(new Zips().unflaggedIn(charset).with("Größe.txt", "x").bytes()))
                .containsOnly(entry("Größe.txt", "x"));
    }

    @ParameterizedTest
    @CsvSource({
        Zips.CHECKSUM + ", 7, run.zip/a.csv: is damaged: its checksum is wrong",
        Zips.SIZE + ", 0, run.zip/a.csv: is damaged: it is longer than the archive states",
        Zips.SIZE + ", 999, run.zip/a.csv: is damaged: it is shorter than the archive states",
        Zips.FLAGS + ", 1, run.zip/a.csv: is encrypted",
        Zips.METHOD + ", 93, run.zip/a.csv: is packed with the unsupported method 93",
        Zips.SIZE + ", 2000000000, run.zip: more than 200 times its own size when unpacked"
    })
    void anEntryIsHeldToWhatTheArchiveStates(int field, int value, String message) {
        assertThatThrownBy(() -> read(new Zips().with("a.csv", TEXT).stating(field, value)))
                .hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({"'', the file is empty", "plain text, cut off or damaged"})
    void otherFilesAreRefused(String content, String cause) {
        assertThatThrownBy(() -> read(content.getBytes(UTF_8))).hasMessageContainingAll("run.zip: not a ZIP", cause);
    }

    @ParameterizedTest
    @CsvSource({"archive-entries, 5, GRAZER_LIMIT_ARCHIVE_ENTRIES", "archive-bytes, 375, GRAZER_LIMIT_ARCHIVE_BYTES"})
    void limitsAreExact(String limit, int needed, String setting) throws Exception {
        byte[] zip = inEveryMethod();

        BadInput.withLimit(limit, needed, () -> assertThat(read(zip)).hasSize(5));
        BadInput.withLimit(
                limit,
                needed - 1,
                () -> assertThatThrownBy(() -> read(zip)).hasMessageContainingAll("run.zip", setting));
    }

    @Test
    void aBoundStreamStopsAtTheLimit() throws Exception {
        UserFile file = new UserFile(Files.createFile(folder.resolve("t.gz")), "t.gz");

        BadInput.withLimit("archive-bytes", 100, () -> {
            InputStream bound = ArchiveLimits.of(file).bound(new ByteArrayInputStream(new byte[101]));
            assertThat(bound.readNBytes(100)).hasSize(100);
            assertThatThrownBy(bound::read).hasMessageStartingWith("t.gz: more than 100 bytes when unpacked");
        });
    }

    @Test
    void damagedArchivesGiveTheRightContentOrAFault() throws Exception {
        BadInput.readsOrRefusesMutationsOf(
                inEveryMethod(),
                "run.zip",
                1000,
                zip -> assertThat(read(zip).values()).isNotEmpty().containsOnly(TEXT));
    }

    private static byte[] inEveryMethod() throws IOException {
        byte[] content = TEXT.getBytes(UTF_8);
        LZMA2Options options = new LZMA2Options(0);
        ByteArrayOutputStream bzip2 = new ByteArrayOutputStream();
        ByteArrayOutputStream xz = new ByteArrayOutputStream();
        ByteArrayOutputStream lzma = new ByteArrayOutputStream();
        lzma.write(new byte[] {9, 4, 5, 0, 0x5D, 0, 0, 4, 0});
        for (OutputStream packer : new OutputStream[] {
            new BZip2CompressorOutputStream(bzip2, 1),
            new XZOutputStream(xz, options),
            new LZMAOutputStream(lzma, options, true)
        }) {
            packer.write(content);
            packer.close();
        }
        return new Zips()
                .with("deflate", content)
                .withPacked("stored", content, 0, content)
                .withPacked("bzip2", content, 12, bzip2.toByteArray())
                .withPacked("lzma", content, 14, lzma.toByteArray())
                .withPacked("xz", content, 95, xz.toByteArray())
                .bytes();
    }

    private Map<String, String> read(byte[] zip) throws IOException {
        Map<String, String> contents = new LinkedHashMap<>();
        try (ZipArchive archive = ZipArchive.open(new UserFile(Files.write(folder.resolve("a"), zip), "run.zip"))) {
            for (ZipArchive.Entry member : archive.entries()) {
                try (InputStream in = member.open()) {
                    contents.put(member.name(), new String(in.readAllBytes(), UTF_8));
                }
            }
        }
        return contents;
    }
}
