package dev.grazer.web.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.sync.PendingRuns;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A served store of one site and 120 cores, crawled once for a test class. A file name and a value hold markup. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class ShownLab {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    protected TestServer server;
    Grazer grazer;
    Path folder;
    private int users;

    @BeforeAll
    void serve(@TempDir Path folder) {
        String rows = IntStream.rangeClosed(2, 120)
                .mapToObj(n -> "C" + n + "," + n + ",fine\n")
                .collect(joining());
        this.folder = folder;
        Map<String, String> environment =
                Map.of("XDG_STATE_HOME", folder.resolve("state").toString());
        grazer = Grazer.in(folder)
                .withVariable("XDG_STATE_HOME", folder.resolve("state").toString())
                .file("lab/data/" + MARKUP + ".csv", "code,depth,note\nC1,1,=" + MARKUP + "\n" + rows)
                .file("lab/identifiables.yml", "{Site: [name], Core: [name]}")
                .file("lab/model.yml", """
                        Site:
                        Core:
                          recommended_properties:
                            Site:
                            depth: {datatype: INTEGER, unit: m}
                            note: {datatype: TEXT}
                        ShortCore:
                          inherit_from_recommended: [Core]
                        """)
                .file("lab/cfood.yml", """
                        ---
                        metadata: {crawler-version: 0.15.0}
                        ---
                        data:
                          type: Directory
                          match: .*
                          subtree:
                            log:
                              type: CSVTableConverter
                              match: .*
                              records:
                                Site: {name: Summit}
                              subtree:
                                row:
                                  type: DictElement
                                  match: .*
                                  records:
                                    Core: {Site: $Site}
                                  subtree:
                                    code: {type: TextElement, match_name: code, match_value: "(?P<v>.*)", records: {Core: {name: $v}}}
                                    depth: {type: IntegerElement, match_name: depth, match_value: "(?P<v>.*)", records: {Core: {depth: $v}}}
                                    note: {type: TextElement, match_name: note, match_value: "(?P<v>.*)", records: {Core: {note: $v}}}
                        """);
        succeed("crawl", "lab");
        succeed(
                "model",
                "sync",
                "--yes",
                Path.of("config/query_template_datamodel.yml").toAbsolutePath().toString());
        server = TestServer.on(folder.resolve(".grazer"));
        server.folder().offer(PendingRuns.of(environment));
    }

    /** Crawls a folder of this name, whose files become Files and whose rows of {@code rows.csv} become Probes. */
    Grazer.Result crawlProbes(String name, String rows, String... options) {
        grazer.file(name + "/data/rows.csv", "tag,mass\n" + rows)
                .file(name + "/identifiables.yml", "Probe: [tag]")
                .file(
                        name + "/model.yml",
                        "Probe: {recommended_properties: {tag: {datatype: TEXT}, mass: {datatype: DOUBLE, unit: g}}}")
                .file(name + "/cfood.yml", """
                        data:
                          type: Directory
                          match: .*
                          subtree:
                            file: {type: SimpleFile, match: "(?!rows|passed)", records: {Raw: {role: File, path: $file}}}
                            table:
                              type: CSVTableConverter
                              match: rows
                              subtree:
                                row: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Probe}}
                            list:
                              type: JSONFile
                              match: named
                              subtree:
                                paths:
                                  type: ListElement
                                  subtree:
                                    path: {type: TextElement, match_value: "(?P<v>.*)", records: {Named: {role: File, path: $v}}}
                        """);
        return succeed(Stream.concat(Stream.of("crawl", name, "--format", "json"), Stream.of(options))
                .toArray(String[]::new));
    }

    @AfterEach
    void removeGlobalShortcuts() throws IOException {
        Files.deleteIfExists(server.shortcutFile());
    }

    @AfterAll
    void stop() {
        server.close();
    }

    /** The name of a user who has no shortcuts yet. */
    protected String newUser() {
        String name = "user" + ++users;
        server.users().put(name, TestServer.PASSWORD);
        return name;
    }

    Visitor newVisitor() {
        return Visitor.loggedIn(server.url(), newUser());
    }

    void setGlobalShortcuts(String json) {
        grazer.file(server.shortcutFile().toString(), json);
    }

    private Grazer.Result succeed(String... arguments) {
        Grazer.Result result = grazer.run(arguments);
        assertThat(result.code()).as(result.err()).isZero();
        return result;
    }
}
