package dev.grazer.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import dev.grazer.text.UserFile;
import dev.grazer.web.login.UserRole;
import dev.grazer.web.login.Users;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes that {@code grazer run} adds to those of {@code RolesTest}, with every role. */
@Slow
class ServiceRolesTest {
    @Test
    void viewerMayFollowACrawlButNotStartOne(@TempDir Path folder) throws Exception {
        Lab.in(folder);
        try (Running service = Running.command(folder, Running.LOGIN, "run", "lab", "--port", "0", "--serve-files")) {
            Users users = new Users(UserFile.of(folder.resolve(".grazer")));
            assertThat(statuses(service)).as("without a login").containsExactly(401, 401, 200, 200);

            service.logIn();
            for (UserRole role : UserRole.values()) {
                users.setRole("ada", role);

                assertThat(statuses(service))
                        .as(role.word())
                        .containsExactly(role == UserRole.VIEWER ? 403 : 200, 404, 200, 200);
                assertThat(service.get("/status").body().contains("Crawl now")).isEqualTo(role != UserRole.VIEWER);
            }
        }
    }

    private static List<Integer> statuses(Running service) throws Exception {
        return Stream.of(
                        service.post("/api/crawls?wait=60", "{\"source\": \"lab\"}"),
                        service.get("/api/crawls/unknown"),
                        service.get("/health/live"),
                        service.get("/metrics"))
                .map(HttpResponse::statusCode)
                .toList();
    }
}
