package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.TestServer;
import dev.grazer.web.page.Visitor.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest extends ShownLab {
    private Visitor visitor;

    @BeforeEach
    void logIn() {
        visitor = newVisitor();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/?query=FIND+Core", "/results.csv?query=FIND+Core", "/record?id=100", "/model", "/status"})
    void loginComesFirstAndThenLeadsOn(String address) {
        Visitor stranger = new Visitor(server.url());
        Page form = stranger.get(stranger.get(address).location());
        String next = form.all("name=\"next\" value=\"([^\"]*)\"").get(0);

        assertThat(stranger.logIn(TestServer.USER, TestServer.PASSWORD, next).location())
                .isEqualTo(address);
        assertThat(stranger.get(address).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"https://other.invalid/", "//other.invalid", "/\\other.invalid", "/?\r\nX: y", "/logout", ""})
    void loginLeadsOnlyToAPage(String next) {
        assertThat(new Visitor(server.url())
                        .logIn(TestServer.USER, TestServer.PASSWORD, next)
                        .location())
                .isEqualTo("/");
        assertThat(visitor.get("/signin", "next", next).location()).isEqualTo("/");
    }

    @Test
    void wrongPasswordKeepsTheNameAndGivesNoSession() {
        Visitor stranger = new Visitor(server.url());
        Page form = stranger.logIn(MARKUP, "wrong", "/");

        assertThat(form.text()).contains("The user name or the password is wrong.");
        assertThat(form.all("name=\"username\" value=\"([^\"]*)\"")).containsExactly(MARKUP);
        assertThat(stranger.get("/model").status()).isEqualTo(303);
    }

    @Test
    void loginNeedsTheTokenOfThisBrowser() {
        String foreign = new Visitor(server.url()).get("/signin").token();
        Visitor stranger = new Visitor(server.url());

        for (String token : List.of("", foreign)) {
            assertThat(stranger.post(
                                    "/signin",
                                    "token",
                                    token,
                                    "username",
                                    TestServer.USER,
                                    "password",
                                    TestServer.PASSWORD)
                            .text())
                    .contains("out of date");
        }
        assertThat(stranger.get("/model").status()).isEqualTo(303);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/signout", "/shortcuts/save", "/shortcuts/delete", "/status/crawl", "/status/retry"})
    void formNeedsALoginAndTheTokenOfItsSession(String address) {
        assertThat(visitor.post(address).status()).isEqualTo(403);
        assertThat(visitor.post(address, "token", newVisitor().get("/").token()).status())
                .isEqualTo(403);
        assertThat(new Visitor(server.url()).post(address).location()).isEqualTo("/signin");
    }

    @Test
    void logoutEndsTheSession() {
        assertThat(visitor.submit("/signout").location()).isEqualTo("/signin");
        assertThat(visitor.get("/Info").status()).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/?query=FIND+Core", "/record?id=100", "/record?id=x", "/model", "/status"})
    void pageTakesNothingFromElsewhereAndAllowsNothingInline(String address) {
        Page page = visitor.get(address);

        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "frame-ancestors 'none'", "form-action 'self'")
                .doesNotContain("unsafe");
        assertThat(page.all("(?:href|src|action)=\"([^\"]*)\""))
                .isNotEmpty()
                .allMatch(link -> link.matches("#.*|/([^/].*)?"));
        assertThat(page.all("\"(/assets/[^\"]*)\""))
                .hasSize(4)
                .allMatch(asset -> visitor.get(asset).status() == 200);
    }

    @Test
    void noTemplateTurnsEscapingOff() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/dev/grazer/web/page"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(template -> assertThat(template).content(UTF_8).doesNotContain("{{{", "{{&"));
        }
    }

    @Test
    void resultsComeInPagesWithUnitsAndTheNamesOfTargets() {
        Page first = visitor.query("FIND Core");
        Page second = visitor.get(first.link("Next"));

        assertThat(first.text())
                .contains("120 results", "C50 Core Summit 50 m fine", "1–50 of 120")
                .doesNotContain("C51");
        assertThat(second.text()).contains("C51 ", "C100 ", "51–100 of 120").doesNotContain("C50 ", "C101 ");
        assertThat(visitor.get(second.link("Last")).text()).contains("C120 ", "101–120 of 120");
        assertThat(visitor.get("/", "query", "FIND Core", "page", "9".repeat(18))
                        .text())
                .contains("C120 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COUNT Core WITH depth > 100                     | Count: 20
            SELECT depth, Site.name FROM Core WITH depth=2  | id depth Site.name
            FIND Core WITH deptj = 2                        | No results The data model has no property "deptj"; did you mean "depth"?
            FIND Core WITH depth = = 2                      | Column 24:
            """)
    void queryIsAnsweredOrExplainedOnItsPage(String query, String shown) {
        assertThat(visitor.query(query).text()).contains(query, shown);
    }

    @Test
    void mistakeIsMarkedInTheQuery() {
        assertThat(visitor.query("FIND Core WITH note = '<b>").all("<mark>(.*)</mark>"))
                .containsExactly("'<b>");
    }

    @Test
    void csvHasEveryRowAndNoFormula() {
        Page csv =
                visitor.get(visitor.query("SELECT name, depth, note FROM Core").link("Download CSV"));

        assertThat(csv.header("Content-Disposition")).startsWith("attachment");
        assertThat(csv.html().lines())
                .hasSize(121)
                .startsWith("\uFEFFname,depth,depth unit,note", "C1,1,m,'=" + MARKUP)
                .endsWith("C120,120,m,fine");
        assertThat(visitor.get("/results.csv", "query", "FIND (").status()).isEqualTo(400);
    }

    @Test
    void recordShowsTheOriginOfEachValueAndReferencesBothWays() {
        Page site = visitor.get(visitor.query("FIND Core").link("Summit"));
        Page core = visitor.get(site.link("C1"));

        assertThat(site.text()).contains("Referenced by", "C1 Core Site", "1–25 of 120");
        assertThat(visitor.get(site.link("Next")).text()).contains("C26 Core Site");
        assertThat(core.text())
                .contains(
                        "depth 1 m …/" + MARKUP + ".csv data/log/row/depth",
                        "lab/data/" + MARKUP + ".csv",
                        "note =" + MARKUP,
                        "Nothing refers to it.");
        assertThat(core.html()).doesNotContain("<img src=x");
        assertThat(visitor.get(core.link("Core")).text()).contains("RecordType", "depth INTEGER in m, recommended");
        assertThat(visitor.get("/record?id=99999").status()).isEqualTo(404);
    }

    @Test
    void diagramShowsParentsAndReferences() {
        Page model = visitor.get("/model");

        assertThat(model.all("<path [^>]*><title>([^<]*)"))
                .containsExactlyInAnyOrder("Core refers to Site", "ShortCore is a kind of Core");
        assertThat(model.all("class=\"type\"[^>]*>([^<]*)"))
                .containsExactlyInAnyOrder("Site", "Core", "ShortCore", "UserTemplate");
    }
}
