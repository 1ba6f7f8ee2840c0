package dev.grazer.convert.draft;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderDraftTest {
    private static final List<String> AWKWARD = List.of(
            "name",
            "Name",
            "id",
            "folder",
            "DataFile",
            "TEXT",
            "role",
            "extern",
            "value",
            "key",
            "2024",
            "no",
            "$x",
            "日本",
            "a b",
            "A B",
            "source_path",
            "parents",
            "enums",
            "enum-names",
            "item",
            "",
            " ",
            "<<",
            "a\nb",
            "/a",
            "(a|\"",
            "LIST<TEXT>",
            "description",
            "#",
            "Unnamed",
            "record",
            "size");
    private static final List<String> SCALARS = List.of(
            "1", "2.5", "true", "null", "\"\"", "\"$value\"", "\"2031-04-09\"", "99999999999999999999", "[]", "{}");

    @TempDir
    Path folder;

    private Grazer.Result crawlAfter(String... init) {
        return DraftedStore.after(Grazer.in(folder), init).export();
    }

    @Test
    void fieldsOfEachFormatBecomeTypedProperties() {
        Grazer.in(folder)
                .file(
                        "lab/data/cores.csv",
                        "Survey 2031\ncore_id;depth;day;;$cost\nA;1,5;2031-04-09;x;3\nB;;2031-04-10;y;4\n")
                .file(
                        "lab/data/run1/meta.json",
                        "{\"set\": {\"volt\": 2}, \"tags\": \"a\", \"steps\": [{\"ok\": true}], \"id\": \"r\"}")
                .file("lab/data/run2/meta.json", "{\"set\": {\"volt\": 2.5}, \"tags\": [\"b\", \"c\"]}")
                .file("lab/data/run2/notes.md", "---\nrepeats: 3\ncode: 007\n---\n")
                .file("lab/data/ovens.yml", "a: {top: 900}\nb: {top: 1100}\nc: {top: 300}")
                .file(
                        "lab/data/box.xml",
                        "<box xmlns='urn:x'><vial n='1'><ml u='x'>2.5</ml></vial><vial n='2'/><t>p</t><t>q</t></box>");

        Grazer.Result store = crawlAfter("init", "lab");

        assertThat(store.values("depth")).containsExactly("1.5");
        assertThat(store.values("cost")).containsExactlyInAnyOrder("3", "4");
        assertThat(store.values("set_volt")).containsExactlyInAnyOrder("2.0", "2.5");
        assertThat(store.values("tags")).containsExactlyInAnyOrder("[\"a\"]", "[\"b\",\"c\"]");
        assertThat(store.values("ok")).containsExactly("true");
        assertThat(store.values("run_id")).containsExactly("\"r\"");
        assertThat(store.values("repeats")).containsExactly("3");
        assertThat(store.values("code")).containsExactly("\"007\"");
        assertThat(store.values("top")).containsExactlyInAnyOrder("900", "1100", "300");
        assertThat(store.values("n")).containsExactlyInAnyOrder("1", "2");
        assertThat(store.values("ml")).containsExactly("2.5");
        assertThat(store.values("t")).containsExactly("[\"p\",\"q\"]");
        assertThat(folder.resolve("lab/identifiables.yml")).content().contains("Core: [Dataset, core_id]");
        assertThat(Grazer.in(folder).run("check", "lab").out()).isEqualTo("lab/cfood.yml: no mistakes\n");
    }

    @Test
    void unreadableFileIsOnlyAFileAndItsNamesakesAreStillRead() {
        Grazer.in(folder)
                .file("runs/a/1/meta.json", "{\"n\": 1}")
                .file("runs/a/2/meta.json", "{")
                .file("runs/b/2/meta.json", "{\"n\": 3}")
                .file("runs/b/2/empty.h5", "");

        DraftedStore drafted = DraftedStore.after(Grazer.in(folder), "init", "runs");
        Grazer.Result store = drafted.export();

        assertThat(store.values("n")).containsExactlyInAnyOrder("1", "3");
        assertThat(store.json().findValuesAsText("path"))
                .anyMatch(path -> path.endsWith("/runs/a/2/meta.json"))
                .anyMatch(path -> path.endsWith("/runs/b/2/empty.h5"));
        assertThat(drafted.initMessages()).contains("a/2/meta.json: not valid JSON", "b/2/empty.h5: is empty");
    }

    @ParameterizedTest
    @CsvSource({
        "hdf5, DataFile",
        "spss, DataFile",
        "archives, CrateEntry",
        "xml, DataFile",
        "tables, DataFile",
        "structured, DataFile"
    })
    void filesOfTheConformanceCasesCrawlAsTheyAre(String group, String type) {
        String data = Path.of("src/test/conformance", group).toAbsolutePath().toString();
        Grazer grazer = Grazer.in(folder);

        assertThat(grazer.run("init", data).err()).contains(type);

        assertThat(grazer.run(
                                "crawl",
                                "cfood.yml",
                                data,
                                "-i",
                                "identifiables.yml",
                                "--model",
                                "model.yml",
                                "-n",
                                "--format",
                                "json")
                        .json()
                        .toString())
                .contains(type);
    }

    @Test
    void awkwardNamesAndMixedShapesStillCrawl() throws IOException {
        Random random = new Random(7);
        Grazer grazer = Grazer.in(folder);
        for (String name : AWKWARD) {
            String file = "data/" + name.replace('/', '-') + "x";
            grazer.file(
                    file + "/" + random.nextInt(3) + ".json",
                    randomValue(random, 3).toString());
            grazer.file(file + ".csv", "x,\"" + name.replace("\"", "\"\"") + "\"\n1,two\n");
        }
        for (String name : AWKWARD.subList(0, 15)) {
            grazer.file("data/" + name + ".yml", randomValue(random, 2).toString());
        }

        Grazer.Result store = crawlAfter("init", ".");

        assertThat(store.json().findValuesAsText("value"))
                .filteredOn("two"::equals)
                .hasSizeGreaterThan(AWKWARD.size() - 5);
        assertThat(grazer.run("check", ".").out()).endsWith("no mistakes\n");
    }

    private static JsonNode randomValue(Random random, int depth) throws IOException {
        int kind = depth == 0 ? 0 : random.nextInt(5);
        if (kind == 0) {
            return Grazer.JSON.readTree(SCALARS.get(random.nextInt(SCALARS.size())));
        }
        ObjectNode object = Grazer.JSON.createObjectNode();
        for (int i = random.nextInt(4); i >= 0; i--) {
            object.set(AWKWARD.get(random.nextInt(AWKWARD.size())), randomValue(random, depth - 1));
        }
        return kind == 1
                ? Grazer.JSON
                        .createArrayNode()
                        .addAll(object.properties().stream()
                                .map(Map.Entry::getValue)
                                .toList())
                : object;
    }

    @Test
    void dataInTheCurrentFolderLeavesOutTheStore() {
        Grazer.in(folder).file("a.csv", "x\n1\n");

        assertThat(crawlAfter("init", ".").out()).contains("/a.csv").doesNotContain(".grazer");
    }

    @Test
    void nothingIsOverwrittenUnasked() {
        Grazer grazer = Grazer.in(folder).file("data/a.txt", "").file("model.yml", "mine");

        assertThat(grazer.run("init", ".").fault()).contains("model.yml: exists already", "--output", "--force");
        assertThat(folder.resolve("cfood.yml")).doesNotExist();
        assertThat(grazer.run("init", ".", "-o", "my setup").out())
                .startsWith("grazer crawl 'my setup/cfood.yml' data -i");
        assertThat(grazer.run("init", ".", "--force").out()).isEqualTo("grazer crawl .\n");
    }

    @Test
    void readOnlyFolderIsNotWrittenTo() throws IOException {
        Grazer grazer = Grazer.in(folder).file("lab/data/a.txt", "");
        Files.setPosixFilePermissions(folder.resolve("lab"), PosixFilePermissions.fromString("r-xr-xr-x"));

        assertThat(grazer.run("init", "lab").out()).startsWith("grazer crawl cfood.yml lab/data");
        assertThat(grazer.run("init", "lab", "-o", "lab").fault()).contains("--output");
    }
}
