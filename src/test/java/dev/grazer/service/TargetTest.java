package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class TargetTest {
    private static final String ATTEMPTS = "grazer.limit.server-attempts";

    @TempDir
    Path folder;

    @BeforeEach
    void leaveTheRetriesToTheService() {
        System.setProperty(ATTEMPTS, "1");
    }

    @AfterEach
    void restoreTheLimit() {
        System.clearProperty(ATTEMPTS);
    }

    @Test
    void workWaitsWhileTheServerIsDown() throws Exception {
        Lab lab = Lab.in(folder);
        String port = String.valueOf(Running.freePort());
        String url = "http://127.0.0.1:" + port;

        try (Running service =
                Running.command(folder, Running.LOGIN, "run", "lab", "--port", "0", "--url", url, "--state", "state")) {
            service.awaitLog("(the crawls of lab wait, and are tried again)");
            assertThat(service.get("/health/ready").statusCode()).isEqualTo(503);

            try (Running server = Running.command(folder, Running.LOGIN, "serve", "--port", port)) {
                server.awaitMethods(lab, "xrd");
                eventually().until(() -> service.get("/health/ready").statusCode() == 200);
                service.logIn();
            }
            lab.experiment("p/run2", "sem").experiment("p/run1", "afm");
            eventually().until(() -> service.get("/health/ready").statusCode() == 503);
            HttpResponse<String> taken = service.post("/api/crawls?wait=1", "{\"source\": \"lab\"}");
            assertThat(taken.statusCode()).isEqualTo(202);

            try (Running server = Running.command(folder, Running.LOGIN, "serve", "--port", port)) {
                server.awaitMethods(lab, "afm", "sem");
                assertThat(service.get(taken.headers().firstValue("Location").orElseThrow() + "?wait=60")
                                .body())
                        .contains("\"state\":\"done\"");
            }
        }
    }
}
