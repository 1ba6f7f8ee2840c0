package dev.grazer.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.web.Client.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest extends ServedLab {
    private static final String MULTIPART = "multipart/form-data; boundary=BOUND";

    @Test
    void uploadComesBackAsInertBytes() throws NoSuchAlgorithmException {
        String content = "<script>alert(1)</script>\r\n--BOUN\r\n".repeat(30_000);
        String checksum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(content.getBytes(UTF_8)));

        Answer inserted = upload("POST", "path='web/a \"ü\".html' checksum='" + checksum + "'", content);
        Answer download = client.get("FileSystem//web/" + Client.encode("a \"ü\".html"));

        assertThat(inserted.one("File[@size=%d][@checksum='%s']/@path".formatted(content.length(), checksum)))
                .isEqualTo("/web/a \"ü\".html");
        assertThat(inserted.header("Connection")).isEqualTo("close");
        assertThat(download.text()).isEqualTo(content);
        assertThat(download.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(download.header("Content-Disposition"))
                .isEqualTo("attachment; filename*=UTF-8''a%20%22%C3%BC%22.html");
        assertThat(download.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(download.header("Content-Security-Policy")).contains("sandbox");
    }

    @Test
    void contentFollowsItsFileUntilThatIsDeleted() throws IOException {
        List<Path> before = contents();
        String id = upload("POST", "path='/old.txt'", "first").id();

        client.update("<File id='" + id + "' path='/new.txt' size='99'/>").ids();
        assertThat(client.get("FileSystem/old.txt").status()).isEqualTo(404);
        assertThat(client.get("FileSystem/new.txt").text()).isEqualTo("first");

        assertThat(upload("PUT", "id='" + id + "' path='/new.txt'", "").one("File/@size"))
                .isEqualTo("0");
        assertThat(client.get("FileSystem/new.txt").text()).isEmpty();

        client.delete(id).ids();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void fileWithoutContentHasNothingToDownload() {
        Answer inserted = client.insert("<File path='/raw/none.txt' size='5' checksum='ab'/>");

        assertThat(inserted.all("File/@size | File/@checksum")).containsExactly("0");
        assertThat(client.get("FileSystem/raw/none.txt").status()).isEqualTo(404);
        assertThat(client.insert("<File path='raw/none.txt'/><File path='/twice'/><File path='/twice'/>")
                        .refusals())
                .containsExactly("This target path does already exist.", "This target path does already exist.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"path='../outside'", "path='/a/../../outside'", "path='/'", "path='/sum' checksum='00'"})
    void refusedUploadLeavesNothingBehind(String attributes) throws IOException {
        List<Path> before = contents();

        assertThat(upload("POST", attributes, "bytes").refusals()).hasSize(1);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void uploadNeedsItsPart() {
        assertThat(client.insert("<File path='/lost' upload='part'/>").refusals())
                .singleElement()
                .asString()
                .contains("no part");
    }

    @Test
    void neitherPathNorChecksumLeadsToOtherFiles() {
        String neighbour = upload("POST", "path='/neighbour'", "bytes").id();
        try (Store store = SqliteStore.openToWrite(UserFile.of(storeFolder), Warnings.IGNORE)) {
            store.update(List.of(new Entity(Role.FILE)
                    .setId(Long.valueOf(neighbour))
                    .setPath("/trap")
                    .setChecksum("../../../users")));
        }

        assertThat(client.get("FileSystem/trap").status()).isEqualTo(404);
        assertThat(client.get("FileSystem/..%2Fusers").status()).isEqualTo(404);
        assertThat(client.raw("GET /FileSystem/../users", "", "")).startsWith("HTTP/1.1 404");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 6, 9})
    void lastDelimiterMayBeCutShortByTheLength(int missingBytes) {
        String body = form("path='/cut/" + missingBytes + "'", "1 2 3");

        String answer = client.raw("POST /Entity", head(body.length() - missingBytes), body);

        assertThat(answer).startsWith("HTTP/1.1 200").containsIgnoringCase("Connection: close");
        assertThat(client.get("FileSystem/cut/" + missingBytes).text()).isEqualTo("1 2 3");
    }

    @Test
    void contentThatIsCutShortIsRefused() throws IOException {
        List<Path> before = contents();
        String body = form("path='/half'", "1 2 3");

        assertThat(client.raw("POST /Entity", head(body.length() - 15), body)).startsWith("HTTP/1.1 400");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void filesAndXmlHaveTheirOwnLimits() throws Exception {
        BadInput.withLimit("request-bytes", 500, () -> {
            assertThat(upload("POST", "path='/large'", "x".repeat(5_000)).ids()).hasSize(1);
            assertThat(upload("POST", "path='/" + "x".repeat(500) + "'", "").status())
                    .isEqualTo(413);
        });
        BadInput.withLimit(
                "upload-bytes",
                500,
                () -> assertThat(upload("POST", "path='/larger'", "x".repeat(5_000))
                                .text())
                        .contains("GRAZER_LIMIT_UPLOAD_BYTES"));
    }

    private Answer upload(String method, String attributes, String content) {
        return client.send(method, "Entity", form(attributes, content), "Content-Type", MULTIPART);
    }

    private static String head(int length) {
        return "Content-Type: " + MULTIPART + "\r\nContent-Length: " + length + "\r\n";
    }

    private static String form(String attributes, String content) {
        return """
                --BOUND
                Content-Disposition: form-data; name="FileRepresentation"
                Content-Type: text/plain; charset=utf-8

                <Insert><File %s upload="../part"/></Insert>
                --BOUND
                Content-Disposition: form-data; name="unwanted"; filename="thumbnail"

                other
                --BOUND
                Content-Disposition: form-data; name="any"; filename="../part"

                %s
                --BOUND--
                """.replace("\n", "\r\n").formatted(attributes, content);
    }

    /** Every file in and around the store, but for those of its database. */
    private List<Path> contents() throws IOException {
        try (Stream<Path> files = Files.walk(storeFolder.getParent())) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().contains("sqlite"))
                    .sorted()
                    .toList();
        }
    }
}
