package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecrawlTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                run:
                  type: Directory
                  match: (?P<code>.*)
                  records:
                    Run: {name: $code}
                  subtree:
                    frame:
                      type: SimpleFile
                      match: (?P<frame_name>frame.*)
                      records:
                        Run: {frames: +$frame_name}
                    meta:
                      type: JSONFile
                      match: meta
                      validate: schema.json
                      debug_match: true
                      subtree:
                        top: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Run}}
            """;

    @TempDir
    Path folder;

    private Grazer lab;

    @BeforeEach
    void crawlTwoRuns() {
        lab = Grazer.in(folder)
                .file("cfood.yml", CFOOD)
                .file("schema.json", "{\"$ref\": \"inner.json\"}")
                .file("inner.json", "{}")
                .file("identifiables.yml", "{Run: [name], Site: [name]}")
                .file("model.yml", "{Run: , Site: , count: {datatype: INTEGER}, frames: {datatype: LIST<TEXT>}}")
                .file("data/a/meta", "{\"count\": 1, \"Site\": {\"name\": \"north\"}}")
                .file("data/a/frame1", "")
                .file("data/a/frame2", "")
                .file("data/b/meta", "{\"count\": 2, \"Site\": {\"name\": \"north\"}}");
        assertThat(crawl()).isEqualTo("3/0/0 after reading [a, b]");
    }

    @Test
    void anUnchangedUnitIsNotReadAgainUnlessAskedFor() {
        assertThat(crawl()).isEqualTo("0/0/3 after reading []");
        assertThat(crawl("--full")).isEqualTo("0/0/3 after reading [a, b]");
    }

    @Test
    void anEditIsNoticedEvenWithTheOldSizeAndDate() throws IOException {
        Path meta = folder.resolve("data/b/meta");
        FileTime old = Files.getLastModifiedTime(meta);
        Files.setLastModifiedTime(Files.writeString(meta, Files.readString(meta).replace('2', '3')), old);

        assertThat(crawl()).isEqualTo("0/1/2 after reading [b]");
    }

    @Test
    void aNewFileHasItsWholeUnitRead() {
        lab.file("data/a/frame3", "");

        assertThat(crawl()).isEqualTo("0/1/2 after reading [a]");
        assertThat(lab.run("export", "--format", "json").values("frames"))
                .containsExactly("[\"frame1\",\"frame2\",\"frame3\"]");
    }

    @Test
    void aSkippedUnitStillConflicts() {
        lab.file("data/a/meta", "{\"Site\": {\"name\": \"north\", \"count\": 1}}");
        crawl();
        lab.file("data/c/meta", "{\"Site\": {\"name\": \"north\", \"count\": 2}}");

        assertThat(lab.run("crawl", ".").fault()).contains("merge conflict", "data/a/meta", "data/c/meta");
    }

    @Test
    void aChangeToAnythingButTheDataHasAllReadAgain() {
        for (String file : List.of("cfood.yml", "identifiables.yml")) {
            lab.file(file, (file.equals("cfood.yml") ? CFOOD : "{Run: [name], Site: [name]}\n") + "# edited");
            assertThat(crawl()).as(file).endsWith("[a, b]");
        }
        lab.file("inner.json", "{\"type\": \"object\"}");
        assertThat(crawl()).endsWith("[a, b]");
        assertThat(crawl("--add-prefix", "/x")).endsWith("[a, b]");
    }

    @Test
    void whatARestrictedCrawlShortensTheNextOneRestores() {
        assertThat(crawl("--restrict-path", "data/a/frame1")).startsWith("0/1/0");

        assertThat(crawl()).isEqualTo("0/1/2 after reading [a]");
    }

    @Test
    void whatIsPendingIsReadAgain() {
        lab.file("data/b/meta", "{\"count\": 5}");
        assertThat(crawl("-s", "insert")).startsWith("0/0/");

        assertThat(crawl()).isEqualTo("0/1/2 after reading [b]");
    }

    @Test
    void aWipedStoreIsFilledAgainEvenIfItsIdsAreTaken() throws IOException {
        Files.delete(folder.resolve(".grazer/store.sqlite"));
        lab.file("other/data/x/meta", "{\"Site\": {\"name\": \"south\"}}").file("other/data/y/meta", "{}");
        lab.run("crawl", "cfood.yml", "other/data", "-i", "identifiables.yml", "--model", "model.yml");

        assertThat(crawl()).isEqualTo("3/0/0 after reading [a, b]");
    }

    @Test
    void anEditInTheStoreIsPutRightByTheNextCrawl() {
        lab.file("other/data/b/meta", "{\"count\": 9}");
        lab.run("crawl", "cfood.yml", "other/data", "-i", "identifiables.yml");

        assertThat(crawl()).isEqualTo("0/1/2 after reading [b]");
    }

    @Test
    void recordsWhoseFilesAreAllGoneAreListedAndKept() throws IOException {
        assertThat(orphans()).isEmpty();
        Files.move(folder.resolve("data/a"), folder.resolve("moved away"));

        assertThat(orphans()).containsExactly("a");
        assertThat(crawl()).isEqualTo("0/0/2 after reading []");
        assertThat(orphans()).containsExactly("a");
        Files.delete(folder.resolve("data/b/meta"));
        assertThat(orphans()).containsExactlyInAnyOrder("a", "north");
        assertThat(lab.run("export", "--format", "json").json().get("records")).hasSize(3);
    }

    private List<String> orphans() {
        return lab.run("orphans", "--format", "json")
                .json()
                .get("records")
                .valueStream()
                .map(record -> record.get("name").asText())
                .toList();
    }

    /** Inserted, updated and unchanged, and the runs whose meta file was tried, as debug_match tells. */
    private String crawl(String... options) {
        Grazer.Result result = lab.run(Stream.concat(Stream.of("crawl", ".", "--format", "json"), Stream.of(options))
                .toArray(String[]::new));
        JsonNode report = result.json();
        List<String> read = Stream.of("a", "b", "c")
                .filter(run -> result.err().contains("on data/" + run + "/meta"))
                .toList();
        return report.get("inserted") + "/" + report.get("updated") + "/" + report.get("unchanged") + " after reading "
                + read;
    }
}
