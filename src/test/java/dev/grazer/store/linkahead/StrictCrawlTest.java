package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@Slow
class StrictCrawlTest extends StrictLab {
    @Test
    void aRefusalFailsItsUnitAndEveryOtherBatchIsWritten() {
        strict.disliking("odd");
        grazer.file(
                "data/B.csv", IntStream.range(0, 1500).mapToObj(i -> "R" + i).collect(joining("\n", "code\n", "\n")));
        sample("AA", "odd");
        sample("C", "odd");
        sample("D", "fine");

        Grazer.Result first = crawl("--keep-going");

        assertThat(first.code()).isEqualTo(1);
        assertThat(first.err())
                .contains("AA.json", "C.json", "note = \"odd\"", "HTTP 500")
                .doesNotContain("B.csv");
        assertThat(tally(first)).containsExactly(1502, 0, 0);
        assertThat(count("Sample")).isEqualTo(1502);
        assertThat(run("log").json().findValuesAsText("inserted")).containsExactly("1502");

        strict.disliking("nothing");
        assertThat(tally(crawl())).containsExactly(2, 0, 1502);

        delete("data/D.json");
        assertThat(crawl("--mirror").json().get("deleted").asInt())
                .as("the halves are the crawl's own")
                .isEqualTo(1);
    }

    @Test
    void withoutKeepGoingTheCrawlStopsAndNamesTheFile() {
        strict.disliking("odd");
        sample("B", "odd");

        assertThat(crawl().fault()).contains("B.json", "note = \"odd\"");
    }

    @Test
    void aRefusedUpdateSparesTheUnitsThatOnlyNameTheRecord() {
        crawl().json();
        strict.disliking("odd");
        sample("A", "odd");
        grazer.file("data/run_1/notes.txt", "");

        Grazer.Result result = crawl("--keep-going");

        assertThat(result.err()).contains("A.json").doesNotContain("run_1");
        assertThat(tally(result)).containsExactly(1, 0, 1);
    }

    @Test
    void theKnownLimitsFailTheirUnitsInADryRunBeforeTheModelIsSynced() {
        sample("emoji", "\uD83D\uDE00");
        sample("text", "x".repeat(70_000));
        grazer.file("data/name.json", "{\"code\": \"N\", \"name\": \"" + "n".repeat(256) + "\"}")
                .file("data/integer.json", "{\"code\": \"I\", \"count\": 3000000000}")
                .file("data/run_1/a.dat", "")
                .file("data/run_2/" + "p".repeat(245) + ".dat", "");

        Grazer.Result dry = run("crawl", ".", "-n", "--keep-going");

        assertThat(dry.err().lines().filter(line -> line.contains("skipped")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("emoji.json", "U+1F600"),
                        line -> assertThat(line).contains("text.json", "bytes"),
                        line -> assertThat(line).contains("name.json", "255 characters"),
                        line -> assertThat(line).contains("integer.json", "32 bits"),
                        line -> assertThat(line).contains("run_2", "255 characters"));
        assertThat(dry.err()).contains("1 new File", "/data/run_1/a.dat", "--register-files");
        assertThat(proxy.calls).noneMatch(call -> call.isInsert() || call.isUpdate());
    }

    @Test
    void pendingChangesBringTheirModelAndTheirFiles() {
        grazer.file("data/run_1/a.dat", "");

        String id = run("crawl", ".", "--register-files", "/mnt/data")
                .json()
                .required("run_id")
                .asText();

        assertThat(count("RECORDTYPE")).isZero();
        assertThat(grazer.run("authorize", id).out()).contains("3 inserted");
        assertThat(tally(crawl("--full"))).containsExactly(0, 0, 3);
    }

    @Test
    void aNewFileFailsOnlyItsUnitUntilItIsRegistered() {
        IntStream.range(0, 5).forEach(i -> grazer.file("data/run_" + i + "/a (1).dat", ""));
        grazer.file("data/run_0/unmatched.txt", "").file("data/run_empty/x.txt", "");

        Grazer.Result refused = crawl("--keep-going");

        assertThat(refused.err().lines().filter(line -> line.contains("skipped")))
                .hasSize(5)
                .allMatch(line -> line.contains("--register-files"));
        assertThat(tally(refused)).containsExactly(2, 0, 0);

        grazer.file("grazer.properties", "register-files = /mnt/data");
        assertThat(tally(crawl())).containsExactly(10, 0, 2);
        assertThat(count("FILE")).isEqualTo(5);
        assertThat(tally(crawl("--full"))).containsExactly(0, 0, 12);
    }

    @Test
    void filesAreUploadedAndAgainWhenTheyChange() {
        String[] options = {"--upload-files", "--remove-prefix", "/data", "--add-prefix", "/lab"};
        grazer.file("data/run_1/a.dat", "one").file("data/run_1/b.dat", "stays");
        assertThat(tally(crawl(options))).containsExactly(4, 0, 0);

        grazer.file("data/run_1/a.dat", "two");

        assertThat(tally(crawl(options))).containsExactly(0, 1, 3);
        assertThat(direct("GET", "FileSystem/lab/run_1/a.dat", "")).isEqualTo("two");
        assertThat(crawl("--upload-files", "--register-files", "/mnt/data").code())
                .isEqualTo(2);
    }

    @Test
    void aFileThatTheServerHasInAnotherLetterCaseIsUsedAndNotMoved() {
        direct("POST", "Entity", "<Insert><File path='/Data/run_1/A.DAT'/></Insert>");
        grazer.file("data/run_1/a.dat", "");

        assertThat(tally(crawl())).containsExactly(2, 0, 1);
        assertThat(tally(crawl("--full"))).containsExactly(0, 0, 3);
        assertThat(run("export").out()).contains("/Data/run_1/A.DAT");

        grazer.file("data/run_1/A.dat", "another file");
        assertThat(crawl().fault()).contains("A.dat", "a.dat");
    }

    @Test
    void aCrawlLeavesThePropertiesThatHaveNamesOfTheirOwn() {
        crawl().json();
        String stored = direct("GET", "Entity?query=FIND%20Sample", "");
        String own =
                stored.replaceFirst("(?s).*(<Property id=\"\\d+\") name=\"code\".*", "$1 name='old code'>Z</Property>")
                        + stored.replaceFirst(
                                "(?s).*(<Property id=\"\\d+\") name=\"note\".*", "$1 name='remark'>mine</Property>");
        direct("PUT", "Entity", stored.replace("</Record>", own + "</Record>"));
        sample("A", "second");

        assertThat(tally(crawl())).containsExactly(0, 1, 0);

        assertThat(count("Sample WITH remark = mine AND 'old code' = Z AND note = second AND code = A"))
                .isEqualTo(1);
        assertThat(tally(crawl("--full"))).containsExactly(0, 0, 1);
    }

    @Test
    void aTableOfTenThousandRowsTakesAtMostAHundredRequests() {
        grazer.file(
                "data/B.csv",
                IntStream.range(0, 10_000)
                        .mapToObj(i -> "R" + i + "," + i)
                        .collect(joining("\n", "code,count\n", "\n")));

        assertThat(tally(crawl())).containsExactly(10_001, 0, 0);
        assertThat(proxy.calls).hasSizeLessThanOrEqualTo(100);
    }
}
