package dev.grazer.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.Stores;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrateExportTest {
    @TempDir
    Path folder;

    @Test
    void resultsAndWhatTheyReferToAreCrawledBack() throws IOException {
        Grazer grazer = Grazer.in(folder);
        grazer.run("crawl", Path.of("examples/lab").toAbsolutePath().toString());

        assertThat(grazer.run("export", "--query", "SELECT run FROM Experiment", "--crate", "out.zip")
                        .err())
                .contains("to out.zip");
        crawlBack(grazer);

        for (String query : List.of(
                "SELECT parent, run, date, tags, outcome, Project.name, Sample.code, Sample.Project.goal, raw_data.path, Settings.voltage FROM Experiment",
                "SELECT name, room, calibrated FROM Instrument WHICH IS REFERENCED BY Experiment")) {
            assertThat(rows(grazer, query, "back")).hasSizeGreaterThan(2).isEqualTo(rows(grazer, query, ".grazer"));
        }
        assertThat(grazer.run("query", "COUNT Peak", "--store", "back").out()).isEqualTo("0\n");
        assertThat(grazer.run("export", "--crate", "out.zip").fault()).contains("--force");
    }

    @Test
    void oddNamesAndValuesSurvive() throws IOException {
        Grazer grazer = Grazer.in(folder).file("model.yml", """
                $odd, (type):
                Other:
                a.b $c: {datatype: TEXT}
                numbers: {datatype: LIST<DOUBLE>, unit: g}
                wet: {datatype: BOOLEAN}
                link: {datatype: REFERENCE}
                """);
        grazer.run("model", "sync", "--yes", "model.yml");
        try (Store store = Stores.write(folder.resolve(".grazer"))) {
            Map<String, Long> ids = store.definitions().stream().collect(toMap(Entity::name, Entity::id));
            Entity record = new Entity(Role.RECORD).setId(-1L).setName("+$x").setDescription("two\nlines");
            Stream.of("$odd, (type)", "Other").forEach(type -> record.parents().add(Parent.of(ids.get(type), type)));
            record.properties()
                    .addAll(List.of(
                            Property.named("a.b $c")
                                    .withId(ids.get("a.b $c"))
                                    .withValue(Value.of("*$name, \"ü\"\n007")),
                            Property.named("a.b $c").withId(ids.get("a.b $c")).withValue(Value.of("again")),
                            Property.named("numbers")
                                    .withId(ids.get("numbers"))
                                    .withUnit("mg")
                                    .withValue(new ListValue(List.of(
                                            Value.of(1e-7), Value.of(1e-7), Value.of(Double.NEGATIVE_INFINITY)))),
                            Property.named("wet").withId(ids.get("wet")).withValue(Value.of(false)),
                            Property.named("Other").withId(ids.get("Other")),
                            Property.named("link").withId(ids.get("link")).withValue(Value.of(-1))));
            store.insert(List.of(record));
        }

        grazer.run("export", "--crate", "out.zip");
        crawlBack(grazer);

        String query =
                "SELECT name, description, parent, 'a.b $c', numbers, wet, link.name FROM Other WITH Other IS NULL";
        assertThat(rows(grazer, query, "back")).hasSizeGreaterThan(1).isEqualTo(rows(grazer, query, ".grazer"));
    }

    private void crawlBack(Grazer grazer) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve("out.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                grazer.file(
                        "crate/" + entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        Grazer.Result crawl = Grazer.in(folder.resolve("crate"))
                .run(
                        "crawl",
                        "cfood.yml",
                        ".",
                        "-i",
                        "identifiables.yml",
                        "--model",
                        "model.yml",
                        "--store",
                        "../back");
        assertThat(crawl.code()).as(crawl.err()).isZero();
        assertThat(crawl.err()).doesNotContain("warning");
    }

    private static List<String> rows(Grazer grazer, String query, String store) {
        return grazer.run("query", query, "--format", "csv", "--store", store)
                .out()
                .lines()
                .sorted()
                .toList();
    }
}
