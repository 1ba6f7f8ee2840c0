package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import dev.grazer.web.TestServer;
import dev.grazer.web.page.Visitor.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pages in front of a LinkAhead server, for which the served lab stands in. */
@Slow
class ServerPagesTest extends ShownLab {
    private TestServer front;

    @BeforeAll
    void standInFront(@TempDir Path folder) {
        front = TestServer.inFrontOf(server, folder);
    }

    @AfterAll
    void stopFront() {
        front.close();
    }

    @Test
    void everyPageWorks() {
        Visitor visitor = Visitor.loggedIn(front.url(), newUser());
        Page cores = visitor.get("/", "query", "FIND Core", "page", "2");

        assertThat(cores.text()).contains("C51 Core Summit 51 m fine", "51–100 of 120");
        assertThat(visitor.get(cores.link("Summit")).text()).contains("C1 Core Site");
        assertThat(visitor.get(cores.link("Download CSV")).html().lines()).hasSize(121);
        assertThat(visitor.query("FIND Core WITH (").text()).contains("Column 17");
        assertThat(visitor.get("/model").text()).contains("Core refers to Site");
        assertThat(visitor.get("/status").text()).contains("121 Records", "121 records, by");
    }

    @Test
    void whatQueriesAllowIsOfferedAndTheRestIsHidden() {
        Visitor visitor = Visitor.loggedIn(front.url(), newUser());

        Page found = visitor.get("/", "query", "c11 FINE", "sort", "-depth");

        assertThat(visitor.get("/").text()).contains("Core 120", "Site 1");
        assertThat(found.html()).doesNotContain("/changes");
        assertThat(visitor.get("/changes").status()).isEqualTo(404);
        assertThat(visitor.get(found.link("C11")).text()).doesNotContain("History");
        assertThat(found.text())
                .contains("11 results")
                .containsSubsequence("C119", "C110", "C11 ")
                .doesNotContain("Filters");
        assertThat(visitor.get(found.link("RO-Crate")).status()).isEqualTo(200);
    }

    @Test
    void firstShortcutAddsItsModelToTheServer(@TempDir Path folder) {
        try (TestServer empty = TestServer.on(folder.resolve("store"));
                TestServer page = TestServer.inFrontOf(empty, folder)) {
            Visitor visitor = Visitor.loggedIn(page.url(), TestServer.USER);

            assertThat(visitor.submit("/shortcuts/save", "description", "Bad", "query", "FIND (")
                            .text())
                    .contains("cannot be read");
            visitor.create("All", "FIND Core");

            assertThat(visitor.get("/").text()).contains("All private");
        }
    }

    @Test
    void shortcutsBelongToTheVisitorsOwnLoginOnTheServer() {
        String name = newUser();
        Visitor visitor = Visitor.loggedIn(front.url(), name);
        Visitor other = Visitor.loggedIn(front.url(), newUser());
        String kept = visitor.create("First", "FIND Core");
        String doomed = visitor.create("Second", "FIND Site");

        visitor.submit("/shortcuts/save", "id", kept, "description", "Renamed", "query", "FIND Core");
        visitor.submit("/shortcuts/delete", "id", doomed);

        assertThat(other.get("/").shortcutKeys()).isEmpty();
        assertThat(other.submit("/shortcuts/delete", "id", kept).text()).contains("You have no such shortcut.");
        assertThat(Visitor.loggedIn(server.url(), name).get("/").text())
                .contains("Renamed private")
                .doesNotContain("Second");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wrong", ""})
    void operatorsOwnLoginLetsNobodyIn(String password) {
        Visitor stranger = new Visitor(front.url());

        assertThat(stranger.logIn(TestServer.USER, password, "/").text()).contains("the password is wrong");
        assertThat(stranger.query("FIND Core").location()).startsWith("/signin");
    }

    @Test
    void sessionThatTheServerHasEndedLeadsToTheLogin() {
        String name = newUser();
        Visitor visitor = Visitor.loggedIn(front.url(), name);

        server.users().remove(name);

        assertThat(visitor.get("/model").location()).isEqualTo("/signin?next=%2Fmodel");
        assertThat(visitor.get("/signin").status()).isEqualTo(200);
    }

    @Test
    void serverThatIsAwayIsNamedAtTheLogin(@TempDir Path folder) {
        TestServer gone = TestServer.on(folder);
        try (TestServer lonely = TestServer.inFrontOf(gone, folder)) {
            gone.close();

            assertThat(new Visitor(lonely.url()).logIn("ada", "secret", "/").text())
                    .contains(gone.url() + " cannot be reached");
        }
    }
}
