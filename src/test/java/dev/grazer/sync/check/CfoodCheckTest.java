package dev.grazer.sync.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CfoodCheckTest {
    private static final String MODEL = """
            Device:
              recommended_properties:
                serial: {datatype: TEXT}
            Lens: {inherit_from_recommended: [Device]}
            Sample:
            Settings:
            """;

    @TempDir
    Path folder;

    @Test
    void everyMistakeIsListedAtOnceWithItsLine() {
        Grazer.Result result = Grazer.in(folder).file("cfood.yml", """
                        root:
                          type: Directry
                          match: (?P<day>.*)
                          subtree:
                            untyped:
                              subtree:
                                below: {type: SimpleFile, match: 5}
                            text:
                              type: TextElement
                              match: x
                              match_value: (?P<mass>[0-9
                              transform:
                                first: {in: $mas, functions: []}
                                second: {in: $mass, out: $grams, functions: [cast_to_flaot: ]}
                              records:
                                Sample:
                                  role: Fiel
                                  a: {unit: g}
                                  b: {value: $grams, collection_mode: lists}
                                  c: +$dya
                                  d: of $Sample
                            sibling: {type: Dict, records: {Other: {e: $mass}}}
                        """).run("check", "cfood.yml");

        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out()
                        .lines()
                        .filter(line -> line.contains(": error: "))
                        .map(line -> line.split(":", -1)[1]))
                .containsExactly("2", "6", "7", "10", "11", "13", "13", "14", "17", "18", "19", "20", "21", "22");
        assertThat(result.out())
                .contains("\"Directory\"?", "\"mass\"?", "\"cast_to_float\"?", "\"day\"?", "14 mistakes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {Sampel: {name: x}}                          | no record type "Sampel"; did you mean "Sample"?
            {Sample: {name: x, seriall: 1}}              | no property "seriall"; did you mean "serial"?
            {Sample: {name: x, serial: $Sample}}         | "serial" gets a record, but its datatype is TEXT
            {Lens: {name: x}}                            | never gets "serial", which identifies a "Device"
            {Settings: }                                 | never gets a referrer
            {Other: {parents: [Lens, Sample]}}           | must have one entry
            {Other: {role: File}}                        | is a File without a path
            {Lens: {serial: 1, Settings: $Settings}, Settings: } | no mistakes
            {Other: {parents: [$root]}, Lens: {$root: 1}} | no mistakes
            """)
    void recordsAreHeldAgainstModelAndIdentifiables(String records, String expected) {
        Grazer.Result result = Grazer.in(folder)
                .file("cfood.yml", "root: {type: Directory, match: x, records: " + records + "}")
                .file("model.yml", MODEL)
                .file("identifiables.yml", "Device: [serial]\nSample: [name]\nSettings: [is_referenced_by: ['*']]")
                .run("check", ".");

        assertThat(result.out()).contains(expected);
        assertThat(result.code()).isEqualTo(expected.equals("no mistakes") ? 0 : 1);
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void missingEntryIsOnlyAWarningWhileItMayBeInherited() {
        Grazer grazer = Grazer.in(folder)
                .file("cfood.yml", "root:\n  {type: Directory, match: x, records: {Lens: }}")
                .file("none.yml", "")
                .file("device.yml", "Device: [serial]");

        JsonNode finding = grazer.run("check", "cfood.yml", "-i", "device.yml", "--format", "json")
                .json()
                .at("/findings/0");

        assertThat(finding.get("severity").asText() + " " + finding.get("line")).isEqualTo("warning 2");
        assertThat(grazer.run("check", "cfood.yml", "-i", "none.yml").out())
                .contains("error: root: nothing identifies");
    }

    @Test
    void whatAScanComplainsOfAtLoadIsAMistake() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("examples/lab/cfood.yml"));
        List<String> wrongValues = List.of("", " 5", " [x]", " {x: y}", " (");
        Grazer grazer = Grazer.in(folder);
        Random random = new Random(11);
        int complaints = 0;
        for (int round = 0; round < 60; round++) {
            List<String> edited = new ArrayList<>(lines);
            int line = random.nextInt(lines.size());
            edited.set(
                    line,
                    lines.get(line).replaceFirst(": .*", ":" + wrongValues.get(random.nextInt(wrongValues.size()))));
            Grazer.Result check =
                    grazer.file("cfood.yml", String.join("\n", edited)).run("check", "cfood.yml");

            assertThat(check.err()).as(edited.get(line)).isEmpty();
            if (isFaultyAtLoad()) {
                complaints++;
                assertThat(check.code()).as(edited.get(line)).isEqualTo(1);
            }
        }
        assertThat(complaints).isGreaterThan(10);
    }

    private boolean isFaultyAtLoad() {
        List<String> warnings = new ArrayList<>();
        try {
            ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, warnings::add);
            return warnings.stream().anyMatch(warning -> warning.contains("a fault once"));
        } catch (InputException refused) {
            return true;
        }
    }

    @Test
    void exampleIsClean() {
        assertThat(Grazer.in(Path.of("examples")).run("check", "lab").out()).isEqualTo("lab/cfood.yml: no mistakes\n");
    }

    @ParameterizedTest
    @MethodSource("dev.grazer.conformance.SoundCfoods#folders")
    void cfoodThatRunsWithoutAWarningIsClean(Path sound) {
        List<String> command = new ArrayList<>(List.of("check", "cfood.yml"));
        if (Files.exists(sound.resolve("identifiables.yml"))) {
            command.addAll(List.of("-i", "identifiables.yml", "--model", "model.yml"));
        }
        Grazer.Result result = Grazer.in(sound).run(command.toArray(String[]::new));

        if (!result.out().startsWith("cfood.yml: no mistakes")) {
            assertThat(Grazer.in(sound).scan().err()).as(result.out()).contains("warning: ");
        }
    }
}
