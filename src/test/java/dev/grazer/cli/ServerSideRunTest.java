package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerSideRunTest extends InSampleLab {
    static final String STATUS_MODEL = """
            CrawlerRun:
              recommended_properties:
                run_id: {datatype: TEXT}
                logfile: {datatype: TEXT}
                status: {datatype: TEXT}
                started: {datatype: DATETIME}
                finished: {datatype: DATETIME}
                number_of_inserted_entities: {datatype: INTEGER}
                number_of_updated_entities: {datatype: INTEGER}
            """;

    private Path shared;

    @BeforeEach
    void runOnAServer() {
        shared = home.resolve("run 7");
        grazer.withVariable("SHARED_DIR", shared.toString());
    }

    @Test
    void logGoesToThreeFilesAndAsHtmlToStandardOutput() {
        sample("a", "'count': '<script>'");

        Grazer.Result result = crawl();

        assertThat(result.fault()).contains("<script>");
        assertThat(result.out()).startsWith("<div").contains("&lt;script&gt;").doesNotContain("<script>");
        assertThat(shared.resolve("userlog.html")).content().contains(result.out());
        assertThat(shared.resolve("userlog.txt")).hasContent(result.fault());
        assertThat(shared.resolve("debuglog.txt")).content().contains(result.fault(), "\tat ");
    }

    @Test
    void pendingChangesGetAPageWithAForm() {
        grazer.file("pylinkahead.ini", "[caoscrawler]\npublic_host_url = https://lab.example/");
        sample("a", "'note': '</pre>'");

        String run = pending("retrieve");

        assertThat(shared.resolve(run + ".html"))
                .content()
                .contains(
                        "action=\"https://lab.example/scripting\" method=\"post\"",
                        "name=\"call\" value=\"crawl.py\"",
                        "name=\"-p0\" value=\"\"",
                        "name=\"-p1\" value=\"./data\"",
                        "name=\"-Oauthorize-run\" value=\"" + run,
                        "&lt;Record")
                .containsOnlyOnce("</pre>");
    }

    @Test
    void statusRecordsSayHowEachRunEndedAndWhatItWrote() {
        turnOnStatusRecords("yes please");

        String run = pending("retrieve");
        crawl("-n");
        assertThat(crawl().out()).contains("1 inserted, 0 updated");
        grazer.file("cfood.yml", "data: {type: Directry}");
        crawl();

        Grazer.Result stored = export();
        assertThat(stored.values("status")).containsExactly("\"OK\"", "\"OK\"", "\"FAILED\"");
        assertThat(stored.values("number_of_inserted_entities")).containsExactly("0", "1", "0");
        assertThat(stored.values("run_id")).startsWith("\"" + run + "\"").doesNotHaveDuplicates();
        assertThat(stored.values("logfile")).containsOnly("\"/Shared/run%207/userlog.html\"");
        assertThat(stored.values("finished"))
                .hasSize(3)
                .allMatch(time -> time.matches("\"\\d{4}-\\d\\d-\\d\\dT[\\d:.]+\""));
    }

    @Test
    void changesCanBeAuthorisedAlthoughAStatusRecordCameBetween() {
        turnOnStatusRecords("on");
        String run = pending("retrieve");
        pending("retrieve");

        assertThat(grazer.run("authorize", run).out()).isEqualTo("1 inserted, 0 updated, 0 skipped\n");
        assertThat(crawl().out()).contains("0 inserted, 0 updated, 1 unchanged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"False", "no", "OFF", "0", ""})
    void settingCanBeTurnedOff(String value) {
        turnOnStatusRecords(value);

        assertThat(crawl().code()).isZero();
        assertThat(export().values("status")).isEmpty();
    }

    @Test
    void onlyAServerSideRunHasAStatusRecord() {
        turnOnStatusRecords("true");
        grazer.withVariable("SHARED_DIR", "");

        assertThat(crawl().out()).startsWith("Type");
        assertThat(export().values("status")).isEmpty();
    }

    @Test
    void modelWithoutTheStatusTypeIsAnErrorThatNamesAllThatIsMissing() {
        grazer.file("pylinkahead.ini", "[caoscrawler]\ncreate_crawler_status_records = true");

        assertThat(crawl().fault()).contains("\"CrawlerRun\"", "\"run_id\"", "\"number_of_updated_entities\"");
    }

    private void turnOnStatusRecords(String value) {
        grazer.file("status.yml", STATUS_MODEL)
                .file("pylinkahead.ini", "[caoscrawler]\ncreate_crawler_status_records = " + value)
                .run("model", "sync", "status.yml", "--yes");
    }
}
