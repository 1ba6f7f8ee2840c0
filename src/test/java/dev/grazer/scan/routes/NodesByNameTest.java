package dev.grazer.scan.routes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Remembering which nodes a name allows changes no result. */
class NodesByNameTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                file:
                  type: JSONFile
                  match: .*
                  subtree:
                    top:
                      type: DictElement
                      subtree:
                        small: {type: IntegerElement, match_name: a, match_value: '(?P<v>\\d)$', records: {R: {hit: small $v}}}
                        any: {type: TextElement, match_name: '(?P<k>a.*)', records: {R: {hit: any $k}}}
                        last: {type: TextElement, %s, records: {R: {hit: last}}}
            """;

    @TempDir
    Path folder;

    @Test
    void aNameThatComesAgainIsTriedWithItsOwnValueAndInTheCfoodsOrder() {
        Grazer lab = lab("match_name: b")
                .file("data/1.json", "{\"a\": 12, \"b\": 1, \"c\": 1}")
                .file("data/2.json", "{\"a\": 3, \"b\": 1, \"c\": 1}");

        assertThat(lab.scan().values("hit"))
                .containsExactly("\"any a\"", "\"last\"", "\"small 3\"", "\"any a\"", "\"last\"");
    }

    @Test
    void moreNamesThanAreRememberedAllMatch() {
        String entries =
                IntStream.range(0, 5000).mapToObj(i -> "\"a" + i + "\": 10").collect(joining(",", "{", "}"));

        assertThat(lab("match_name: b").file("data/1.json", entries).scan().values("hit"))
                .hasSize(5000);
    }

    @Test
    void aNodeWithDebugMatchTellsOfTheNamesThatItRulesOut() {
        Grazer lab = lab("match_name: b, debug_match: true").file("data/1.json", "{\"c\": 1}");

        assertThat(lab.scan().err()).contains("match_name \"b\" does not match \"c\"; no match");
    }

    @Test
    void aBrokenPatternIsStillAFaultOfItsNode() {
        Grazer lab = lab("match_name: '(b'").file("data/1.json", "{\"c\": 1}");

        assertThat(lab.scan().fault()).contains("cfood.yml:14", "the ( is never closed");
    }

    private Grazer lab(String lastPatterns) {
        return Grazer.in(folder).file("cfood.yml", CFOOD.formatted(lastPatterns));
    }
}
