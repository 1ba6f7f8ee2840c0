package dev.grazer.store.linkahead;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Crawls into a server that misbehaves. */
@Slow
class ServerCrawlTest extends OnServer {
    @BeforeEach
    void writeLab() {
        server.withLogin(grazer)
                .file("model.yml", """
                        Site:
                        Settings:
                        Sample:
                        code: {datatype: TEXT}
                        gain: {datatype: TEXT}
                        note: {datatype: TEXT}
                        """)
                .file("identifiables.yml", """
                        Site: [name]
                        Sample: [code]
                        Settings: [{is_referenced_by: [Sample]}]
                        """)
                .file("cfood.yml", """
                        root:
                          type: Directory
                          match: data
                          subtree:
                            file:
                              type: SimpleFile
                              match: .*\\.raw
                              records:
                                Raw: {role: File, parents: [], path: $file}
                            table:
                              type: CSVTableConverter
                              match: .*\\.csv
                              subtree:
                                row:
                                  type: DictElement
                                  match: .*
                                  records:
                                    Sample:
                                  subtree:
                                    text:
                                      type: TextElement
                                      match_name: (?P<key>code|note)
                                      match_value: (?P<v>.*)
                                      records:
                                        Sample: {$key: $v}
                                    site:
                                      type: TextElement
                                      match_name: site
                                      match_value: (?P<v>.*)
                                      records:
                                        Site: {name: $v}
                                        Sample: {Site: $Site}
                                    gain:
                                      type: TextElement
                                      match_name: gain
                                      match_value: (?P<v>.*)
                                      records:
                                        Settings: {gain: $v}
                                        Sample: {Settings: $Settings}
                        """)
                .file("data/a.csv", "code,site,gain\nA,north,high\nB,north,high\n");
        run("model", "sync", "model.yml", "--yes").json();
        proxy.heal();
    }

    Grazer.Result run(String... command) {
        return grazer.run(Stream.concat(Stream.of(command), Stream.of("--url", proxy.url(), "--format", "json"))
                .toArray(String[]::new));
    }

    Grazer.Result crawl() {
        return run("crawl", ".", "-s", "update", "--full");
    }

    /** Asserts the inserts and updates of a crawl. */
    void assertCrawl(int inserted, int updated) {
        JsonNode report = crawl().json();
        assertThat(List.of(report.get("inserted").asInt(), report.get("updated").asInt()))
                .containsExactly(inserted, updated);
    }

    private void assertTwoSamplesWithTheirOwnSettings() {
        proxy.heal();
        Grazer.Result stored = run("export");
        assertThat(stored.json().get("records")).hasSize(5);
        assertThat(stored.values("Settings")).hasSize(2).doesNotHaveDuplicates();
        assertCrawl(0, 0);
        assertThat(folder.resolve(".grazer/linkahead")).isDirectoryNotContaining("glob:**/journal*");
    }

    static Function<Call, Reply> fault(int status, boolean afterCommit) {
        Reply reply = status == 0 ? FaultyProxy.DROP : Reply.of(status, "");
        return call -> afterCommit ? call.forwardAnd(reply) : reply;
    }

    @Test
    void aServerIsOnlyReadUnlessAModeSaysOtherwise() {
        Grazer.Result result = run("crawl", ".");

        assertThat(result.json().get("inserted").asInt()).isZero();
        assertThat(proxy.calls).noneMatch(call -> call.isInsert() || call.isUpdate());
    }

    @ParameterizedTest
    @CsvSource({"0,false", "0,true", "500,false", "500,true", "401,false", "401,true", "502,false", "504,true"})
    void anInsertThatFailsIsMadeOnce(int status, boolean afterCommit) {
        proxy.once(Call::isInsert, fault(status, afterCommit));

        assertCrawl(5, 0);

        assertTwoSamplesWithTheirOwnSettings();
    }

    @Test
    void anInsertThatTimesOutAndNeverArrivesIsSentAgainInHalves() {
        proxy.once(Call::isInsert, fault(504, false));

        assertThat(crawl().err()).contains("HTTP 504", "is looked for");

        assertThat(proxy.calls).filteredOn(Call::isInsert).hasSize(3);
        assertTwoSamplesWithTheirOwnSettings();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRerunRepairsARunThatEndedDuringAnInsert(boolean afterCommit) {
        proxy.lastly(Call::isInsert, fault(0, afterCommit));
        assertThat(crawl().fault()).contains("broke", "run the command again");
        proxy.heal();

        assertCrawl(afterCommit ? 0 : 5, 0);

        assertTwoSamplesWithTheirOwnSettings();
    }

    @Test
    void aServerThatWritesAPartOfARefusedBatchIsFoundOut() {
        proxy.once(Call::isInsert, call -> {
            call.withBody("<Insert><Record name='north'><Parent name='Site'/></Record></Insert>")
                    .forward();
            return Reply.of(200, "<Response><Error code='12' description='Not all.'/></Response>");
        });

        assertThat(crawl().fault()).contains("Not all", "a part of the batch was written", "1 inserted");

        assertCrawl(4, 0);
        assertTwoSamplesWithTheirOwnSettings();
    }

    @Test
    void anUpdateIsRepeatedAndASessionRenewed() {
        assertCrawl(5, 0);
        grazer.file("data/a.csv", "code,site,gain\nA,north,low\nB,north,high\n");
        proxy.heal();
        proxy.once(Call::isUpdate, fault(401, false));

        assertCrawl(0, 1);

        assertThat(proxy.calls)
                .filteredOn(call -> call.address().equals("login"))
                .hasSize(2);
        assertThat(run("export").values("gain")).containsExactlyInAnyOrder("\"low\"", "\"high\"");
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 500})
    void filesThatAreRefusedComeWithAdvice(int status) {
        grazer.file("data/a.raw", "");
        proxy.always(Call::isInsert, call -> Reply.of(status, "<Response><Error description='No file.'/></Response>"));

        assertThat(crawl().fault()).contains("No file", "a.raw\"", "loadFiles", "--add-prefix");
    }

    @Test
    void aTableOfTenThousandRowsTakesFewRequests() {
        grazer.file(
                "data/a.csv",
                IntStream.range(0, 10_000)
                        .mapToObj(row -> "S-" + row + ",site " + row % 40)
                        .collect(joining("\n", "code,site\n", "\n")));

        assertCrawl(10_040, 0);
        assertThat(proxy.calls.size()).isLessThanOrEqualTo(50);

        proxy.heal();
        assertCrawl(0, 0);
        assertThat(proxy.calls.size()).isLessThanOrEqualTo(50);
    }

    @ParameterizedTest
    @CsvSource({"POST,true,0", "POST,false,2", "PUT,false,0"})
    void aRecordThatWaitsForItsStoredReferrerIsFoundByTheRerun(String method, boolean afterCommit, int inserted) {
        grazer.file("data/a.csv", "code,site\nA,north\nB,north\n");
        assertCrawl(3, 0);
        grazer.file("data/a.csv", "code,site,gain\nA,north,high\nB,north,high\n");
        proxy.lastly(call -> call.method().equals(method) && call.address().equals("Entity"), fault(0, afterCommit));
        crawl().fault();
        proxy.heal();

        assertCrawl(inserted, 2);

        assertTwoSamplesWithTheirOwnSettings();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2031-07-09T14:05:30", "2031-07-09T12:05:30Z", "2031-07-09T09:05:30-03:00"})
    void aTimeIsTheSameInTheServersZone(String time) {
        grazer.file("model.yml", "Site:\nSettings:\nSample:\nwhen: {datatype: DATETIME}")
                .file("identifiables.yml", "Sample: [when]")
                .file("cfood.yml", "root: {type: Directory, match: data, records: {Sample: {when: '" + time + "'}}}");
        assertThat(run("model", "sync", "model.yml", "--yes").code()).isZero();
        for (String returned : List.of("2031-07-09T14:05:30+0200", "2031-07-09T14:05:30")) {
            proxy.behave(call -> call.forward()
                    .changed(body -> body.replace("<TimeZone id=\"UTC\"", "<TimeZone id=\"Europe/Berlin\"")
                            .replaceAll(">2031-07-09T[^<]*<", ">" + returned + "<")));
            crawl().json();

            assertCrawl(0, 0);
        }
        proxy.heal();
        assertThat(run("query", "COUNT RECORD Sample WITH when = '2031-07-09T12:05:30Z'")
                        .json()
                        .get("count")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void pendingChangesAreAuthorisedOnTheServerThatTheyWerePlannedFor() {
        assertThat(grazer.run("authorize", pendingRun()).out()).contains("5 inserted");
        assertTwoSamplesWithTheirOwnSettings();
    }

    @ParameterizedTest
    @CsvSource({"POST,false,3,1", "POST,true,0,1", "PUT,false,0,1", "PUT,true,0,0"})
    void anAuthorisationThatWasCutOffIsFinishedByTheNext(
            String method, boolean afterCommit, int inserted, int updated) {
        grazer.file("data/a.csv", "code,site\nA,north\n");
        assertCrawl(2, 0);
        grazer.file("data/a.csv", "code,site,gain\nA,north,high\nB,north,high\n");
        String run = pendingRun();
        proxy.lastly(call -> call.method().equals(method) && call.address().equals("Entity"), fault(0, afterCommit));
        grazer.run("authorize", run).fault();
        proxy.heal();

        assertThat(grazer.run("authorize", run).out()).startsWith(inserted + " inserted, " + updated + " updated");
        assertTwoSamplesWithTheirOwnSettings();
    }

    @Test
    void anAuthorisationThatWasCutOffDoesNotRepeatARecordWithoutAnIdentity() {
        grazer.file("cfood.yml", "root: {type: Directory, match: data, records: {Site: {id: -1}}}");
        String run = pendingRun();
        proxy.lastly(Call::isInsert, fault(0, true));
        grazer.run("authorize", run).fault();
        proxy.heal();

        assertThat(grazer.run("authorize", run).out()).isEqualTo("0 inserted, 0 updated, 1 skipped\n");
        assertThat(run("export").json().get("records")).hasSize(1);
    }

    private String pendingRun() {
        return run("crawl", ".").json().required("run_id").asText();
    }

    @Test
    void aPathWithoutALeadingSlashIsFoundAgain() {
        grazer.file("data/a.raw", "");
        String[] crawl = {"crawl", ".", "-s", "update", "--full", "--add-prefix", "archive"};

        assertThat(run(crawl).json().get("inserted").asInt()).isEqualTo(6);
        assertThat(run(crawl).json().get("unchanged").asInt()).isEqualTo(6);
    }

    @Test
    void aCharacterThatXmlCannotCarryIsFoundBeforeTheFirstWriteAndByADryRun() {
        grazer.file("data/b.csv", "code,note\nC,bell \u0007 here\n");

        assertThat(crawl().fault()).contains("b.csv", "\"note\"", "U+0007");
        assertThat(run("crawl", ".", "-n").fault()).contains("U+0007");
        assertThat(proxy.calls).noneMatch(Call::isInsert);
    }
}
