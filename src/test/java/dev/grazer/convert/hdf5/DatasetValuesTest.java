package dev.grazer.convert.hdf5;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.BadInput;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatasetValuesTest {
    @TempDir
    Path folder;

    private Grazer with(String name) throws IOException {
        return Grazer.in(folder).file("data/scan.h5", Hdf5Files.bytes(name));
    }

    private Grazer.Result scan(String name, String nodes) throws IOException {
        return with(name)
                .file(
                        "cfood.yml",
                        "root: {type: Directory, match: data, subtree: {f: {type: H5File, match: s, subtree: {%s}}}}"
                                .formatted(nodes))
                .scan();
    }

    private static void flatten(JsonNode value, List<Integer> numbers) {
        if (value.isArray()) {
            value.forEach(item -> flatten(item, numbers));
        } else {
            numbers.add(value.asInt(-1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"values-old", "values-new"})
    void everyLayoutAndFilterGivesTheSameValues(String name) throws IOException {
        JsonNode layouts = with(name)
                .run("inspect", "data/scan.h5", "--format", "json")
                .json()
                .get("count");

        assertThat(layouts).hasSize(14);
        assertThat(layouts.at("/fixed/#value/1").toString()).isEqualTo("[7,8,9,10,11,12,13]");
        layouts.properties().forEach(layout -> {
            List<Integer> numbers = new ArrayList<>();
            flatten(layout.getValue().path("#value"), numbers);
            assertThat(numbers.size()).as(layout.getKey()).isIn(10, 35, 600);
            assertThat(numbers)
                    .as(layout.getKey())
                    .isEqualTo(IntStream.range(0, numbers.size()).boxed().toList());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"values-old", "values-new"})
    void smallValuesMatchAndOthersDoNot(String name) throws IOException {
        Grazer.Result scan = scan(
                name,
                "d: {type: H5Dataset, read_value: true, match: '(?P<n>.*)', match_value: '(?P<v>.+)',"
                        + " records: {R: {seen: $n=$v}}}");

        assertThat(scan.json().findValuesAsText("value"))
                .containsExactly(
                        "cell=fixed",
                        "flag=True",
                        "half_written=[9, 9, 1, 2]",
                        "odds=[1, 3, 5, 7, 9]",
                        "single=0.1",
                        "title=5 µm",
                        "unwritten=[-7, -7]");
        assertThat(scan.err())
                .contains("\"/compound\" is not read", "the filter 6", "no file \"absent.h5\"")
                .doesNotContain("large");
    }

    @Test
    void nothingIsReadUnasked() throws IOException {
        Grazer.Result scan = scan("values-new", "d: {type: H5Dataset, match_value: '.+', records: {R: {seen: 1}}}");

        assertThat(scan.values("seen")).isEmpty();
        assertThat(scan.err()).doesNotContain("is not read");
    }

    @Test
    void limitOnElementsCanBeRaised() throws Exception {
        String node =
                "d: {type: H5Dataset, match: large, read_value: true, subtree: {l: {type: ListElement, records: {R: {seen: 1}}}}}";

        assertThat(scan("values-new", node).values("seen")).isEmpty();
        BadInput.withLimit(
                "hdf5-value-elements",
                1_001,
                () -> assertThat(scan("values-new", node).values("seen")).hasSize(1));
    }

    @Test
    void groupsAndDatasetsMatchByTheirAttributes() throws IOException {
        Grazer.Result scan = scan("nexus", """
                e: {type: H5Group, subtree: {s: {type: H5Group, match_attrib: {NX_class: NXsample}, subtree: {
                  t: {type: H5Dataset, read_value: true, match_attrib: {units: '(?P<u>.*)'}, match_value: '(?P<v>.*)',
                      records: {R: {seen: $v $u}}}}}}}""");

        assertThat(scan.values("seen")).containsExactly("\"4.0 K\"", "\"8.0 K\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"values-old", "values-new"})
    void mutationIsReadOrRefusedInOneLine(String name) throws IOException {
        byte[] original = Hdf5Files.bytes(name);
        int[] used = IntStream.range(0, original.length)
                .filter(place -> original[place] != 0)
                .toArray();
        Random random = new Random(3);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 40); round++) {
            byte[] mutated = original.clone();
            random.ints(8, 0, used.length).forEach(i -> mutated[used[i]] = (byte) random.nextInt(256));
            Grazer.Result result = Grazer.in(folder).file("scan.h5", mutated).run("inspect", "scan.h5");
            if (result.code() != 0) {
                assertThat(result.fault()).contains("scan.h5: ").doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
