package dev.grazer.text.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.BadInput;
import dev.grazer.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlInputsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <!DOCTYPE a [<!ENTITY e "x<b>&f;</b>"><!ENTITY f "&#181;🧪">]><a>1&e;2</a>     | <a>1x<b>µ🧪</>2</>
        <!DOCTYPE a [<!ENTITY e "one"><!ENTITY e "two">]><a v="&e;"/>                  | <a v=one></>
        <!DOCTYPE a [<!ENTITY % p "<!ENTITY e 'made'>">%p;]><a>&e;</a>                 | <a>made</>
        <!DOCTYPE a [<!ENTITY e "&#38;#60;"><!-- it's ] -->]><a>&e;&lt;</a>            | <a><<</>
        <!DOCTYPE a [<!ATTLIST a v CDATA "default"><!ELEMENT a EMPTY>]><a>text</a>     | <a>text</>
        <!DOCTYPE a [<!ATTLIST a v NMTOKENS #IMPLIED>]><a v=" x  y " w=" x  y"/>       | <a v=x y w= x  y></>
        <!DOCTYPE a SYSTEM "absent.dtd" [<!ENTITY unused SYSTEM "absent.txt">]><a/>    | <a></>
        """)
    void theDoctypeGivesEntitiesAndNoDefaults(String xml, String expected) {
        assertThat(read(xml)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, UTF-8", "UTF-8, true, ISO-8859-1", "UTF-8, false, utf-16", "UTF-16LE, true, UTF-8",
        "UTF-16BE, true, UTF-16", "UTF-16LE, false, UTF-16", "UTF-32LE, true, UTF-32", "windows-1252, false, cp1252"
    })
    void theBytesOutrankTheDeclaration(String saved, boolean marked, String declared) {
        String xml = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?><a>5 µm – ok</a>";

        assertThat(read(xml.getBytes(Charset.forName(saved)))).isEqualTo("<a>5 µm – ok</>");
    }

    @Test
    void namesMayHoldSymbols() {
        assertThat(read("<温度℃ max℃='9'>1</温度℃>")).isEqualTo("<温度℃ max℃=9>1</>");
    }

    @Test
    void anUndeclaredCodePageIsRefusedWithTheFix() {
        assertThatThrownBy(() -> read("<a>Größe</a>".getBytes(Charset.forName("windows-1252"))))
                .hasMessageContainingAll("doc.xml", "encoding=\"windows-1252\"");
    }

    static Stream<Arguments> refusals() {
        String large = "<!ENTITY e '" + "x".repeat(100_000) + "'>";
        return Stream.of(
                Arguments.of("", "the file is empty"),
                Arguments.of("<a>\n<b>", "doc.xml:2:3: not valid XML: the file ends too early"),
                Arguments.of("<a>\n\n</b>", "doc.xml:3:3: not valid XML: Unexpected close tag </b>; expected </a>"),
                Arguments.of("<a/><b/>", "multiple roots"),
                Arguments.of("depth,mass", "Unexpected character 'd'"),
                Arguments.of("<a>\n&nbsp;</a>", "doc.xml:2:6: the entity \"&nbsp;\" is not defined"),
                Arguments.of("\n<?xml version='1.0'?><a/>", "must be the very first thing"),
                Arguments.of("<a>&#1;</a>", "Illegal character"),
                Arguments.of("<?xml version='1.0' encoding='klingon'?><a/>", "klingon"),
                Arguments.of("<!DOCTYPE a [<!ENTITI e 'x'>]><a/>", "in the DOCTYPE"),
                Arguments.of("<!DOCTYPE a [<!ENTITY e '&e;'>]><a>&e;</a>", "expands itself recursively"),
                Arguments.of("<a>".repeat(501), "GRAZER_LIMIT_XML_DEPTH"),
                Arguments.of("<a" + repeated(10_001, " a%d=''") + "/>", "GRAZER_LIMIT_XML_ATTRIBUTES"),
                Arguments.of(doctype(chain(600, 1), "<a>&e600;</a>"), "GRAZER_LIMIT_XML_DEPTH"),
                Arguments.of(doctype(chain(9, 10), "<a>&e9;</a>"), "GRAZER_LIMIT_XML_ENTITY_CHARACTERS"),
                Arguments.of(doctype(large, "<a v='" + "&e;".repeat(9_000) + "'/>"), "XML_ENTITY_CHARACTERS"),
                Arguments.of(doctype(large, "<a>" + "<b>&e;</b>".repeat(9_000) + "</a>"), "XML_ENTITY_CHARACTERS"),
                Arguments.of(
                        doctype(large + "<!ATTLIST a v CDATA '" + "&e;".repeat(1_000) + "'>", "<a/>"),
                        "GRAZER_LIMIT_XML_ENTITY_CHARACTERS"),
                Arguments.of(
                        doctype(chain(9, 10) + "<!ATTLIST a v CDATA '&e9;'>", "<a/>"),
                        "GRAZER_LIMIT_XML_DOCTYPE_EXPANSIONS"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refusals")
    void badDocumentsAreRefusedWithTheCause(String xml, String cause) {
        assertThatThrownBy(() -> read(xml))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("doc.xml")
                .hasMessageContaining(cause)
                .hasMessageNotContaining("[row,col");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<a>_</a>", "<a v='_'/>", "<_/>", "<a><?p _?></a>", "<!DOCTYPE a [<!--_-->]><a/>"})
    void anOverlongPieceIsRefused(String shape) throws Exception {
        String xml = shape.replace("_", "x".repeat(50_000));
        BadInput.withLimit("xml-text-characters", 10_000, () -> {
            assertThat(read("<a>" + "<b>x</b>".repeat(10_000) + "</a>")).endsWith("<b>x</></>");
            assertThatThrownBy(() -> read(xml))
                    .hasMessageMatching("doc.xml[:0-9]*: more than 10000 .*XML_TEXT_CHARACTERS");
        });
    }

    @Test
    void tooManyDeclaredAttributesAreRefused() throws Exception {
        String xml = doctype("<!ATTLIST a" + repeated(11, " a%d CDATA ''") + ">", "<a/>");

        BadInput.withLimit(
                "xml-attributes",
                10,
                () -> assertThatThrownBy(() -> read(xml)).hasMessageContaining("more than 10 attributes are declared"));
    }

    @Test
    void localFilesAreNeverIncluded(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("private.txt"), "private");
        Path dtd = Files.writeString(folder.resolve("more.dtd"), "<!ENTITY e 'private'>");

        for (String doctype : new String[] {
            "[<!ENTITY e SYSTEM '" + text.toUri() + "'>]",
            "SYSTEM '" + dtd.toUri() + "'",
            "[<!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]"
        }) {
            assertThatThrownBy(() -> read("<!DOCTYPE a " + doctype + "><a>&e;</a>"))
                    .hasMessageContainingAll("doc.xml:1", ";\" is not defined in the file itself");
        }
    }

    @Test
    void damagedDocumentsAreReadOrRefused() throws Exception {
        String xml = """
                <?xml version="1.0" encoding="UTF-8"?>
                <!DOCTYPE run [<!ENTITY % p "<!ENTITY lab 'Lab <b/>'>">%p;<!ATTLIST run id ID "x"><!-- c -->]>
                <run xmlns="urn:a" xmlns:u="urn:u" id="r1"><?go on?><u:step n="&#49;">&lab; µ<![CDATA[<]]></u:step></run>""";

        BadInput.readsOrRefusesMutationsOf(xml.getBytes(UTF_8), "doc.xml", 1500, XmlInputsTest::read);
    }

    private static String doctype(String declarations, String root) {
        return "<!DOCTYPE a [" + declarations + "]>" + root;
    }

    private static String chain(int levels, int uses) {
        return "<!ENTITY e0 ''>"
                + IntStream.range(0, levels)
                        .mapToObj(i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(uses) + "'>")
                        .collect(Collectors.joining());
    }

    private static String repeated(int times, String format) {
        return IntStream.range(0, times).mapToObj(format::formatted).collect(Collectors.joining());
    }

    private static String read(String xml) {
        return read(xml.getBytes(UTF_8));
    }

    private static String read(byte[] xml) {
        return XmlInputs.read(new ByteArrayInputStream(xml), "doc.xml", reader -> {
            StringBuilder seen = new StringBuilder();
            for (; reader.hasNext(); reader.next()) {
                if (reader.isStartElement()) {
                    seen.append('<').append(reader.getLocalName());
                    for (int i = 0; i < reader.getAttributeCount(); i++) {
                        seen.append(' ').append(reader.getAttributeLocalName(i)).append('=');
                        seen.append(reader.getAttributeValue(i));
                    }
                    seen.append('>');
                } else {
                    seen.append(reader.isEndElement() ? "</>" : reader.isCharacters() ? reader.getText() : "");
                }
            }
            return seen.toString();
        });
    }
}
