package dev.grazer.convert.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathExpression;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class XPathQueryTest {
    private static final XPathPrefixes STANDARD = new XPathPrefixes("default", Map.of());
    private static final List<String> AXES = List.of(
            "self",
            "child",
            "child",
            "parent",
            "ancestor",
            "ancestor-or-self",
            "descendant",
            "descendant-or-self",
            "following-sibling",
            "preceding-sibling",
            "following",
            "preceding");
    private static final List<String> PREDICATES = List.of(
            "",
            "",
            "",
            "",
            "[1]",
            "[2]",
            "[last()]",
            "[position() > 1][1]",
            "[@v][2]",
            "[@v = 1]",
            "[@v != '1']",
            "[@v < 2]",
            "[@v * 2 >= 4]",
            "[a | b]",
            "[not(text())]",
            "[. = 'x']",
            "[count(*) = 2][last()]",
            "[@v = ../@v]",
            "[@v = /a/*/@v]",
            "[comment()]",
            "[sum(*/@v) > 1]",
            "[-@n < -9]",
            "[b = false()]",
            "[starts-with(name(), 'b') or contains(., 'y')]",
            "[preceding-sibling::node()[1] = 'x']");

    @TempDir
    Path folder;

    @Test
    void findsWhatTheEngineOfTheJdkFinds() throws Exception {
        Random random = new Random(4);
        XmlTag root = read(randomTag(random, "a", 0, new int[1]));
        List<XmlTag> ours = new XPathQuery("//*", STANDARD).findTags(root);
        NodeList theirs = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("doc.xml").toFile())
                .getElementsByTagName("*");
        int found = 0;
        for (int round = 0; round < 400; round++) {
            String xpath = randomExpression(random);
            XPathQuery query = new XPathQuery(xpath, STANDARD);
            XPathExpression reference =
                    XPathFactory.newDefaultInstance().newXPath().compile(xpath);
            for (int i = random.nextInt(5); i < ours.size(); i += 5) {
                List<String> expected = new ArrayList<>();
                reference
                        .evaluateExpression(theirs.item(i), XPathNodes.class)
                        .forEach(node -> expected.add(((Element) node).getAttribute("n")));

                assertThat(query.findTags(ours.get(i)))
                        .as("%s at %s", xpath, ours.get(i).name())
                        .map(tag -> tag.attributes().value(0).text())
                        .isEqualTo(expected);
                found += expected.size();
            }
        }
        assertThat(found).isGreaterThan(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        id('k2 k1')                               ; a b
        *[lang('de')]                             ; b
        *[@xml:lang]                              ; b
        u:*                                       ; {urn:u}c
        *[name() = 'u:c']                         ; {urn:u}c
        *[namespace-uri() = 'urn:u']              ; {urn:u}c
        *[namespace::w = 'urn:w']                 ; b
        *[processing-instruction('go') = 'on']    ; a
        *[1.5]                                    ; ``
        *[5 div 2]                                ; ``
        *[@well = 1]                              ; b
        *[@well + 1 = 2]                          ; b
        a/@well/following::*                      ; b {urn:u}c
        b/@well/preceding::*                      ; a
        //text()/..                               ; a
        *[string(/) = 'x']                        ; a b {urn:u}c
        / | ..                                    ; ``
        """)
    void findsTags(String xpath, String names) throws IOException {
        XmlTag root = read("""
                <!DOCTYPE r [<!ATTLIST a key ID #IMPLIED>]><r xmlns:u="urn:u"><a key="k1" well="1f">x<?go on?></a>\
                <b xml:id="k2" xml:lang="de-AT" well=" 1.0 " xmlns:w="urn:w"/><u:c/></r>""");

        assertThat(String.join(" ", names(new XPathQuery(xpath, STANDARD).findTags(root))))
                .isEqualTo(names);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
        a[                  ; not valid XPath 1.0 at character 3
        ``                  ; not valid XPath 1.0
        a b                 ; not valid XPath 1.0
        a[@v = $v]          ; variables such as "$v"
        document('doc.xml') ; no function "document"
        evaluate('a')       ; no function "evaluate"
        u:count(a)          ; no function "u:count"
        default:a           ; the prefix "default"
        a[count()]          ; count()
        a | 1               ; where nodes are needed
        a/@v                ; set attribs_as_children
        a/text()            ; set text_as_children
        comment()           ; a comment
        count(a)            ; a single value
        a = 'x'             ; a single value
        """)
    void refuses(String xpath, String cause) throws IOException {
        XmlTag root = read("<r><a v='1'>x</a><!-- c --></r>");

        assertThatThrownBy(() -> new XPathQuery(xpath, STANDARD).findTags(root))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("xpath \"" + xpath + "\"", cause);
    }

    @Test
    void aRememberedAnswerServesOnlyTheSamePrefixes() throws IOException {
        XmlTag root = read("<r><a xmlns='urn:1'/><a xmlns='urn:2'/></r>");
        XPathQuery query = new XPathQuery("../default:a", STANDARD);

        assertThat(root.childTags().stream().flatMap(tag -> names(query.findTags(tag)).stream()))
                .containsExactly("{urn:1}a", "{urn:2}a");
    }

    @ParameterizedTest
    @CsvSource({"../head, head", "//head, head", "following-sibling::*[1], s[20000]", "v | w, s[19999]/v"})
    void servesEachOfManySiblings(String xpath, String lastFound) throws IOException {
        XmlTag root = read("<r><head/>" + "<s><v/></s>".repeat(20_000) + "</r>");
        XPathQuery query = new XPathQuery(xpath, STANDARD);

        List<String> found = new ArrayList<>();
        root.childTags().subList(1, 20_000).forEach(tag -> found.addAll(names(query.findTags(tag))));

        assertThat(found).hasSize(19_999).endsWith(lastFound);
    }

    private static List<String> names(List<XmlTag> tags) {
        return tags.stream().map(XmlTag::name).toList();
    }

    private XmlTag read(String xml) throws IOException {
        return XmlTreeReader.read(UserFile.of(Files.writeString(folder.resolve("doc.xml"), xml)));
    }

    private static String randomTag(Random random, String name, int depth, int[] count) {
        StringBuilder tag = new StringBuilder("<" + name + " n='" + count[0]++ + "'");
        tag.append(pick(random, List.of("", " v='1'", " v='2'", " v='2d'"))).append('>');
        for (int i = depth == 0 ? 5 : random.nextInt(5 - depth); i > 0; i--) {
            tag.append(pick(random, List.of("", "", "x", "y", "<!-- c -->")));
            tag.append(randomTag(random, pick(random, List.of("a", "b")), depth + 1, count));
        }
        return tag.append(pick(random, List.of("", "x"))) + "</" + name + ">";
    }

    private static String randomExpression(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> randomPath(random) + " | " + randomPath(random);
            case 1 -> "(" + randomPath(random) + ")[2]/" + randomStep(random);
            default -> randomPath(random);
        };
    }

    private static String randomPath(Random random) {
        String path = pick(random, List.of("", "", "", "/a/", "//", "../", ".//")) + randomStep(random);
        return random.nextBoolean() ? path : path + pick(random, List.of("/", "/", "//")) + randomStep(random);
    }

    private static String randomStep(Random random) {
        return pick(random, AXES) + "::" + pick(random, List.of("*", "*", "a", "b")) + pick(random, PREDICATES);
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
