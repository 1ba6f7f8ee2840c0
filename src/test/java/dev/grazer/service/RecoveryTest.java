package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts of the service that follow, or meet, a failure. */
@Slow
class RecoveryTest {
    private static final String DEPTH_LIMIT = "grazer.limit.json-depth";

    @TempDir
    Path folder;

    @Test
    void probesAnswerWhileTheServerHangsAtTheStart() throws Exception {
        Lab.in(folder);
        URI url = URI.create("http://127.0.0.1:" + Running.freePort());
        ServerSocket silent = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
        silent.setSoTimeout((int) Running.PATIENCE.toMillis());
        String server = "--url=http://127.0.0.1:" + silent.getLocalPort();
        try (Running service =
                Running.starting(folder, Running.LOGIN, "run", "lab", "--port=" + url.getPort(), server)) {
            try (Socket unanswered = silent.accept();
                    silent) {
                assertThat(unanswered.getInputStream().read())
                        .as("a request has come")
                        .isPositive();

                assertThat(Probes.status(url, "live")).isEqualTo(200);
                assertThat(Probes.status(url, "serving")).isEqualTo(200);
                assertThat(Probes.status(url, "ready")).isEqualTo(503);
                assertThat(service.log()).doesNotContain("Serving");
            }
            service.awaitLog("Serving");
            assertThat(service.log()).contains("the crawls of lab wait, and are tried again");
        }
    }

    /** A limit stands in for the heap: both belong to the process, and no file shows that they have changed. */
    @Test
    void unitThatWasSetAsideIsTriedAgainAfterARestart() throws Exception {
        Lab lab = Lab.in(folder).write("lab/data/p/run2/meta.json", "{\"method\": \"sem\", \"deep\": [[[[[[]]]]]]}");
        System.setProperty(DEPTH_LIMIT, "5");
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitLog("(set aside lab/data/p/run2)");
        } finally {
            System.clearProperty(DEPTH_LIMIT);
        }
        assertThat(lab.methods()).containsExactly("xrd");

        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitMethods(lab, "xrd", "sem");
            eventually().until(() -> Running.source("lab").getCrawls() > 0);
            assertThat(Running.source("lab").getFailedUnits()).isEmpty();
        }
    }
}
