package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import dev.grazer.scan.FileTimes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class WatchingTest {
    private static final Map<String, String> POLLS_ONLY = Map.of("GRAZER_EVENTS", "false");
    private static final Map<String, String> EVENTS_ONLY = Map.of("GRAZER_POLL", "1d");

    @TempDir
    Path folder;

    private Lab lab;

    @BeforeEach
    void makeLab() {
        lab = Lab.in(folder);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void dropsEditsMovesAndDeletionsAreNoticed(boolean byEvents) throws IOException {
        try (Running service = Running.lab(lab, byEvents ? EVENTS_ONLY : POLLS_ONLY)) {
            service.awaitMethods(lab, "xrd");

            lab.write("elsewhere/q/.run2/.meta.json", "{\"method\": \"old\"}");
            Files.setLastModifiedTime(folder.resolve("elsewhere/q/.run2/.meta.json"), FileTime.fromMillis(0));
            Files.move(folder.resolve("elsewhere/q"), lab.data("q"));
            service.awaitMethods(lab, "xrd", "old");

            lab.write("lab/data/q/.run2/.meta.json", "{\"method\": \"new\"}");
            Files.setLastModifiedTime(lab.data("q/.run2/.meta.json"), FileTime.fromMillis(0));
            service.awaitMethods(lab, "xrd", "new");
            assertThat(service.log()).contains("lab: crawling lab/data/q/.run2/.meta.json (file change)");

            lab.write("lab/data/p/run1/a.dat", "1").write("lab/data/p/run1/b.dat", "2");
            eventually().until(() -> frames() == 2);
            Files.delete(lab.data("p/run1/b.dat"));
            eventually().until(() -> frames() == 1);
        }
    }

    @Test
    void linkedFolderIsWatchedToo() throws IOException {
        lab.write("elsewhere/run2/meta.json", "{\"method\": \"sem\"}");
        Files.createSymbolicLink(lab.data("q"), folder.resolve("elsewhere"));
        try (Running service = Running.lab(lab, POLLS_ONLY)) {
            service.awaitMethods(lab, "xrd", "sem");

            lab.experiment("q/run3", "afm");

            service.awaitMethods(lab, "xrd", "sem", "afm");
        }
    }

    @Test
    void dataFolderIsLeftAsItIs() throws IOException {
        lab.write("lab/data/p/run1/notes.camelLock", "someone else's");
        Files.createSymbolicLink(lab.data("p/up"), folder);
        Map<Path, FileTimes> before = timesOfData();

        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitMethods(lab, "xrd");
        }

        assertThat(timesOfData()).isEqualTo(before);
    }

    @Test
    void fileThatHasNotRestedIsNotRead() throws Exception {
        try (Running service = Running.lab(lab, Map.of("GRAZER_SETTLE", "1d"))) {
            Running.source("lab").crawl();

            service.awaitLog("lab: 1 inserted, 0 updated, 0 failed, 1 waiting for a file");
            assertThat(lab.methods()).isEmpty();
        }
    }

    @Test
    void failedUnitHoldsUpNothingAndIsRetriedWhenItChanges() throws Exception {
        lab.write("lab/data/p/run2/meta.json", "{\"method\": ");
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitLog("(set aside lab/data/p/run2)");
            lab.experiment("p/run3", "sem");
            service.awaitMethods(lab, "xrd", "sem");
            assertThat(Running.source("lab").getFailedUnits())
                    .singleElement()
                    .asString()
                    .contains("run2/meta.json:1");

            lab.experiment("p/run2", "afm");

            service.awaitMethods(lab, "xrd", "sem", "afm");
            eventually().until(Running.source("lab")::getFailedUnits, List::isEmpty);
            assertThat(service.log()).containsOnlyOnce("set aside");
        }
    }

    @Test
    void folderThatIsMissingOrComesBackEmptyIsAFault() throws Exception {
        try (Running service = Running.lab(lab, POLLS_ONLY)) {
            service.awaitMethods(lab, "xrd");

            Files.move(lab.data(""), folder.resolve("unmounted"));
            service.awaitLog("error: lab/data: cannot be read: no such file or folder");
            assertThat(lab.data("")).doesNotExist();
            Files.createDirectory(lab.data(""));
            service.awaitLog("error: lab/data: is empty, but held data before");
            assertThat(service.get("/health/ready").statusCode()).isEqualTo(503);
            assertThat(service.get("/health/live").statusCode()).isEqualTo(200);
        }
        try (Running service = Running.lab(lab, POLLS_ONLY)) {
            service.awaitLog("error: lab/data: is empty, but held data before");

            lab.write("unmounted/p/run2/meta.json", "{\"method\": \"sem\"}");
            Files.move(folder.resolve("unmounted"), lab.data(""), StandardCopyOption.ATOMIC_MOVE);

            service.awaitMethods(lab, "xrd", "sem");
            eventually().until(() -> service.get("/health/ready").statusCode() == 200);
        }
    }

    @Test
    void editedFilesAreReloadedAndBrokenOnesAreNot() throws Exception {
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitMethods(lab, "xrd");

            lab.write("lab/cfood.yml", Lab.CFOOD.replace("JSONFile", "JSONFil"));
            service.awaitLog("unknown type \"JSONFil\"");
            lab.experiment("p/run2", "sem");
            service.awaitMethods(lab, "xrd", "sem");
            assertThat(Running.source("lab").getProblem()).contains("lab/cfood.yml:", "stays in use");

            lab.write("lab/model.yml", Lab.MODEL + "note: {datatype: TEXT, unit: [}\n");
            lab.write("lab/cfood.yml", Lab.CFOOD.replace("{method: $v}", "{method: $v, note: seen}"));
            service.awaitLog("error: lab/model.yml:");
            lab.experiment("p/run3", "afm");
            service.awaitMethods(lab, "xrd", "sem", "afm");

            lab.write("lab/model.yml", Lab.MODEL + "note: {datatype: TEXT}\n");
            eventually().until(() -> lab.values(".grazer", "note"), List.of("seen", "seen", "seen")::equals);
            eventually().until(Running.source("lab")::getProblem, String::isEmpty);
        }
    }

    @Test
    void swappedLinkOfAConfigMapIsAnEdit() throws IOException {
        lab.write("lab/..1/cfood.yml", Lab.CFOOD).write("lab/..2/cfood.yml", Lab.CFOOD.replace("$v}", "by $v}"));
        Files.delete(folder.resolve("lab/cfood.yml"));
        Files.createSymbolicLink(folder.resolve("lab/cfood.yml"), Path.of("..data/cfood.yml"));
        Path link = Files.createSymbolicLink(folder.resolve("lab/..data"), Path.of("..1"));
        try (Running service = Running.lab(lab, Map.of())) {
            service.awaitMethods(lab, "xrd");

            Path next = Files.createSymbolicLink(folder.resolve("lab/..next"), Path.of("..2"));
            Files.move(next, link, StandardCopyOption.ATOMIC_MOVE);

            service.awaitMethods(lab, "by xrd");
        }
    }

    @Test
    void configurationNamesManySourcesAndASchedule() {
        lab.write("odd ?${name}/data/q/run2/meta.json", "{\"method\": \"sem\"}")
                .write("config/application.properties", """
                grazer.source.first.folder = lab
                grazer.source.first.watch = false
                grazer.source.second.cfood = lab/cfood.yml
                grazer.source.second.identifiables = lab/identifiables.yml
                grazer.source.second.data = overridden
                grazer.full-crawl = 300ms
                """);
        Map<String, String> variables =
                Map.of("GRAZER_SOURCE_SECOND_DATA", "odd ?${name}/data", "GRAZER_EVENTS", "false");

        try (Running service = Running.command(folder, variables, "run", "--port", "0")) {
            service.awaitMethods(lab, "xrd", "sem");
            lab.write("odd ?${name}/data/q/run3/meta.json", "{\"method\": \"afm\"}");

            service.awaitLog("first: crawling lab/data in full (schedule");
            service.awaitMethods(lab, "xrd", "sem", "afm");
        }
    }

    private long frames() {
        return lab.values(".grazer", "frames").stream()
                .mapToLong(list -> list.split(",", -1).length)
                .sum();
    }

    private Map<Path, FileTimes> timesOfData() throws IOException {
        Map<Path, FileTimes> times = new HashMap<>();
        try (Stream<Path> paths = Files.walk(lab.data(""))) {
            for (Path path : paths.filter(path -> !Files.isSymbolicLink(path)).toList()) {
                times.put(path, FileTimes.of(path));
            }
        }
        return times;
    }
}
