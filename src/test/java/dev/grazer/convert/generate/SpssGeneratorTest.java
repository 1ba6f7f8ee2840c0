package dev.grazer.convert.generate;

import static dev.grazer.convert.generate.Generated.crawl;
import static dev.grazer.convert.generate.Generated.generate;
import static dev.grazer.convert.generate.Generated.model;
import static dev.grazer.convert.generate.Generated.properties;
import static dev.grazer.convert.generate.Generated.rows;
import static dev.grazer.convert.spss.SavWriter.DATE;
import static dev.grazer.convert.spss.SavWriter.DATETIME;
import static dev.grazer.convert.spss.SavWriter.F;
import static dev.grazer.convert.spss.SavWriter.SYSTEM_MISSING;
import static dev.grazer.convert.spss.SavWriter.TIME;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.convert.spss.SavWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpssGeneratorTest {
    private static final String INPUT = "data/survey.sav";

    @TempDir
    Path folder;

    @Test
    void eachKindOfVariableReachesTheCasesRecord() {
        SavWriter file = new SavWriter()
                .string("site")
                .number("mass", F)
                .number("day", DATE)
                .number("seen", DATETIME)
                .number("nap", TIME);
        file.row("Kiel", 61.5, 13928544000.0, 13928544060.0, 3600)
                .row("", SYSTEM_MISSING, SYSTEM_MISSING, SYSTEM_MISSING, 60);
        Grazer grazer = Grazer.in(folder).file(INPUT, file.bytes());

        generate(grazer, "spss", INPUT);

        assertThat(properties(grazer))
                .containsExactlyInAnyOrder("site TEXT", "mass DOUBLE", "day DATETIME", "seen DATETIME", "nap TEXT");
        assertThat(rows(grazer.scan(), "MyParent"))
                .containsExactly(
                        Map.of(
                                "site",
                                "Kiel",
                                "mass",
                                "61.5",
                                "day",
                                "2024-02-29",
                                "seen",
                                "2024-02-29 00:01:00",
                                "nap",
                                "01:00:00"),
                        Map.of("nap", "00:01:00"));
    }

    @Test
    void variableLabelThatDiffersFromTheNameIsTheDescription() throws IOException {
        Grazer grazer = Grazer.in(folder);
        try (InputStream file = SavWriter.class.getResourceAsStream("zlib.zsav")) {
            grazer.file("data/survey.zsav", file.readAllBytes());
        }

        generate(grazer, "spss", "data/survey.zsav");

        assertThat(model(grazer).get("mass").get("description").asText()).isEqualTo("Body mass");
        assertThat(model(grazer).get("diet").hasNonNull("description")).isFalse();
        assertThat(rows(grazer.scan(), "MyParent")).hasSize(3);
    }

    @Test
    void eachDistinctListOfLabelsIsARecordType() {
        Grazer grazer = survey();

        generate(grazer, "spss", INPUT);

        assertThat(properties(grazer)).containsExactlyInAnyOrder("smokes labels0", "diet labels1", "id_column labels0");
        assertThat(model(grazer).keySet()).containsSubsequence("yes", "no");
        assertThat(model(grazer).get("$5 menu").get("parents").findValuesAsText("name"))
                .containsExactly("labels1");
        assertThat(rows(grazer.scan(), "labels0"))
                .containsExactlyInAnyOrder(Map.of("name", "no"), Map.of("name", "yes"));
    }

    @Test
    void crawlRefersToTheLabelsOfTheModel() {
        Grazer grazer = survey().file("names.toml", "[labels]\nDiet = ['vegan']\n'Yes/no: $x' = ['yes']");

        generate(grazer, "spss", INPUT, "-c", "names.toml", "--identifiables", "identifiables.yml");

        assertThat(properties(grazer)).contains("smokes Yes/no: $x");
        assertThat(crawl(grazer)).isEqualTo(1);
        Grazer.Result stored = grazer.run("export", "--format", "json");
        assertThat(rows(stored, "Diet")).hasSize(3);
        assertThat(stored.values("Diet")).singleElement().asString().contains("ref");
        assertThat(stored.values("id_column")).hasSize(1).isNotEqualTo(stored.values("smokes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Few = ['vegan', 'mixed']; More = ['vegan', 'mixed', '$5 menu', 'a', 'b', 'c'] | More
            Few = ['vegan', 'mixed']; More = ['vegan', 'mixed', '$5 menu', 'a', 'b', 'c', 'd', 'e', 'f', 'g'] | Few
            Other = ['a']                | labels1
            labels1 = ['a']              | labels1_
            """)
    void bestScoreNamesTheLabels(String names, String type) {
        Grazer grazer = survey();

        assertThat(generateWith(grazer, names, "NONE").err()).doesNotContain("labels of");
        assertThat(properties(grazer)).contains("diet " + type);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A = ['yes']                                       | no name is given for the labels of "diet" ("vegan", "mixed", "$5 menu")
            A = ['yes']; B = ['vegan']; C = ['vegan', 'mixed'] | several names ("B", "C") fit the labels of "diet"
            """)
    void strictnessDecidesWhatDoubtfulLabelsCause(String names, String message) {
        assertThat(generateWith(survey(), names, "FULL").fault()).contains(INPUT + ": " + message);

        Grazer.Result warned = generateWith(survey(), names, "WARN");
        assertThat(warned.code()).isZero();
        assertThat(warned.err()).contains("warning: " + INPUT + ": " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A = ['vegan']; B = ['mixed'] | data/survey.sav: the names "A", "B" fit the labels of "diet"
            A = ['vegan'; B = 1          | names.toml:3: is not valid TOML
            A = 'vegan'                  | names.toml: "A" must be a list
            unit = ['vegan']             | names.toml: "unit" cannot name a record type
            """)
    void tieOrMistakeInTheNamesIsAFault(String names, String message) {
        assertThat(generateWith(survey(), names, "NONE").fault()).contains(message);
    }

    private Grazer survey() {
        SavWriter file = new SavWriter().number("smokes", F).labels("yes", "no");
        file.number("diet", F)
                .labels("vegan", "mixed", "$5 menu")
                .number("id", F)
                .labels("yes", "no");
        return Grazer.in(folder).file(INPUT, file.row(2, 3, 1).bytes());
    }

    private static Grazer.Result generateWith(Grazer grazer, String names, String strictness) {
        grazer.file("names.toml", "[labels]\n" + names.replace("; ", "\n"));
        return generate(grazer, "spss", INPUT, "-c", "names.toml", "--strict-labels", strictness);
    }
}
