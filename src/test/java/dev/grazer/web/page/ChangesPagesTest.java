package dev.grazer.web.page;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import dev.grazer.web.page.Visitor.Page;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Slow
class ChangesPagesTest extends ShownLab {
    private Visitor admin;

    @BeforeEach
    void logIn() {
        admin = newVisitor();
    }

    @Test
    void logLeadsToTheDiffAndTheHistoryWithLabels() {
        crawlProbes("edited", "E-1,2.5\n");
        long id = crawlProbes("edited", "E-1,9.5\n" + MARKUP + ",1\n")
                .json()
                .get("crawl")
                .asLong();

        Page diff = admin.get(admin.get("/changes").link("Crawl " + id));
        Page record = admin.get(diff.link("E-1"));

        assertThat(diff.text())
                .contains(
                        "1 inserted, 1 updated",
                        "update E-1 Probe mass 2.5 g → 9.5 g",
                        "edited/data/rows.csv",
                        "insert " + MARKUP);
        assertThat(diff.html()).doesNotContain("<img src=x");
        assertThat(record.all("<h1>(.*)</h1>")).containsExactly("E-1");
        assertThat(record.text())
                .containsSubsequence(
                        "History", "update", "in crawl " + id, "2.5 g → 9.5 g", "insert", "in crawl " + (id - 1));
    }

    @Test
    void longDiffComesInPagesWithoutTheDataModel() {
        Page first = admin.get("/changes/crawl?id=1");

        assertThat(first.all("<article (class)")).hasSize(50);
        assertThat(admin.get(first.link("Last")).text()).contains("101–121 of 121");
        assertThat(admin.get("/changes/crawl?id=999").status()).isEqualTo(404);
    }

    @Test
    void staleRecordsAreMarkedAndUnmatchedFilesListed() {
        crawlProbes("shrunk", "S-1,1.5\nS-2,2.5\n");
        grazer.file("shrunk/data/passed over.txt", "");
        crawlProbes("shrunk", "S-1,\n");

        Page stale = admin.get(admin.get("/changes").link("1 orphan, 1 value"));

        assertThat(stale.text()).contains("S-1 Probe stale", "S-2 Probe orphan");
        assertThat(admin.get(stale.link("S-1")).text()).contains("mass stale 1.5 g");
        assertThat(admin.query("FIND Probe WITH tag LIKE S-*").text()).contains("stale S-1", "orphan S-2");
        assertThat(admin.get(admin.get("/changes").link("1 orphan, 1 value").replace("stale", "unmatched"))
                        .text())
                .contains("shrunk/data/passed over.txt");
    }

    @Test
    void undoIsShownFirstAndLoggedUnderTheAdminsName() {
        String name = newUser();
        Visitor visitor = Visitor.loggedIn(server.url(), name);
        String id = crawlProbes("undone", "U-1,1\n").json().get("crawl").asText();
        String record = visitor.query("U-1").link("U-1");

        assertThat(visitor.get(visitor.get("/changes/crawl?id=" + id).link("Undo…"))
                        .text())
                .contains("1 to delete", "delete U-1");
        assertThat(visitor.get(record).status()).isEqualTo(200);
        assertThat(visitor.submit("/changes/undo", "id", id).text()).contains("1 deleted");

        assertThat(visitor.get(record).text()).contains("has been deleted", "by " + name);
        assertThat(visitor.query("U-1").text()).contains("No results");
        assertThat(visitor.submit("/changes/undo", "id", id).text()).contains("nothing was written", "U-1");

        visitor.submit("/changes/undo", "id", Long.toString(Long.parseLong(id) + 1));
        assertThat(visitor.query("U-1").link("U-1")).isEqualTo(record);
    }

    @Test
    void pendingRunIsReviewedAndAuthorisedOnce() {
        crawlProbes("held", "H-1,1.5\n");
        String run = crawlProbes("held", "H-1,3.5\n", "-s", "insert")
                .json()
                .get("run_id")
                .asText();

        Page review = admin.get(
                admin.get("/changes").all("href=\"(/changes/pending[^\"]*)\"").get(0));

        assertThat(review.text()).contains("1 to update", "1.5 g → 3.5 g");
        assertThat(admin.submit("/changes/pending", "run", run).text()).contains("1 updated");
        assertThat(admin.query("H-1").text()).contains("3.5 g");
        assertThat(admin.submit("/changes/pending", "run", run).status()).isEqualTo(404);
    }

    @Test
    void runOfAnotherStoreIsNeitherListedNorWritten() {
        crawlProbes("foreign", "F-1,1\n", "--store", "other");
        String run = crawlProbes("foreign", "F-1,2\n", "--store", "other", "-s", "insert")
                .json()
                .get("run_id")
                .asText();

        assertThat(admin.get("/changes").html()).doesNotContain(run);
        assertThat(admin.get("/changes/pending", "run", run).status()).isEqualTo(404);
        assertThat(admin.submit("/changes/pending", "run", run).status()).isEqualTo(404);
    }

    @Test
    void historyOfAnotherUsersShortcutIsHidden() {
        Visitor owner = newVisitor();
        String id = owner.create("secretive", "FIND Site");
        assertThat(admin.get("/record?id=" + id).text()).contains("no entity with this id");

        owner.submit("/shortcuts/delete", "id", id);
        assertThat(admin.get("/record?id=" + id).text()).contains("no entity with this id");
    }

    @Test
    void recordThatTheWordsIdentifyComesFirst() {
        crawlProbes("ranked", "fine,1\n");

        assertThat(admin.query("fine").all("scope=\"row\"><a [^>]*>([^<]*)")).startsWith("fine", "C2");
    }

    @Test
    void largeResultIsSortedByItsIdentifyingText() {
        crawlProbes(
                "many",
                IntStream.range(0, 1100)
                        .mapToObj(n -> "M-" + (1000 + n * 7 % 1100) + ",7\n")
                        .collect(joining()));

        assertThat(admin.get("/", "query", "FIND Probe WITH mass = 7", "sort", "-label")
                        .all("scope=\"row\"><a [^>]*>([^<]*)"))
                .startsWith("M-2099", "M-2098", "M-2097");
    }
}
