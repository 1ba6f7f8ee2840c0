package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import dev.grazer.web.TestServer;
import dev.grazer.web.page.Visitor;
import dev.grazer.web.page.Visitor.Page;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.management.JMException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The buttons of the status page and the operations of JMX, on a service that watches nothing. */
@Slow
class RetryTest {
    private static final String DEPTH_LIMIT = "grazer.limit.json-depth";

    @TempDir
    static Path folder;

    private static Lab lab;
    private static Running service;
    private static SourceMXBean source;
    private static Visitor steward;

    @BeforeAll
    static void start() throws JMException {
        lab = Lab.in(folder);
        service = Running.lab(
                lab,
                Map.of(
                        "GRAZER_USER", TestServer.USER,
                        "GRAZER_PASSWORD", TestServer.PASSWORD,
                        "GRAZER_SOURCE_LAB_WATCH", "false"));
        source = Running.source("lab");
        steward = Visitor.loggedIn(service.url().toString(), TestServer.USER);
        source.crawl();
        service.awaitMethods(lab, "xrd");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void crawlButtonWritesWhatIsNew() {
        lab.experiment("button/run1", "sem");

        Page answer = press("/status/crawl", "source", "Crawl now: lab");

        assertThat(steward.get(answer.location()).text()).contains("The crawl has been queued");
        eventually()
                .untilAsserted(() -> assertThat(lab.methods()).as(service.log()).contains("sem"));
        eventually()
                .untilAsserted(() -> assertThat(steward.get("/status").text()).contains("lab web page"));
    }

    @Test
    void retryButtonWritesJustItsUnit() {
        setAside("afm", "tem");

        press("/status/retry", "unit", "Retry lab/data/afm/run1");

        awaitMended("afm");
        assertThat(lab.methods()).contains("afm").doesNotContain("tem");
        assertThat(steward.get("/status").text()).contains("lab/data/tem/run1").doesNotContain("lab/data/afm/run1");
    }

    @Test
    void buttonsDoNothingWithoutALoginOrWithoutTheToken() {
        setAside("nmr");
        Page status = steward.get("/status");
        Visitor stranger = new Visitor(service.url().toString());
        eventually().until(() -> source.getBacklog() == 0);
        source.pause();
        try {
            for (List<String> button : List.of(
                    List.of("/status/crawl", "source", "lab"),
                    List.of("/status/retry", "unit", valueOf(status, "Retry lab/data/nmr/run1")))) {
                String address = button.get(0);
                String name = button.get(1);
                String value = button.get(2);

                assertThat(stranger.post(address, name, value, "token", status.token())
                                .location())
                        .startsWith("/signin");
                assertThat(steward.post(address, name, value).status()).isEqualTo(403);
                assertThat(steward.post(
                                        address,
                                        name,
                                        value,
                                        "token",
                                        stranger.get("/signin").token())
                                .text())
                        .contains("nothing was changed");
            }
            assertThat(source.getBacklog()).isZero();

            press("/status/retry", "unit", "Retry lab/data/nmr/run1");
            assertThat(source.getBacklog()).isOne();
        } finally {
            source.resume();
        }
    }

    @Test
    void jmxRetryWritesTheFailedUnitsThatACrawlLeavesAside() {
        setAside("xps", "sims");
        crawlAndWait();
        assertThat(lab.methods()).doesNotContain("xps", "sims");

        source.retry();

        awaitMended("xps");
        awaitMended("sims");
        assertThat(lab.methods()).contains("xps", "sims");
    }

    /** Lets experiments fail for a cause that is gone afterwards, with no change to their files or to the store. */
    private static void setAside(String... methods) {
        for (String method : methods) {
            lab.write(
                    "lab/data/" + method + "/run1/meta.json",
                    "{\"method\": \"" + method + "\", \"deep\": [[[[[[]]]]]]}");
        }
        System.setProperty(DEPTH_LIMIT, "5");
        try {
            source.crawl();
            for (String method : methods) {
                service.awaitLog("(set aside lab/data/" + method + "/run1)");
            }
        } finally {
            System.clearProperty(DEPTH_LIMIT);
        }
    }

    private static void crawlAndWait() {
        long before = source.getCrawls();
        source.crawl();
        eventually().until(() -> source.getCrawls() > before);
    }

    private static void awaitMended(String method) {
        eventually()
                .untilAsserted(() -> assertThat(source.getFailedUnits())
                        .noneMatch(unit -> unit.startsWith("lab/data/" + method + "/")));
    }

    private static Page press(String address, String name, String label) {
        Page status = steward.get("/status");
        Page answer = steward.post(address, "token", status.token(), name, valueOf(status, label));
        assertThat(answer.status()).as(answer.html()).isEqualTo(303);
        return answer;
    }

    private static String valueOf(Page page, String label) {
        return page.all("value=\"(\\w+)\" aria-label=\"" + label + "\"").get(0);
    }
}
