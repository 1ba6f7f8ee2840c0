package dev.grazer.web;

import static org.apache.camel.component.platform.http.vertx.VertxPlatformHttpRouter.PLATFORM_HTTP_ROUTER_NAME_ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.UserFile;
import dev.grazer.web.login.UserRole;
import dev.grazer.web.login.Users;
import io.vertx.ext.web.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.camel.component.platform.http.vertx.VertxPlatformHttpRouter;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries every route with every role. The routes of {@code grazer run} are in {@code ServiceRolesTest}. */
class RolesTest extends ServedLab {
    private static final List<String> ROLES = List.of("anyone", "viewer", "editor", "admin");

    /** The method, the path, and the least role that gets through. */
    private static final List<String> ROUTES =
            """
            GET /                   anyone
            GET /signin             anyone
            POST /signin            anyone
            POST /login             anyone
            GET /logout             anyone
            DELETE /logout          anyone
            GET /assets/grazer.css  anyone
            GET /assets/grazer.js   anyone
            GET /assets/grazer.svg  anyone
            POST /signout           viewer
            GET /results.csv        viewer
            GET /results.zip        viewer
            GET /record             viewer
            GET /file               viewer
            GET /file/image         viewer
            GET /model              viewer
            GET /status             viewer
            GET /changes            viewer
            GET /changes/crawl      viewer
            GET /changes/stale      viewer
            GET /changes/unmatched  viewer
            GET /shortcuts/run      viewer
            GET /Entity/            viewer
            GET /FileSystem/        viewer
            GET /Info               viewer
            POST /shortcuts/save    editor
            POST /shortcuts/delete  editor
            POST /status/crawl      editor
            POST /status/retry      editor
            POST /Entity/           editor
            PUT /Entity/            editor
            DELETE /Entity/         editor
            GET /changes/undo       admin
            POST /changes/undo      admin
            GET /changes/pending    admin
            POST /changes/pending   admin
            """.lines().map(line -> line.replaceAll(" +", " ")).toList();

    @BeforeAll
    void addUsers() {
        Arrays.stream(UserRole.values()).forEach(role -> server.users().put(role.word(), TestServer.PASSWORD, role));
    }

    @Test
    void tableHasEveryRoute() {
        List<Route> routes = server.context()
                .getRegistry()
                .lookupByNameAndType(PLATFORM_HTTP_ROUTER_NAME_ZERO, VertxPlatformHttpRouter.class)
                .getRoutes();

        assertThat(routes.stream()
                        .filter(route -> route.getPath() != null)
                        .flatMap(route -> route.methods().stream().map(method -> method + " " + route.getPath()))
                        .filter(route -> !route.startsWith("HEAD")))
                .hasSameElementsAs(ROUTES.stream()
                        .map(route -> route.substring(0, route.lastIndexOf(' ')))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"anyone", "viewer", "editor", "admin"})
    void roleGetsThroughExactlyWhereTheTableSays(String role) {
        Client user = new Client(server.url());
        for (String route : ROUTES) {
            String[] parts = route.split(" ", -1);
            if (!role.equals("anyone")) {
                user.login(role, TestServer.PASSWORD);
            }
            Client.Answer answer = user.send(parts[0], parts[1].substring(1), "");
            boolean isRefused = answer.text().contains("Please log in.")
                    || answer.text().contains("This needs the role")
                    || (String.valueOf(answer.header("Location")).startsWith("/signin") && !parts[1].equals("/signin"));

            assertThat(isRefused)
                    .as("%s as %s: %s", route, role, answer.status())
                    .isEqualTo(ROLES.indexOf(role) < ROLES.indexOf(parts[2]));
        }
    }

    @Test
    void newRoleHoldsInAnOpenSession() {
        server.users().put("rising", TestServer.PASSWORD, UserRole.VIEWER);
        Client user = new Client(server.url());
        user.login("rising", TestServer.PASSWORD);
        assertThat(user.insert(sample("name='by role'", "")).status()).isEqualTo(403);
        assertThat(user.query("FIND 'by role'").all("/Response/Record")).isEmpty();

        server.users().setRole("rising", UserRole.EDITOR);

        assertThat(user.insert(sample("name='by role'", "")).ids()).hasSize(1);
    }

    @Test
    void lineWithoutARoleIsAnAdminsAndAnUnknownRoleIsRefused(@TempDir Path folder) throws IOException {
        String line = "ada:pbkdf2-sha512:210000:" + "0".repeat(32) + ":" + "0".repeat(128);
        Files.writeString(folder.resolve("users"), line + "\n");
        assertThat(new Users(UserFile.of(folder)).roleOf("ada")).contains(UserRole.ADMIN);

        Files.writeString(folder.resolve("users"), line + " viewr\n");
        assertThatThrownBy(() -> new Users(UserFile.of(folder)).roleOf("ada")).hasMessageContaining("users:1");
    }
}
