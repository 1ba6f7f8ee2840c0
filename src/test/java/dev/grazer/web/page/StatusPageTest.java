package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.store.UserStore.RecordCount;
import dev.grazer.web.login.UserRole;
import dev.grazer.web.page.CrawlStatus.Crawl;
import dev.grazer.web.page.CrawlStatus.Failure;
import dev.grazer.web.page.CrawlStatus.Source;
import dev.grazer.web.page.Visitor.Page;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class StatusPageTest extends ShownLab {
    private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

    private record Service(List<Source> sources, List<Crawl> recentCrawls, List<Failure> failures, List<String> asked)
            implements CrawlStatus {
        @Override
        public void crawl(String source) {
            asked.add("crawl " + source);
        }

        @Override
        public void resumeAfterUndo(String source) {
            asked.add("resume " + source);
        }

        @Override
        public void retry(Failure failure) {
            asked.add("retry " + failure.unit());
        }
    }

    @Test
    void showsTheStoreAndOnceThereIsAServiceItsCrawls() {
        Visitor visitor = newVisitor();
        assertThat(visitor.get("/status").text())
                .contains("121 Records 0 Files 4 Record types", "121 records, by")
                .doesNotContain("Crawl now");
        assertThat(visitor.submit("/status/crawl", "source", "lab").status()).isEqualTo(404);

        Service service = new Service(
                List.of(new CrawlStatus.Source("lab", "/data/lab", true, false)),
                List.of(
                        new CrawlStatus.Crawl("lab", "schedule", NOON, Duration.ofSeconds(75), 1200, 3, 4, 2, null),
                        new CrawlStatus.Crawl(
                                "lab", "start", NOON, Duration.ofMillis(300), 0, 0, 0, 0, "the disk is full")),
                List.of(
                        new CrawlStatus.Failure("lab", "first", "cut off"),
                        new CrawlStatus.Failure("lab", "a\nb", MARKUP)),
                new CopyOnWriteArrayList<>());
        server.showCrawls(service);
        Page status = visitor.get("/status");
        visitor.submit("/status/crawl", "source", "lab");
        visitor.submit(
                "/status/retry",
                "unit",
                status.all("name=\"unit\" value=\"(\\w+)\"").get(1));

        assertThat(status.text())
                .contains("lab /data/lab crawling", "a b " + MARKUP, "failed the disk is full")
                .contains("2026-03-01 12:00 lab schedule 1 min 15 s 1,200 3 4 2 units failed");
        assertThat(visitor.submit("/status/crawl", "source", "other").status()).isEqualTo(404);
        assertThat(visitor.submit("/status/retry", "unit", "other").status()).isEqualTo(404);
        assertThat(service.asked()).containsExactly("resume lab", "crawl lab", "retry a\nb");

        Service paused = new Service(
                List.of(new CrawlStatus.Source("lab", "/data/lab", true, true)),
                List.of(),
                List.of(),
                new CopyOnWriteArrayList<>());
        server.showCrawls(paused);
        String name = newUser();
        server.users().setRole(name, UserRole.EDITOR);
        Visitor editor = Visitor.loggedIn(server.url(), name);
        editor.submit("/status/crawl", "source", "lab");

        assertThat(editor.get("/status").text()).contains("lab /data/lab paused after an undo");
        assertThat(paused.asked()).as("only an admin ends the pause").containsExactly("crawl lab");
    }

    @Test
    void plotRisesAtEachCountOnARoundScale() {
        Plot plot = Plot.of(
                List.of(new RecordCount(NOON, 500), new RecordCount(NOON.plus(Duration.ofDays(10)), 1500)),
                NOON.plus(Duration.ofDays(20)));

        assertThat(plot.levels()).containsExactly("2,000", "1,500", "1,000", "500", "0");
        assertThat(plot.times()).containsExactly("2026-02-28", "2026-03-11", "2026-03-21");
        assertThat(plot.path()).isEqualTo("M0 1000H47V750H523V250H1000");
    }
}
