package dev.grazer.convert.plain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTextConvertersTest {
    private static final String ENTRY =
            "entry: {type: TextElement, match_name: '(?P<n>.*)', match_value: '(?P<v>.*)', records: {R: {seen: $n=$v}}}";
    private static final String DOCUMENT = "document: {type: Dict, match_value: '(?P<v>.*)', records: {R: {seen: $v}}}";

    @TempDir
    Path folder;

    private Grazer.Result scan(String name, byte[] content, String settings, String subtree) {
        return Grazer.in(folder)
                .file("data/" + name, content)
                .file(
                        "cfood.yml",
                        "root: {type: Directory, match: data, subtree: {file: {match: '%s$', %s, subtree: {%s}}}}"
                                .formatted(name, settings, subtree))
                .scan();
    }

    private static List<String> seen(Grazer.Result scan) {
        return scan.json().findValuesAsText("value");
    }

    private static byte[] packed(String method, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream packer = new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
            packer.write(content);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void linesAreNumberedFromOneHoweverTheyWereSaved(String encoding, boolean marked) {
        byte[] log = ((marked ? "\uFEFF" : "") + "5 µm\r\n\r\nb\rc\nd").getBytes(Charset.forName(encoding));

        assertThat(seen(scan("a.log", log, "type: TextFile", ENTRY)))
                .containsExactly("1=5 µm", "2=", "3=b", "4=c", "5=d");
    }

    @Test
    void readingEndsBeforeWhatFollowsAHeader() {
        byte[] file = "a\nb\n##DATA\n\0\0\0".getBytes(UTF_8);

        assertThat(seen(scan("a.jdx", file, "type: TextFile, until: '##D'", ENTRY)))
                .containsExactly("1=a", "2=b");
        assertThat(seen(scan("a.jdx", file, "type: TextFile, max_lines: 1", ENTRY)))
                .containsExactly("1=a");
        assertThat(scan("a.jdx", file, "type: TextFile", ENTRY).fault()).contains("a.jdx:4:", "NUL");
        assertThat(scan("a.jdx", file, "type: TextFile, max_lines: -1", ENTRY).fault())
                .contains("max_lines");
    }

    @Test
    void overlongLineIsRefused() throws Exception {
        byte[] log = ("short\n" + "x".repeat(20_000)).getBytes(UTF_8);
        BadInput.withLimit(
                "text-line-characters",
                10_000,
                () -> assertThat(scan("a.log", log, "type: TextFile", ENTRY).fault())
                        .contains("a.log:2:", "GRAZER_LIMIT_TEXT_LINE_CHARACTERS"));
    }

    @Test
    void iniHasLooseSettingsAndSections() {
        String ini = """
                Exported settings
                Mode: fast = 2
                ; a comment
                [Beam] # the first
                HV =\u00a05000
                   Stage:X="1; 2"
                note = one
                  two
                at=12:30
                """;
        Grazer.Result scan = scan("a.ini", ini.getBytes(UTF_8), "type: INIFile", DOCUMENT);

        assertThat(seen(scan))
                .containsExactly(
                        "{'Mode': 'fast = 2', 'Beam': {'HV': '5000', 'Stage:X': '1; 2', 'note': 'one\\ntwo', 'at': '12:30'}}");
        assertThat(scan.err()).contains("a.ini:1: this line");
        assertThat(scan("a.ini", "\nprose".getBytes(UTF_8), "type: INIFile", DOCUMENT)
                        .fault())
                .contains("a.ini:2: not INI");
    }

    @Test
    void tomlKeepsItsTypes() {
        String toml = "n = 0x10\nx = 0.1\nfar = inf\nday = 2031-04-09\nat = 07:32:00\n[[run]]\nok = true\n";

        assertThat(seen(scan("a.toml", toml.getBytes(UTF_8), "type: TOMLFile", DOCUMENT)))
                .containsExactly(
                        "{'n': 16, 'x': 0.1, 'far': inf, 'day': datetime.date(2031, 4, 9), 'at': '07:32:00', 'run': [{'ok': True}]}");
    }

    @Test
    void badTomlNamesItsPlace() {
        Function<String, String> fault = toml ->
                scan("a.toml", toml.getBytes(UTF_8), "type: TOMLFile", DOCUMENT).fault();

        assertThat(fault.apply("a = 1\nb = ?")).contains("a.toml:2:", "not valid TOML");
        assertThat(fault.apply("a = 2031-02-31")).contains("a.toml", "not valid TOML");
        assertThat(fault.apply("a = " + "[".repeat(100_000))).contains("a.toml", "GRAZER_LIMIT_TOML_DEPTH");
        assertThat(fault.apply("a.".repeat(600) + "b = 1")).contains("a.toml", "GRAZER_LIMIT_TOML_DEPTH");
    }

    @Test
    void whatLooksLikeACommentBehindAnIniValueStaysWithAWarning() {
        String ini = "colour = #ff0000\nquoted = \"a # b\"\nHV = 5000  # checked\nx = 1 ; too\n";
        Grazer.Result scan = scan("a.ini", ini.getBytes(UTF_8), "type: INIFile", DOCUMENT);

        assertThat(seen(scan))
                .containsExactly("{'colour': '#ff0000', 'quoted': 'a # b', 'HV': '5000  # checked', 'x': '1 ; too'}");
        assertThat(scan.err()).containsOnlyOnce("behind a value").contains("a.ini:3:");
    }

    @Test
    void jsonLinesAreNamedByTheirLines() {
        String rows =
                "row: {type: Dict, match_name: '(?P<n>.*)', match_value: '(?P<v>.*)', records: {R: {seen: $n=$v}}}";

        assertThat(seen(scan("a.jsonl", "{\"a\": 1}\n\n{\"a\": 2}\n".getBytes(UTF_8), "type: JSONLinesFile", rows)))
                .containsExactly("1={'a': 1}", "3={'a': 2}");
        assertThat(scan("a.jsonl", "{}\n{}\n{\"a\":".getBytes(UTF_8), "type: JSONLinesFile", rows)
                        .fault())
                .contains("a.jsonl:3:", "the line ends too early");
        assertThat(scan("a.jsonl", "[\n {}\n]".getBytes(UTF_8), "type: JSONLinesFile", rows)
                        .fault())
                .contains("a.jsonl:1:", "read such a file with JSONFile");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "json | {\"gain\": \"µ\"} | Dict",
                "yaml | gain: µ | Dict",
                "ini | gain=µ | Dict",
                "xml | <?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><a gain=\"µ\"/> | XMLTag, attribs_as_children: true"
            })
    void textInsideAFileIsParsed(String format, String text, String root) {
        String nodes =
                "all: {type: Dict, subtree: {tag: {type: ParsedText, format: %s, subtree: {root: {type: %s, subtree: {%s}}}}}}"
                        .formatted(format, root, ENTRY);
        Function<String, byte[]> holding = value ->
                Grazer.JSON.createObjectNode().put("tag", value).toString().getBytes(UTF_8);

        assertThat(seen(scan("a.json", holding.apply(text), "type: JSONFile", nodes)))
                .containsExactly("gain=µ");
        assertThat(scan("a.json", holding.apply("{<["), "type: JSONFile", nodes).fault())
                .contains("a.json, in \"tag\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gz | gz | JSONFile | {\"a\": \"b\"} | Dict",
                "bzip2 | bz2 | YAMLFile | a: b | Dict",
                "xz | xz | TOMLFile | a = \"b\" | Dict",
                "gz | GZ | INIFile | a = b | Dict",
                "xz | xz | JSONLinesFile | {\"a\": \"b\"} | Dict",
                "bzip2 | bz2 | XMLFile | <r a=\"b\"/> | XMLTag, attribs_as_children: true"
            })
    void everyTextFormatIsReadPacked(String method, String ending, String type, String text, String root)
            throws IOException {
        String nodes = "root: {type: %s, subtree: {%s}}".formatted(root, ENTRY);
        byte[] file = packed(method, text.getBytes(UTF_8));
        String name = "file." + ending;

        assertThat(seen(scan(name, file, "type: " + type, nodes))).containsExactly("a=b");
        assertThat(seen(scan(name, text.getBytes(UTF_8), "type: " + type, nodes)))
                .containsExactly("a=b");
        assertThat(scan(name, Arrays.copyOf(file, file.length - 9), "type: " + type, nodes)
                        .fault())
                .contains(name, "cut off");
    }

    @Test
    void markdownIsReadPacked() throws IOException {
        assertThat(seen(scan("a.md.gz", packed("gz", "---\na: b\n---\n".getBytes(UTF_8)), "type: MarkdownFile", ENTRY)))
                .containsExactly("a=b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TextFile", "JSONFile", "XMLFile"})
    void limitsOnUnpackingHoldForText(String type) throws Exception {
        byte[] bomb = packed("gz", ("<a>" + " \n".repeat(100_000)).getBytes(UTF_8));
        BadInput.withLimit(
                "archive-bytes",
                50_000,
                () -> assertThat(scan("a.gz", bomb, "type: " + type, "").fault())
                        .contains("a.gz", "GRAZER_LIMIT_ARCHIVE_BYTES"));
    }

    @Test
    void mutatedPackedLinesAreReadOrRefused() throws Exception {
        UserFile file = UserFile.of(folder.resolve("a.ini.gz"));
        byte[] original = packed("gz", "\uFEFF[a]\r\nb = µ\r\n".repeat(9).getBytes(StandardCharsets.UTF_16LE));
        BadInput.readsOrRefusesMutationsOf(original, "a.ini.gz", 300, content -> {
            Files.write(file.path(), content);
            try (TextLines lines = new TextLines(file, Warnings.IGNORE)) {
                for (String line = lines.next(); line != null; line = lines.next()) {
                    assertThat(line).doesNotContain("\n", "\r");
                }
            }
            IniReader.read(file, Warnings.IGNORE);
        });
    }

    @Test
    void anyTextIsIniOrRefusedInOneLine() {
        Random random = new Random(5);
        List<String> pieces = List.of("[", "]", "=", ":", ": ", "\"", "\n", "\n ", "a", "b", ";", " ");
        for (int round = 0; round < 2_000; round++) {
            String text =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            try {
                assertThat(IniReader.parse(text, "a.ini", Warnings.IGNORE)).isInstanceOf(MappingValue.class);
            } catch (InputException fault) {
                assertThat(fault.getMessage()).contains("a.ini", "not INI").hasLineCount(1);
            }
        }
    }
}
