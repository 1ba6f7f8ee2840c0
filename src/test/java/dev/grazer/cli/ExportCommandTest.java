package dev.grazer.cli;

import static dev.grazer.entity.Entities.childOf;
import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.use;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.Stores;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void fillStore() {
        Entity sample = recordType("Sample").setId(-1L);
        Entity core = childOf(sample, recordType("Core").setId(-2L));
        Entity mass = definition("mass", "DOUBLE").setUnit("g").setId(-3L);
        Entity count = definition("count", "INTEGER").setId(-4L);
        Entity links = definition("links", "LIST<REFERENCE>").setId(-5L);
        Origin table = new Origin("data/a.csv", "root/row");
        Origin image = new Origin("data/a.tif", "root/image");
        Entity record = record(
                        core,
                        use(mass, 2.0).withOrigins(List.of(table)),
                        use(count, 100),
                        use(links, asList(-6, -2, null)).withOrigins(List.of(image, table, table)))
                .setName("S-1")
                .setOrigin(table);
        try (Store store = Stores.write(folder.resolve(".grazer"))) {
            store.insert(List.of(
                    sample, core, mass, count, links, record, file("/a.tif").setId(-6L)));
        }
    }

    @Test
    void printsTypedValuesAndNamesWhatIsNoRecord() throws IOException {
        assertThat(Grazer.in(folder).run("export", "--format", "json").json()).isEqualTo(Grazer.JSON.readTree("""
                {"records": [
                  {"key": 105, "role": "Record", "name": "S-1", "parents": ["Core"], "properties": [
                    {"name": "mass", "value": 2.0, "unit": "g"},
                    {"name": "count", "value": 100},
                    {"name": "links", "value": [{"ref": 106}, "Core", null]}]},
                  {"key": 106, "role": "File", "path": "/a.tif", "parents": [], "properties": []}]}"""));
    }

    @Test
    void printsTextWithOrigins() {
        Grazer.Result result = Grazer.in(folder).run("export", "--origins");

        assertThat(result.out()).isEqualTo("""
                #105 Record (Core)
                  from data/a.csv by root/row
                  name: 'S-1'
                  mass: 2.0 g
                    from data/a.csv by root/row
                  count: 100
                  links: [#106, 'Core', (no value)]
                    item 1 from data/a.tif by root/image
                    item 2 from data/a.csv by root/row
                    item 3 from data/a.csv by root/row
                #106 File
                  path: '/a.tif'
                """);
        assertThat(result.err()).isEqualToIgnoringNewLines("2 records");
    }

    @Test
    void printsJsonWithOrigins() {
        JsonNode record = Grazer.in(folder)
                .run("export", "--origins", "--format", "json")
                .json()
                .at("/records/0");

        assertThat(record.at("/origin/node").asText()).isEqualTo("root/row");
        assertThat(record.at("/properties/2/origins").findValuesAsText("file"))
                .containsExactly("data/a.tif", "data/a.csv", "data/a.csv");
    }

    @Test
    void aMissingStoreIsAnErrorAndIsNotMade() {
        assertThat(Grazer.in(folder).run("export", "--store", "typo").fault()).contains("typo: there is no store here");
        assertThat(folder.resolve("typo")).doesNotExist();
    }

    @Test
    void anExportThatBreaksOffDoesNotLookComplete() throws IOException {
        try (Store store = Stores.write(folder.resolve(".grazer"))) {
            store.insert(IntStream.range(0, 900).mapToObj(i -> file("/" + i)).toList());
        }
        Path database = folder.resolve(".grazer/store.sqlite");
        Files.writeString(database, Files.readString(database, ISO_8859_1).replace("\"/899\"", "??????"), ISO_8859_1);

        Grazer.Result result = Grazer.in(folder).run("export", "--format", "json");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.err()).contains(".grazer/store.sqlite: the store is damaged");
        assertThat(result.out()).contains("S-1").doesNotContain("\n]}");
    }

    @Test
    void helpShowsAnExample() {
        assertThat(Grazer.in(folder).run("export", "--help").out()).contains("grazer export --origins");
    }
}
