package dev.grazer.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.cli.Main;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading JSON and XML piece by piece changes nothing but the memory that it takes. */
class LargeFilesTest {
    private static final List<String> XPATHS = List.of(
            ".",
            "*",
            "a",
            "a/b",
            ".//b",
            "//b",
            "//a",
            "/a/b",
            "/a[b]/b",
            "descendant::a",
            "*[@v = 1]",
            "*[b][1]",
            "*[last()]",
            "*[count(*)]",
            "*[position() > 1]",
            "*[not(a)]/*[1]",
            "a | b",
            "..",
            "../b",
            "self::*[b]",
            "following-sibling::*[1]",
            "*[@v = ../@v]",
            "*[@v = /a/@v]",
            "id(\"k3\")",
            "descendant-or-self::a",
            "(.//a)[2]",
            ".//self::b",
            "*[.//b]");

    @TempDir
    Path folder;

    @Test
    void randomXmlGivesTheSameRecords() throws Exception {
        Random random = new Random(15);
        int records = 0;
        for (int round = 0; round < 3 * XPATHS.size(); round++) {
            String xpath = "xpath: '" + XPATHS.get(round % XPATHS.size()) + "', ";
            String subtree = tagNodes(random, round / XPATHS.size(), xpath, 0);
            Grazer lab = lab("XMLFile", "subtree: " + subtree).file("data/d", randomTag(random, "a", 0));

            records +=
                    sameWhenStreamed(lab, 1 + random.nextInt(150)).values("at").size();
        }
        assertThat(records).isGreaterThan(1000);
    }

    @Test
    void randomJsonGivesTheSameRecords() throws Exception {
        Random random = new Random(15);
        int records = 0;
        for (int round = 0; round < 40; round++) {
            Grazer lab = lab("JSONFile", "subtree: " + valueNodes(random, 0)).file("data/d", randomJson(random, 0));

            records +=
                    sameWhenStreamed(lab, 1 + random.nextInt(40)).values("at").size();
        }
        assertThat(records).isGreaterThan(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "UTF-16", "windows-1252"})
    void jsonIsDecodedAlike(String encoding) throws Exception {
        Grazer lab = lab("JSONFile", itemsOf("ListElement", "TextElement, match_value: '(?P<v>.*)'"))
                .file("data/d", "[\"a\",\r\n\"Größe\"]".getBytes(Charset.forName(encoding)));

        assertThat(sameWhenStreamed(lab, 1).values("v")).containsExactly("\"a\"", "\"Größe\"");
    }

    @Test
    void aPackedFileIsStreamedToo() throws Exception {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("<r><s>1</s><s>2</s></r>".getBytes(UTF_8));
        }
        Grazer lab = lab("XMLFile", itemsOf("XMLTag", "XMLTag, match_text: '(?P<v>.*)'"))
                .file("data/d.gz", packed.toByteArray());

        assertThat(sameWhenStreamed(lab, 1).values("v")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        JSONFile | [1, 2, {"a":       | cut off
        JSONFile | [1, 2] 3           | more follows
        JSONFile | {"a": [1, 2,, 3]}  | data/d:1:
        XMLFile  | <r><a/><a/><b>     | cut off
        XMLFile  | <r><a/><a/></r><r> | data/d:1:
        """)
    void aBrokenFileGivesTheSameError(String type, String content, String cause) throws Exception {
        assertThat(sameWhenStreamed(lab(type, "subtree: {}").file("data/d", content), 1)
                        .fault())
                .contains(cause);
    }

    @Slow
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        JSONFile | ListElement                    | [                | ]
        XMLFile  | XMLTag                         | <r>              | </r>
        XMLFile  | XMLTag, xpath: './/s[@n > -1]' | <r>              | </r>
        """)
    void aFileLargerThanTheHeapIsScanned(String type, String top, String start, String end) throws Exception {
        String last = type.equals("XMLFile")
                ? "XMLTag, match_attrib: {n: '(?P<v>299999)'}"
                : "DictElement, match_properties: {n: '(?P<v>299999)'}";
        lab(type, itemsOf(top, last));
        writeItems(type, start, end);

        assertThat(scanInSmallHeap().values("v")).containsExactly("\"299999\"");
    }

    @Slow
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        JSONFile | DictElement, match_value: '.*' | {"items": [ | ]}   | needs a large list in it as a whole
        JSONFile | ListElement                    | [[          | ]]   | lies in no other list
        JSONFile, validate: {type: array} | ListElement | [     | ]    | needs a large list in it as a whole
        XMLFile  | XMLTag, xpath: 's[last()]'     | <r>         | </r> | xpath "s[last()]" needs all of it at once
        YAMLFile | ListElement                    | [           | ]    | read as a whole
        """)
    void whatCannotBeStreamedIsRefusedWithTheReason(String type, String top, String start, String end, String reason)
            throws Exception {
        lab(type, itemsOf(top, "TextElement"));
        writeItems(type, start, end);

        assertThat(scanInSmallHeap().fault())
                .containsOnlyOnce("data/d:")
                .contains("data/d: is too large for the memory", reason, "node root/file");
    }

    private Grazer lab(String type, String settings) {
        return Grazer.in(folder)
                .file(
                        "cfood.yml",
                        "root: {type: Directory, match: data, subtree: {file: {type: %s, match: d, %s}}}"
                                .formatted(type, settings));
    }

    private static String itemsOf(String top, String item) {
        return "subtree: {top: {type: %s, subtree: {item: {type: %s, records: {R: {v: $v}}}}}}".formatted(top, item);
    }

    private static Grazer.Result sameWhenStreamed(Grazer lab, int largestWhole) throws Exception {
        Grazer.Result whole = lab.scan();
        BadInput.withLimit(
                "whole-file-bytes", largestWhole, () -> assertThat(lab.scan()).isEqualTo(whole));
        return whole;
    }

    /** About 50 MB. */
    private void writeItems(String type, String start, String end) throws IOException {
        String filling = "x".repeat(150);
        try (Writer out = Files.newBufferedWriter(
                Files.createDirectories(folder.resolve("data")).resolve("d"))) {
            out.write(start);
            for (int n = 0; n < 300_000; n++) {
                out.write(
                        type.equals("XMLFile")
                                ? "<s n='" + n + "'>" + filling + "</s>\n"
                                : (n == 0 ? "" : ",\n") + "{\"n\": " + n + ", \"t\": \"" + filling + "\"}");
            }
            out.write(end);
        }
    }

    private Grazer.Result scanInSmallHeap() throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path")),
                        Stream.of(("-Xmx40m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 " + Main.class.getName()
                                        + " scan cfood.yml data --format json")
                                .split(" ")))
                .toList();
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Grazer.Result(process.waitFor(), out, Files.readString(errors));
    }

    /** Nodes that record each element they meet. The one at the given depth has the xpath. */
    private static String tagNodes(Random random, int xpathDepth, String xpath, int depth) {
        if (depth == 4) {
            return "{}";
        }
        String tag = "{type: XMLTag, match_text: '(?P<t>.*)', %s%s records: {T%d: {at: $tag, text: $t}}, subtree: %s}"
                .formatted(
                        depth == xpathDepth ? xpath : "",
                        pick(random, "", "", "attribs_as_children: true,", "text_as_children: true,"),
                        depth,
                        tagNodes(random, xpathDepth, xpath, depth + 1));
        return """
                {tag: %s, again: {type: XMLTag, subtree: {child: {type: XMLTag, records: {C: {at: $child}}}}},
                 attribute: {type: XMLAttributeNode, records: {A: {at: $attribute}}},
                 text: {type: XMLTextNode, match_text: '(?P<x>.*)', records: {X: {at: $text, text: $x}}},
                 plain: {type: TextElement, match_value: '(?P<p>.*)', records: {P: {at: $plain, text: $p}}}}
                """.formatted(tag);
    }

    private static String randomTag(Random random, String name, int depth) {
        StringBuilder tag = new StringBuilder("<" + name + pick(random, "", " v='1'", " v='2' xml:id='k3'") + ">");
        for (int i = depth == 0 ? 4 : random.nextInt(5 - depth); i > 0; i--) {
            tag.append(pick(random, "", "", "x", "<!-- c -->y", "<?go on?>", "<![CDATA[<]]>"));
            tag.append(randomTag(random, pick(random, "a", "b", "b", "c"), depth + 1));
        }
        return tag.append(pick(random, "", "z")) + "</" + name + ">";
    }

    private static String valueNodes(Random random, int depth) {
        if (depth == 4) {
            return "{}";
        }
        String below = valueNodes(random, depth + 1);
        return """
                {list: {type: ListElement, records: {L%d: {at: $list}}, subtree: %s},
                 dict: {type: DictElement, %s subtree: %s},
                 again: {type: ListElement, subtree: {n: {type: IntegerElement, records: {N: {at: $n}}}}},
                 number: {type: IntegerElement, match_value: '(?P<v>.*)', records: {V: {at: $number, v: $v}}}}
                """.formatted(
                depth, below, pick(random, "", "", "match_value: '(?P<all>.*)', records: {D: {at: $all}},"), below);
    }

    private static String randomJson(Random random, int depth) {
        if (depth > 0 && random.nextInt(4) < depth) {
            return pick(random, "1", "23", "null", "\"[\"");
        }
        boolean isList = random.nextBoolean();
        StringJoiner members = isList ? new StringJoiner(", ", "[", "]") : new StringJoiner(",\n", "{", "}");
        for (int i = random.nextInt(6); i > 0; i--) {
            members.add((isList ? "" : "\"k" + random.nextInt(8) + "\": ") + randomJson(random, depth + 1));
        }
        return members.toString();
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
