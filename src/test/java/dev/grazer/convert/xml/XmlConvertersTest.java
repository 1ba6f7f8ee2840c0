package dev.grazer.convert.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.Listener;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlConvertersTest {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                file:
                  type: XMLFile
                  match: .*
                  subtree:
                    top:
                      {type: XMLTag, %s
                       subtree: {
                         tag: {type: XMLTag, match_text: '(?P<v>.*)', records: {R: {seen: 'tag $tag=$v'}}},
                         node: {type: XMLTextNode, records: {R: {seen: 'node $node'}}},
                         attribute: {type: XMLAttributeNode, records: {R: {seen: 'attribute $attribute'}}},
                         text: {type: TextElement, match_name: '(?P<k>.*)', match_value: '(?P<v>.*)',
                                records: {R: {seen: 'text $k=$v'}}}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                                          | tag a= 2 ;tag b=
        tags_as_children: false,                    | ''
        attribs_as_children: true,                  | tag a= 2 ;attribute a@z;attribute a@y;tag b=;text k=0
        text_as_children: true,                     | tag a= 2 ;node a/text();tag b=;node b/text();text #text=1
        xpath: a, text_as_children: true, attribs_as_children: true, tags_as_children: false, \
                | attribute a@z;attribute a@y;node a/text();text z=3;text y=4;text #text=2
        """)
    void switchesChooseTheChildren(String settings, String children) {
        assertThat(seen(settings, "<r k='0'> 1 <a z='3' y='4'> 2 </a>tail<b/></r>"))
                .isEqualTo(children);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '1<!-- c -->2<?p?> <b/>3' | '12 '
        '1 <!-- c --> <?p?> <b/>' | '1 '
        ' <!-- c -->1'            | ' 1'
        '<![CDATA[]]><b/>1'       | ''
        '1<![CDATA[<2]]>&amp;'    | '1<2&'
        """)
    void textGoesOnAfterACommentUnlessOnlyLayoutFollows(String content, String text) {
        assertThat(seen("", "<r><a>" + content + "</a></r>")).isEqualTo("tag a=" + text);
    }

    @Test
    void namesakesAreNumberedWhateverTheirPrefix() {
        assertThat(seen("", "<r xmlns:p='urn:x' xmlns:q='urn:x'><p:a/><a/><q:a/></r>"))
                .isEqualTo("tag {urn:x}a[1]=;tag a=;tag {urn:x}a[2]=");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        xpath: "a[",                | not valid XPath
        xpath: "p:a",               | the prefix "p"
        xpath: a, nsmap: [p],       | a mapping of prefixes
        match_attrib: {"k.": ".*"}, | several keys: k1, k2
        """)
    void aMistakeInANodeNamesIt(String settings, String cause) {
        assertThat(scan(settings, "<r k1='' k2=''/>").fault()).contains("top", cause);
    }

    @Test
    void aMistakeInANodeThatNothingReachesIsAWarning() {
        Grazer.Result result = scan("match_tag: other, xpath: 'a[',", "<r/>");

        assertThat(result.values("seen")).isEmpty();
        assertThat(result.err()).contains("warning", "not valid XPath");
    }

    @Test
    void validationIsRefused() {
        Grazer grazer = Grazer.in(folder)
                .file("cfood.yml", CFOOD.formatted("").replace("match: .*\n", "match: .*\n      validate: a.xsd\n"))
                .file("data/doc.xml", "<r/>");

        assertThat(grazer.scan().fault()).contains("file", "remove the key validate");
    }

    @Test
    void nothingIsFetched() throws IOException {
        try (Listener listener = new Listener()) {
            String url = listener.url();

            assertThat(seen("", """
                    <?xml-stylesheet href="URL"?>
                    <!DOCTYPE r SYSTEM "URL" [<!ENTITY unused SYSTEM "URL">]>
                    <r xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:noNamespaceSchemaLocation="URL">
                    <a>kept<include xmlns="http://www.w3.org/2001/XInclude" href="URL"/></a></r>
                    """.replace("URL", url))).isEqualTo("tag a=kept");
            assertThat(scan("", "<!DOCTYPE r [<!ENTITY e SYSTEM '" + url + "'>]><r>&e;</r>")
                            .fault())
                    .contains("data/doc.xml:1:", "never read");
            assertThat(scan("xpath: \"document('" + url + "')/*\",", "<r/>").fault())
                    .contains("no function");
            assertThat(scan("", "<!DOCTYPE r [<!ENTITY % p SYSTEM '" + url + "'>%p;]><r/>")
                            .fault())
                    .contains("\"%p;\"", "never read");
            assertThat(listener.wasCalled()).isFalse();
        }
    }

    @Test
    void damagedFilesAreReadOrRefused() throws Exception {
        byte[] xml = "<!-- c --><r xmlns='urn:a' xml:id='x'>1<?p?><a b='&#49;'>2<![CDATA[3]]></a><a/></r><?q r?>"
                .getBytes(UTF_8);

        BadInput.readsOrRefusesMutationsOf(xml, "doc.xml", 500, content -> {
            XmlTag root = XmlTreeReader.read(UserFile.of(Files.write(folder.resolve("doc.xml"), content)));
            assertThat(root.name()).isEqualTo(".");
            assertThat(root.childTags()).map(XmlTag::name).doesNotHaveDuplicates();
        });
    }

    private String seen(String settings, String xml) {
        return String.join(";", scan(settings, xml).values("seen"))
                .replace("\"", "")
                .replace("data/doc.xml/./", "");
    }

    private Grazer.Result scan(String settings, String xml) {
        return Grazer.in(folder)
                .file("cfood.yml", CFOOD.formatted(settings))
                .file("data/doc.xml", xml)
                .scan();
    }
}
