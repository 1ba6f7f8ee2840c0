package dev.grazer.following;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What crawls make of files that change. */
class FollowingTest {
    @TempDir
    Path folder;

    LabFiles lab;

    @AutoClose
    CrawledStore store;

    boolean isServer() {
        return false;
    }

    @BeforeEach
    void crawlThreeCoresAndTwoDives() {
        lab = new LabFiles(folder.resolve("lab"))
                .cores("A,10,sandy", "B,20,silty", "C,30,cracked")
                .dive("1", "calm", "A")
                .write("dive_1/top.jpg", "pixels")
                .dive("2", "windy", "B");
        store = new CrawledStore(folder.resolve("target"), isServer());
        store.crawl(lab);
    }

    private void assertMirrored() throws IOException {
        assertThat(store.graph()).isEqualTo(store.freshGraph(lab));
    }

    private static List<Integer> written(JsonNode report) {
        return Stream.of("inserted", "updated", "deleted")
                .map(key -> report.path(key).asInt())
                .toList();
    }

    @Test
    void aShareThatWasAwayLosesNothingAndIsReadAgain() throws IOException {
        lab.moveToShare("dive_2");
        store.crawl(lab);
        List<String> before = store.graph();
        lab.move("../share", "../away");
        store.tryCrawl(lab, "--mirror");
        assertThat(store.graph()).isEqualTo(before);

        lab.move("../away", "../share");
        store.crawl(lab.dive("2", "stormy", "B"));

        assertThat(store.value("2", "remark")).isEqualTo("stormy");
    }

    @Test
    void aRestoredBackupIsBroughtUpToDate() throws SQLException {
        store.backUp();
        store.crawl(lab.dive("1", "foggy", "A"));
        store.restoreBackup();
        assertThat(store.value("1", "remark")).isEqualTo("calm");

        store.crawl(lab);

        assertThat(store.value("1", "remark")).isEqualTo("foggy");
    }

    @Test
    void foldersThatSwapNamesAreSeenDespiteEqualSizesAndTimes() throws IOException {
        lab.dive("3", "north", "A").dive("4", "south", "A");
        for (String dive : List.of("dive_3", "dive_4")) {
            Files.setLastModifiedTime(lab.path(dive + "/dive.json"), FileTime.fromMillis(1_000_000));
        }
        store.crawl(lab);
        lab.swap("dive_3", "dive_4");

        store.crawl(lab);

        assertThat(store.value("3", "remark")).isEqualTo("south");
    }

    @Test
    void aPendingTypoDoesNotOutliveItsCorrection() {
        String run = store.crawl(lab.dive("1", "clam", "A"), "-s", "insert")
                .get("run_id")
                .asText();
        store.crawl(lab.dive("1", "calm", "A"));

        store.run("authorize", run);

        assertThat(store.value("1", "remark")).isEqualTo("calm");
    }

    @Test
    void aMissingOrEmptyDataFolderMakesNoOrphans() throws IOException {
        List<String> before = store.graph();
        lab.move(".", "../away");
        assertThat(store.text("orphans").fault()).contains(lab.path(".").toString());

        Files.createDirectory(lab.path("."));
        store.tryCrawl(lab, "--mirror");

        assertThat(store.graph()).isEqualTo(before);
    }

    @Test
    void aPlainCrawlOnlyCountsWhatIsStale() throws IOException {
        lab.cores("A,10,sandy", "B,20,silty").dive("2", "", "B");

        assertThat(store.crawl(lab).get("stale")).hasToString("{\"records\":1,\"values\":1}");
        assertThat(store.value("C", "remark")).isEqualTo("cracked");
        assertThat(store.text("orphans").out()).contains("Core", String.valueOf(store.id("C")));

        assertThat(written(store.crawl(lab, "--mirror"))).containsExactly(0, 1, 1);
        assertMirrored();
    }

    @Test
    void anEmptiedCellAndADeletedFileLeaveTheStore() throws IOException {
        lab.cores("A,10,", "B,20,silty", "C,30,cracked").remove("dive_1/top.jpg");

        store.crawl(lab, "--mirror");

        assertMirrored();
        assertThat(store.export().toString().contains("top.jpg"))
                .as("the File stays")
                .isEqualTo(isServer());
    }

    @Test
    void theSettingsBesideTheCfoodAskForAMirror() {
        Grazer.in(lab.folder).file("grazer.properties", "mirror = true");
        lab.cores("A,10,sandy", "B,20,silty");

        assertThat(written(store.crawl(lab, "--no-mirror"))).containsExactly(0, 0, 0);
        assertThat(written(store.crawl(lab))).containsExactly(0, 0, 1);
    }

    @Test
    void aCorrectedKeyKeepsItsRecord() {
        long id = store.id("C");

        JsonNode report = store.crawl(lab.cores("A,10,sandy", "B,20,silty", "C2,30,cracked"), "--mirror");

        assertThat(written(report)).containsExactly(0, 1, 0);
        assertThat(store.id("C2")).isEqualTo(id);
    }

    @Test
    void twoCandidatesForOneRecordAreBothNew() {
        lab.cores("A,10,sandy", "B,20,silty", "D,30,cracked", "E,30,cracked");

        assertThat(written(store.crawl(lab, "--mirror"))).containsExactly(2, 0, 1);
    }

    @Test
    void aRenamedFolderKeepsItsRecords() throws IOException {
        long id = store.id("1");
        lab.move("dive_1", "dive_7");

        assertThat(written(store.crawl(lab, "--mirror"))).isEqualTo(isServer() ? List.of(1, 1, 0) : List.of(0, 2, 0));
        assertThat(store.id("7")).isEqualTo(id);
        assertMirrored();
    }

    @Test
    void aNamedSourceKeepsItsClaimsWhenItMoves() throws IOException {
        store.crawl(lab, "--source", "ship");
        LabFiles moved = new LabFiles(Files.move(lab.folder, folder.resolve("moved")));

        JsonNode report = store.crawl(moved.cores("A,10,sandy", "B,20,silty"), "--source", "ship", "--mirror");

        assertThat(report.get("deleted").asInt()).isOne();
    }

    @Test
    void whatAnotherSourceSaysStays() {
        store.crawl(new LabFiles(folder.resolve("other")).write("core.json", "{\"code\": \"C\", \"length\": 30}"));

        store.crawl(lab.cores("A,10,sandy", "B,20,silty"), "--mirror");

        assertThat(store.value("C", "length")).isEqualTo("30.0");
        assertThat(store.value("C", "remark")).isNull();
    }

    @Test
    void whatAPersonWroteStays() {
        store.editByHand("2", "remark", "gale");
        store.editByHand("C", "shelf", "top");

        Grazer.Result mirror =
                store.tryCrawl(lab.cores("A,10,sandy", "B,20,silty").dive("2", "", "B"), "--mirror");

        assertThat(mirror.err()).contains("dive_2", "\"remark\"", "someone has edited");
        assertThat(store.value("2", "remark")).isEqualTo("gale");
        assertThat(store.value("C", "shelf")).isEqualTo("top");
        assertThat(store.value("C", "remark")).isNull();
        assertThat(store.text("orphans").out()).contains(String.valueOf(store.id("C")));
    }

    @Test
    void aRecordThatWasThereBeforeAnyCrawlStays() {
        Entity own = new Entity(Role.RECORD);
        own.parents().add(new Parent(null, "Core", Inheritance.NONE));
        own.properties().add(Property.named("code").withValue(Value.of("Z")));
        store.byHand(open -> open.insert(List.of(own)));
        store.crawl(lab.write("core.json", "{\"code\": \"Z\", \"remark\": \"late\"}"));

        store.crawl(lab.write("core.json", "{\"code\": \"A\"}"), "--mirror");

        assertThat(store.value("Z", "remark")).isNull();
    }

    @Test
    void aBrokenFileRemovesNothing() {
        List<String> before = store.graph();

        Grazer.Result mirror = store.tryCrawl(lab.write("dive_1/dive.json", "{\"rem"), "--mirror", "--keep-going");

        assertThat(mirror.code()).isOne();
        assertThat(store.graph()).isEqualTo(before);
    }

    @Test
    void manyDeletionsWaitForAYes() throws IOException {
        lab.write(
                "more.csv",
                IntStream.range(0, 40).mapToObj(n -> "M" + n).collect(Collectors.joining("\n", "code\n", "\n")));
        store.crawl(lab);
        lab.remove("more.csv");

        JsonNode report = store.crawl(lab, "--mirror");

        assertThat(report.get("deleted").asInt()).isZero();
        assertThat(report.at("/pending/deletes").asInt()).isEqualTo(40);
        assertThat(store.run("show", report.get("run_id").asText()).json().get("changes"))
                .hasSize(40);
        store.run("authorize", report.get("run_id").asText()).json();
        assertMirrored();
    }

    @Test
    void aDryRunTheLogAndTheHistoryShowOldAndNew() {
        lab.cores("A,10,sandy", "B,25,silty", "C,30,cracked");
        JsonNode planned = store.crawl(lab, "-n", "--diff");
        long crawl = store.crawl(lab).get("crawl").asLong();

        assertThat(store.run("log").json().at("/crawls/0/id").asLong()).isEqualTo(crawl);
        for (JsonNode shown : List.of(planned, store.run("show", crawl).json())) {
            assertThat(shown.get("changes"))
                    .hasToString("[{\"action\":\"update\",\"id\":" + store.id("B")
                            + ",\"types\":[\"Core\"],\"label\":\"B\",\"values\":[{\"property\":\"length\","
                            + "\"old\":20.0,\"new\":25.0,\"file\":\"" + lab.path("cores.csv") + "\"}]}]");
        }
        assertThat(store.text("history", "B").out()).contains("crawl " + crawl, "20.0", "25.0");
    }

    @Test
    void anUndoBringsBackValuesAndRecordsUntilTheNextMirror() throws IOException {
        JsonNode before = store.export();
        List<String> graph = store.graph();
        JsonNode crawl = store.crawl(lab.cores("A,15,sandy", "B,20,silty", "D,40,new"), "--mirror")
                .get("crawl");
        List<String> after = store.graph();

        assertThat(store.run("undo", crawl, "-n").json().get("changes")).hasSize(3);
        assertThat(store.graph()).isEqualTo(after);
        store.run("undo", crawl).json();

        assertThat(store.graph()).isEqualTo(graph);
        assertThat(store.export().equals(before)).as("the ids are the old ones").isEqualTo(!isServer());
        store.crawl(lab, "--mirror");
        assertMirrored();
    }

    @Test
    void anUndoWritesNothingIfARecordHasChangedSince() {
        JsonNode crawl = store.crawl(lab.cores("A,15,sandy", "B,25,silty", "C,30,cracked"))
                .get("crawl");
        store.editByHand("B", "remark", "checked");
        JsonNode before = store.export();

        assertThat(store.run("undo", crawl).fault()).contains("Core \"B\"", "has changed since");
        assertThat(store.export()).isEqualTo(before);
    }

    @Test
    void aMisnamedFolderIsReportedAlsoWhenUnitsAreSkipped() {
        lab.write("Dive_3/dive.json", "{}");

        assertThat(store.tryCrawl(lab).err()).contains("Dive_3", "dive_(?P<number>");
        assertThat(store.crawl(lab).get("unmatched").asInt()).isOne();
        assertThat(store.text("crawl", lab.folder, "--unmatched").out()).contains("Dive_3");
    }

    @Test
    void twoKeysThatFallOnOnePropertyAreReported() {
        lab.write("core.json", "{\"code\": \"E\", \"length\": 1, \"Length\": 2}");

        assertThat(store.tryCrawl(lab).err()).contains("core.json", "\"Length\"");
    }

    @Test
    void newIdentitiesAreExplained() {
        Grazer.in(lab.folder).file("identifiables.yml", "Core: [code]\nDive: [number, remark]\n");

        assertThat(store.tryCrawl(lab.dive("2", "stormy", "B")).err()).contains("identifiables", "1 stored record");
    }

    @Test
    void aRefusedDatatypeNamesTheFileOfTheValue() {
        store.crawl(lab.write("core2.json", "{\"code\": \"B\", \"shelf\": \"low\"}"));
        Grazer.in(lab.folder)
                .file("model.yml", LabFiles.MODEL.replace("shelf: {datatype: TEXT}", "shelf: {datatype: INTEGER}"));

        assertThat(store.text("model", "sync", lab.folder.resolve("model.yml"), "--yes")
                        .fault())
                .contains(isServer() ? "Record " + store.id("B") : "core2.json", "\"low\"");
    }

    @Test
    void aNewUnitWarnsThatNumbersAreRelabelled() {
        Grazer.in(lab.folder).file("model.yml", LabFiles.MODEL.replace("unit: cm", "unit: mm"));

        assertThat(store.text("model", "sync", lab.folder.resolve("model.yml"), "--yes")
                        .err())
                .contains("warning: ", "from \"cm\" to \"mm\"", "relabelled");
    }
}
