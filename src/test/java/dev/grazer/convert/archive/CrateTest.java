package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.Listener;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ValueElement;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrateTest {
    private static final String METADATA = "ro-crate-metadata.json";
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                crate:
                  type: %s
                  match: export
                  subtree:
                    entity:
                      type: ROCrateEntity
                      match_entity_type: File
                      subtree:
                        file:
                          type: XMLFile
                          match: .*
                          subtree:
                            tag: {type: XMLTag, match_tag: '(?P<t>.*)', records: {R: {tag: $t}}}
            """;

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"1.1, #x/ ./t a b/ ./c", "1.2, a b/ #x ./t ./c", "1.10, a b/ #x ./t ./c"})
    void theVersionDecidesWhatIsADataEntity(String version, String ids) throws IOException {
        List<Crate.Entity> entities = read(crate(
                version,
                dataset("./", "#x", "./t", "a", "b", "lost"),
                dataset("#x"),
                "{'@id': './t', '@type': 'Thing'}",
                file("./c"),
                "{'@id': './b', '@type': ['Dataset'], 'hasPart': [{'@id': './c'}]}",
                "{'@id': './a/', '@type': ['Dataset', 'File']}"));

        assertThat(names(entities)).isEqualTo("./ " + METADATA + " " + ids);
    }

    @Test
    void theLastOfRepeatedIdsCountsAtThePlaceOfTheFirst() throws IOException {
        List<Crate.Entity> entities = read(crate(
                "1.1", dataset("./"), "{'@id': 'p', 'n': 1}", "{'@id': 'q'}", "{'@id': 'q'}", "{'@id': 'p', 'm': 2}"));

        assertThat(names(entities)).endsWith(".json p q");
        assertThat(children(entities.get(2))).containsExactly("@id=p", "m=2");
        assertThat(warnings).singleElement().asString().contains(METADATA, "\"p\"", "the last one counts");
    }

    @Test
    void childrenArePropertiesThenTheFileThenPartsAndVariables() throws IOException {
        List<Crate.Entity> entities = read(crate("1.1", dataset("./"), """
                {'variableMeasured': ['mass', {'@id': '#p'}, {'@id': '#inline', 'value': 1}, {'@id': '#lost'}],
                 'title': {'@value': 'Run', '@language': 'en'}, 'tags': [{'@value': 1}], 'hasPart': {'@id': '.'},
                 'author': {'@id': '#p'}, 'licence': {'@id': 'urn:l'}, '@type': 'File', '@id': 'd/a%20b.csv'}
                """, "{'@id': '#p'}"));

        assertThat(children(entities.get(2)))
                .containsExactly(
                        "@id=d/a%20b.csv",
                        "@type=File",
                        "variableMeasured=['mass', {'@id': '#p'}, {'@id': '#inline', 'value': 1}, {'@id': '#lost'}]",
                        "title=Run",
                        "tags=[1]",
                        "./",
                        "#p",
                        "licence={'@id': 'urn:l'}",
                        "a%20b.csv",
                        "#p",
                        "#inline");
        assertThat(warnings)
                .satisfiesExactly(
                        absent -> assertThat(absent).contains("d/a%20b.csv", "does not hold"),
                        dangling -> assertThat(dangling).contains("variableMeasured", "#lost"));
    }

    @Test
    void aGraphThatIsNotFlatOrLacksIdsIsReadAsIfItWereFlat() throws IOException {
        List<Crate.Entity> entities = read("""
                {'@graph': [
                 {'@id': 'ro-crate-metadata.json', 'about': {'@id': './', '@type': 'Dataset', 'hasPart': [
                  {'@id': 'e', '@type': 'Dataset', 'hasPart': [{'@id': 'e/a', '@type': 'File', 'size': 1, 'note': 'x'},
                   {'@type': 'Comment'}],
                   'variableMeasured': [{'@type': 'PropertyValue', 'value': 7}]}]}},
                 {'@id': 'e/a', '@type': 'File', 'size': 2}, {'@type': 'Person'}, {'@id': 12}]}
                """.replace('\'', '"'));

        assertThat(names(entities)).isEqualTo("./ ro-crate-metadata.json e/ e/a #unnamed-2 12 #unnamed-1");
        assertThat(children(entities.get(2))).endsWith("e/a", "#unnamed-1");
        assertThat(warnings).singleElement().asString().contains("has no \"@id\"");
        assertThat(children(entities.get(3))).contains("size=2", "note=x");
    }

    @Test
    void aLongChainOfPartsThatClosesACycleGivesEachOnce() throws IOException {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> dataset("d" + i, "d" + (i + 1), "d0", "./"))
                .collect(Collectors.joining(","));

        List<Crate.Entity> entities = read(crate("1.1", dataset("./", "d0"), chain));

        assertThat(entities).hasSize(20_002).last().extracting(Element::name).isEqualTo("d19999/");
        assertThat(children(entities.get(0))).hasSize(3 + 20_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                                                                      | the file is empty
        []                                                                      | no list under "@graph"
        {'@graph': [{'@id': './'}]}                                             | no entity has the id
        {'@graph': [{'@id': './'}, 'x']}                                        | entry 2 of "@graph"
        {'@graph': [{'@id': 'ro-crate-metadata.json', 'about': {'@id': './'}}]} | the root is missing
        """)
    void brokenMetadataIsRefused(String json, String cause) {
        assertThatThrownBy(() -> read(json.replace('\'', '"'))).hasMessageContainingAll(METADATA, cause);
    }

    @ParameterizedTest
    @CsvSource({"ROCrate, ''", "ROCrate, any/", "ELNFile, ''", "ELNFile, any/"})
    void bothTypesReadBothLayouts(String type, String top) {
        byte[] zip = new Zips()
                .with("__MACOSX/._any", "")
                .with(".DS_Store", "")
                .with(top + METADATA + "ld", crate("1.1", dataset("./"), file("1+1%20%.xml"), file("b%20.xml")))
                .with(top + "1+1 %.xml", "<decoded/>")
                .with(top + "b%20.xml", "<written/>")
                .with(top + "b .xml", "<wrong/>")
                .bytes();

        Grazer grazer =
                Grazer.in(folder).file("cfood.yml", CFOOD.formatted(type)).file("data/export.zip", zip);

        assertThat(grazer.scan().values("tag")).containsExactly("\"decoded\"", "\"written\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../outside.xml", "a/../../outside.xml", "%2E%2E%2Foutside.xml", "PATH", "file://PATH", "URL"})
    void noIdLeadsOutOfTheCrate(String pattern) throws IOException {
        try (Listener listener = new Listener()) {
            String id = pattern.replace(
                            "PATH", folder.resolve("data/outside.xml").toString())
                    .replace("URL", listener.url());
            Grazer grazer = Grazer.in(folder)
                    .file("cfood.yml", CFOOD.formatted("ROCrate"))
                    .file("data/outside.xml", "<private/>")
                    .file("data/export/" + METADATA, crate("1.1", dataset("./", id), file(id)));

            assertThat(grazer.scan().fault()).contains("data/export/", id, "cannot be read");
            assertThat(listener.wasCalled()).isFalse();
        }
    }

    @Test
    void damagedMetadataIsReadOrRefused() throws Exception {
        String json = crate("1.1", dataset("./", "d"), dataset("d", "d/a%20b", "./"), file("./d/a%20b"));

        BadInput.readsOrRefusesMutationsOf(json.getBytes(UTF_8), METADATA, 600, content -> {
            for (Crate.Entity entity : read(content)) {
                assertThat(children(entity)).startsWith("@id=" + entity.name());
            }
        });
    }

    private List<Crate.Entity> read(String json) throws IOException {
        return read(json.getBytes(UTF_8));
    }

    private List<Crate.Entity> read(byte[] json) throws IOException {
        Files.write(folder.resolve(METADATA), json);
        return Crate.read(new DirectoryElement("crate", UserFile.of(folder), false), warnings::add)
                .entities();
    }

    private List<String> children(Crate.Entity entity) {
        return entity.children(warnings::add).stream()
                .map(child -> child.name()
                        + (child instanceof ValueElement plain
                                ? "=" + plain.value().text()
                                : ""))
                .toList();
    }

    private static String names(List<Crate.Entity> entities) {
        return entities.stream().map(Element::name).collect(Collectors.joining(" "));
    }

    private static String crate(String version, String... entities) {
        return """
                {'@graph': [%s, {'@id': 'ro-crate-metadata.json', 'about': {'@id': './'},
                                 'conformsTo': {'@id': 'https://w3id.org/ro/crate/%s'}}]}
                """.formatted(String.join(",", entities), version).replace('\'', '"');
    }

    private static String dataset(String id, String... parts) {
        String references =
                List.of(parts).stream().map(part -> "{'@id': '" + part + "'}").collect(Collectors.joining(","));
        return "{'@id': '" + id + "', '@type': 'Dataset', 'hasPart': [" + references + "]}";
    }

    private static String file(String id) {
        return "{'@id': '" + id + "', '@type': 'File'}";
    }
}
