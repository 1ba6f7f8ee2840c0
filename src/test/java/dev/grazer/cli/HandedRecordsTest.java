package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.conformance.Canonical;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script can scan, check, change and then write. */
class HandedRecordsTest {
    private static final String MODEL = """
            Site: {}
            Photo: {}
            Sample:
              obligatory_properties: {mass: {datatype: DOUBLE}}
              recommended_properties: {Site: , code: {datatype: TEXT}, taken: {datatype: DATETIME}}
            """;

    private final Grazer grazer;

    HandedRecordsTest(@TempDir Path folder) {
        grazer = Grazer.in(folder).file("model.yml", MODEL).file("identifiables.yml", "Sample: [name]\nSite: [name]");
    }

    private Grazer with(String records) {
        return grazer.file("r.json", ("{'records': [" + records + "]}").replace('\'', '"'));
    }

    private static String sample(String members, String properties) {
        return "{'parents': ['Sample'], " + members + " 'properties': [" + properties + "]}";
    }

    private Grazer.Result validate(String records) {
        return with(records).run("scan", "--records", "r.json", "--validate", "model.yml", "--format", "json");
    }

    @Test
    void theExampleFitsItsModelAndItsRecordsAreReadAsTheyWerePrinted() {
        Grazer lab = Grazer.in(Path.of("examples/lab"));
        Grazer.Result scanned = lab.scan("--validate", "model.yml");

        Grazer.Result again =
                lab.typing(scanned.out()).run("scan", "--records", "-", "--validate", "model.yml", "--format", "json");

        assertThat(again.json().get("records")).isNotEmpty();
        assertThat(Canonical.records(again.json(), 6))
                .containsExactlyInAnyOrderElementsOf(Canonical.records(scanned.json(), 6));
    }

    @Test
    void recordsThatWereScannedAndHandedOverAreThoseOfACrawl(@TempDir Path stores) {
        Grazer lab = Grazer.in(Path.of("examples/lab"));
        String direct = stores.resolve("direct").toString();
        String handed = stores.resolve("handed").toString();
        lab.run(
                        "crawl",
                        "cfood.yml",
                        "data",
                        "-i",
                        "identifiables.yml",
                        "--model",
                        "model.yml",
                        "--store",
                        direct,
                        "--format",
                        "json")
                .json();

        lab.typing(lab.scan().out());
        String[] crawl = {
            "crawl",
            "--records",
            "-",
            "-i",
            "identifiables.yml",
            "--model",
            "model.yml",
            "--store",
            handed,
            "--format",
            "json"
        };
        assertThat(lab.run(crawl).json().get("inserted").asInt()).isPositive();
        JsonNode again = lab.run(crawl).json();

        assertThat(again.get("inserted").asInt() + again.get("updated").asInt()).isZero();
        assertThat(Canonical.records(
                        lab.run("export", "--store", handed, "--format", "json").json(), 6))
                .containsExactlyInAnyOrderElementsOf(Canonical.records(
                        lab.run("export", "--store", direct, "--format", "json").json(), 6));
    }

    @Test
    void laterRecordsUpdateAndOnlyTheFlagMirrors() {
        grazer.file("grazer.properties", "mirror = true");
        String heavier = sample("'name': 'A',", "{'name': 'mass', 'value': 2}");
        crawl(sample("'name': 'A',", "{'name': 'mass', 'value': 1}") + ", {'parents': ['Site'], 'name': 'north'}");

        assertThat(crawl(heavier).get("updated").asInt()).isEqualTo(1);
        assertThat(grazer.run("export", "--format", "json").json().get("records"))
                .hasSize(2);
        assertThat(grazer.run("orphans").err()).doesNotContain("error", "warning");
        crawl(heavier, "--mirror");
        assertThat(grazer.run("export", "--format", "json").values("mass")).containsExactly("2.0");
        assertThat(grazer.run("export", "--format", "json").json().get("records"))
                .hasSize(1);
    }

    @Test
    void aCrawlTakesEitherFilesOrRecords() {
        assertThat(with("").run("crawl", ".", "--records", "r.json").code()).isEqualTo(2);
        assertThat(grazer.run("crawl").code()).isEqualTo(2);
        assertThat(grazer.run("scan", "--validate", "model.yml").code()).isEqualTo(2);
    }

    private JsonNode crawl(String records, String... options) {
        Stream<String> command = Stream.of(
                "crawl", "--records", "r.json", "-i", "identifiables.yml", "--model", "model.yml", "--format", "json");
        return with(records)
                .run(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                .json();
    }

    @Test
    void everyMistakeIsNamedAndNoRecordIsPrinted() {
        Grazer.Result result = validate(String.join(
                ",",
                "{'key': 'p', 'role': 'File', 'parents': ['Photo']}",
                sample("'name': 'A',", "{'name': 'mass', 'value': 'heavy'}, {'name': 'Site', 'value': {'ref': 'p'}}"),
                sample("'name': 'B',", "{'name': 'codes', 'value': 1}"),
                "{'parents': ['Sampel']}, {}"));

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("r.json", "record 1", "has no path"),
                        line -> assertThat(line).contains("Sample \"A\"", "\"mass\"", "heavy", "DOUBLE"),
                        line -> assertThat(line).contains("lacks the property \"codes\"", "did you mean \"code\""),
                        line -> assertThat(line).contains("lacks the record type \"Sampel\""),
                        line -> assertThat(line).contains("record 5", "has no parent"),
                        line -> assertThat(line).contains("must refer to a \"Site\", not to a \"Photo\""),
                        line -> assertThat(line).contains("Sample \"B\"", "lacks \"mass\", an obligatory property"));
    }

    @Test
    void aMentionOfARecordThatIsDescribedElsewhereNeedsNoObligatoryProperty() {
        String mass = "{'name': 'mass', 'value': 1}";
        String code = "{'name': 'code', 'value': 'x'}";
        String complete = sample("'name': 'A',", mass) + "," + sample("", mass + "," + code);

        assertThat(validate(sample("'name': 'A',", "") + "," + sample("", code) + "," + complete)
                        .code())
                .isZero();
        assertThat(validate(sample("", code.replace("x", "y")) + "," + complete).fault())
                .contains("record 1", "lacks \"mass\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        5                                                  | record 1: a record must be an object
        {'key': 1}, {'key': 1}                             | record 2: record 1 has the key 1 too
        {'role': 'Property'}                               | the role must be Record or File
        {'parents': 'Sample'}                              | parents must be a list
        {'id': 'x'}                                        | "x" is no entity id
        {'properties': [{'value': 1}]}                     | a property has no name
        {'properties': [{'name': 'a', 'value': {'ref': 9}}]} | refers to the key 9, which no record has
        {                                                  | not valid JSON
        """)
    void recordsOfAnotherFormAreRefused(String records, String message) {
        assertThat(validate(records).fault()).contains("r.json", message);
    }

    @Test
    void anIdSurvivesAndAMisspeltMemberIsWarnedOf() {
        Grazer.Result result = validate("{'id': 7, 'propertys': []}");

        assertThat(result.json().at("/records/0/id").asLong()).isEqualTo(7);
        assertThat(result.err()).contains("\"propertys\" is ignored", "\"properties\"");
    }
}
