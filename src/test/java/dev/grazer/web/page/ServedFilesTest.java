package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.web.Client;
import dev.grazer.web.page.Visitor.Page;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ServedFilesTest extends ShownLab {
    private Visitor visitor;

    @BeforeAll
    void crawlFiles() throws IOException {
        grazer.file("secret.txt", "outside")
                .file("files/data/passed.txt", "not crawled")
                .file("files/data/note ü\".txt", "ü" + MARKUP)
                .file("files/data/long.txt", "x" + "ü".repeat(40_000))
                .file("files/data/wide.txt", "\uFEFFwide ü".getBytes(StandardCharsets.UTF_16LE))
                .file("files/data/drawing.png", "<svg xmlns='http://www.w3.org/2000/svg' onload='alert(1)'/>")
                .file("files/data/photo.html", Files.readAllBytes(Path.of("docs/images/web.png")))
                .file("files/data/binary.dat", new byte[] {1, 0, 2})
                .file("files/data/swapped.txt", "inside")
                .file("files/data/moved.txt", "moved")
                .file("files/data/passed-beside.txt", "beside")
                .file(
                        "files/data/named.json",
                        "[\"passed-beside.txt\", \"../../secret.txt\", \"" + folder.resolve("secret.txt") + "\"]");
        Files.createSymbolicLink(folder.resolve("files/data/link.txt"), folder.resolve("secret.txt"));
        crawlProbes("files", "P,1\n");
        visitor = newVisitor();
        assertThat(visitor.get("/file?id=" + idOf("long.txt")).status())
                .as("without --serve-files")
                .isEqualTo(404);
        assertThat(recordOf("long.txt").text()).doesNotContain("Download");
        server.folder().serveFiles();
    }

    @Test
    void downloadIsAlwaysAnAttachment() {
        Page download = visitor.get(recordOf("note *").link("Download"));

        assertThat(download.html()).isEqualTo("ü" + MARKUP);
        assertThat(download.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(download.header("Content-Disposition"))
                .isEqualTo("attachment; filename*=UTF-8''note%20%C3%BC%22.txt");
        assertThat(download.header("Content-Security-Policy")).contains("sandbox");
    }

    @Test
    void textIsPreviewedAsText() {
        assertThat(recordOf("note *").text()).contains("ü" + MARKUP);
        assertThat(recordOf("long.txt").text())
                .contains("xüü", "only the start")
                .doesNotContain("Ã");
        assertThat(recordOf("wide.txt").text()).contains("wide ü");
        assertThat(recordOf("binary.dat").html()).contains("Download").doesNotContain("class=\"preview\"");
    }

    @Test
    void contentDecidesWhatIsAnImage() {
        assertThat(visitor.get("/file/image?id=" + idOf("photo.html")).header("Content-Type"))
                .isEqualTo("image/png");
        assertThat(visitor.get("/file/image?id=" + idOf("drawing.png")).status())
                .isEqualTo(404);
        assertThat(recordOf("drawing.png").html()).contains("&lt;svg xmlns").doesNotContain("<svg xmlns");
    }

    @Test
    void nothingOutsideTheSourceIsServed() throws IOException {
        Files.delete(folder.resolve("files/data/swapped.txt"));
        Files.createSymbolicLink(folder.resolve("files/data/swapped.txt"), folder.resolve("secret.txt"));
        List<String> named =
                visitor.query("FIND FILE WHICH IS STORED AT **secret.txt").all("class=\"id\"><a [^>]*>(\\d+)");
        assertThat(named).hasSize(2);

        assertThat(List.of(named.get(0), named.get(1), idOf("link.txt"), idOf("swapped.txt")))
                .allSatisfy(
                        id -> assertThat(visitor.get("/file?id=" + id).status()).isEqualTo(404));
        assertThat(recordOf("link.txt").text())
                .contains("cannot be downloaded here")
                .doesNotContain("outside");
        assertThat(visitor.get("/file?id=" + idOf("passed-beside.txt")).html()).isEqualTo("beside");
    }

    @Test
    void clientCannotPointAFileAtAnother() {
        String id = idOf("moved.txt");
        Client client = Client.loggedIn(server);

        client.update("<File id='" + id + "' path='/data/moved.txt' description='mine'/>")
                .id();
        assertThat(visitor.get("/file?id=" + id).html()).isEqualTo("moved");

        client.update("<File id='" + id + "' path='/data/passed.txt'/>").id();
        assertThat(visitor.get("/file?id=" + id).status()).isEqualTo(404);
        assertThat(visitor.get("/file?id="
                                + client.insert("<File path='" + folder.resolve("files/data/passed.txt") + "'/>")
                                        .id())
                        .status())
                .isEqualTo(404);
    }

    @Test
    void crateHoldsTheContentsThatAreServed() throws IOException {
        Grazer.Result export = grazer.run(
                "export", "--query", "FIND FILE WHICH IS STORED AT **/l*.txt", "--crate", "c.zip", "--with-files");

        assertThat(export.err()).contains("\"/data/link.txt\" is left out");
        try (ZipFile zip = new ZipFile(folder.resolve("c.zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).filter(name -> name.startsWith("files/")))
                    .containsExactly("files/" + idOf("long.txt") + "/long.txt");
        }
        assertThat(visitor.get("/results.zip", "query", "FIND FILE").html())
                .contains("/long.txt")
                .doesNotContain("/link.txt");
    }

    private String idOf(String name) {
        return visitor.query("FIND FILE WHICH IS STORED AT '**/" + name + "'")
                .all("class=\"id\"><a [^>]*>(\\d+)")
                .get(0);
    }

    private Page recordOf(String name) {
        return visitor.get("/record?id=" + idOf(name));
    }
}
