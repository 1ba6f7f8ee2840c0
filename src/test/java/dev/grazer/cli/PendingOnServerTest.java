package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.store.Store;
import dev.grazer.sync.Crawl;
import dev.grazer.sync.CrawlTarget;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PendingOnServerTest extends InSampleLab {
    private TestServer server;

    @BeforeEach
    void startServer(@TempDir Path store) {
        server = TestServer.on(store);
        server.withLogin(grazer).file("pylinkahead.ini", "[Connection]\nurl = " + server.url());
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void changesAreAuthorisedOnTheServerThatTheyWerePlannedFor() throws IOException {
        sample("b", "'count': 1");
        crawl("-s", "update");
        sample("a", "'count': 2, 'Site': {'name': 'north'}, 'Setting': {'count': 7}");
        sample("b", "'count': 2");
        String run = pending("retrieve");
        sample("b", "'count': 3");
        crawl("-s", "update", "--restrict-path", "data/b.json");
        Files.delete(folder.resolve("pylinkahead.ini"));

        assertThat(home.resolve(".local/state/grazer/pending/" + run + ".jsonl"))
                .content()
                .doesNotContain(TestServer.PASSWORD);
        assertThat(grazer.run("authorize", run, "--store", "other").fault()).contains("planned for the server");
        assertThat(grazer.run("authorize", run).out()).isEqualTo("2 inserted, 1 updated, 1 skipped\n");
        assertThat(crawl("--url", server.url(), "-s", "update", "--full").out())
                .endsWith("0 inserted, 0 updated, 4 unchanged\n");
    }

    @Test
    void serverSideRunKeepsItsStatusRecordOnTheServer() {
        grazer.file("status.yml", ServerSideRunTest.STATUS_MODEL).run("model", "sync", "status.yml", "--yes");
        grazer.withVariable("SHARED_DIR", home.toString())
                .file(
                        "pylinkahead.ini",
                        "[Connection]\nurl = " + server.url() + "\n[caoscrawler]\ncreate_crawler_status_records = 1");

        assertThat(crawl("-s", "update", "-u", "1").code()).isZero();

        assertThat(export().values("status")).containsExactly("\"OK\"");
        assertThat(export().values("number_of_inserted_entities")).containsExactly("1");
    }

    @Test
    void programCrawlsIntoTheServer() {
        Map<String, String> login =
                Map.of("GRAZER_USER", TestServer.USER, "GRAZER_PASSWORD", TestServer.PASSWORD, "HOME", home.toString());
        CrawlTarget target = CrawlTarget.server(server.url(), home.resolve("state"), login);

        assertThat(Crawl.ofFolder(folder).into(target).report().total().inserted())
                .isOne();
        sample("b", "'count': 2");
        Crawl.Result planned = Crawl.ofFolder(folder).dryRun(target);

        assertThat(planned.report().total().unwrittenInserts()).isOne();
        assertThat(planned.warnings()).isEmpty();
        try (Store store = target.read()) {
            assertThat(store.findByName(List.of("a", "b"))).hasSize(1);
        }
    }
}
