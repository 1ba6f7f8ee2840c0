package dev.grazer.convert.archive;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.convert.Children;
import dev.grazer.element.Directories;
import dev.grazer.element.FileElement;
import dev.grazer.element.TemporaryFolder;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipFileConverterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "../../up.txt, up.txt",
        "/a/.//../b.txt, a/b.txt",
        "..\\..\\up.txt, ..\\\\..\\\\up.txt",
        "C:/up.txt, C:/up.txt"
    })
    void namesStayInside(String stored, String seen) {
        Grazer.Result result = scan(new Zips().with(stored, "x").bytes());

        assertThat(result.values("at")).containsExactly("\"data/run.zip/" + seen + "\"");
        assertThat(result.values("copy")).singleElement().matches(TemporaryFolder::holds);
    }

    @Test
    void backslashesFromWindowsPartFolders() {
        assertThat(scan(new Zips()
                                .with("..\\a\\b.txt", new byte[1], entry -> {})
                                .bytes())
                        .values("at"))
                .containsExactly("\"data/run.zip/a/b.txt\"");
    }

    @Test
    void namesInAnotherCodePageNeedTheirEncoding() {
        byte[] zip = new Zips().unflaggedIn("IBM866").with("проба", "x").bytes();
        Grazer grazer = Grazer.in(folder).file("data/run.zip", zip).file("cfood.yml", """
                root: {type: Directory, match: data, subtree: {zip: {type: ZipFile, match: .*, encoding: cp866,
                  subtree: {file: {type: SimpleFile, match: '(?P<n>.*)', records: {R: {at: $n}}}}}}}""");

        assertThat(grazer.scan().values("at")).containsExactly("\"проба\"");
        assertThat(scan(zip).err()).contains("data/run.zip", "code page 437", "encoding");
    }

    @ParameterizedTest
    @CsvSource({"_____, проба", "older, _____"})
    void theUnicodeFormOfANameCountsIfItIsOfThatName(String madeFor, String seen) {
        byte[] zip = new Zips()
                .with(
                        "_____",
                        new byte[1],
                        entry -> entry.addExtraField(new UnicodePathExtraField("проба", madeFor.getBytes(UTF_8))))
                .bytes();

        assertThat(scan(zip).values("at")).containsExactly("\"data/run.zip/" + seen + "\"");
    }

    @Test
    void aLinkIsAPlainFile() {
        byte[] zip = new Zips()
                .with("link", folder.toString().getBytes(UTF_8), entry -> entry.setUnixMode(0120777))
                .bytes();

        assertThat(scan(zip).values("at")).containsExactly("\"data/run.zip/link\"");
    }

    @ParameterizedTest
    @CsvSource({
        "a, a/b, both a file and a folder named \"a\"",
        "a/b, a, both a file and a folder named \"a\"",
        "a, bNULc, \"b\\x00c\" cannot be the name"
    })
    void namesThatCannotBeUnpackedAreRefused(String first, String second, String cause) {
        byte[] zip =
                new Zips().with(first, "").with(second.replace("NUL", "\0"), "").bytes();

        assertThat(scan(zip).fault()).contains("data/run.zip/", cause);
    }

    @Test
    void ofTwoEntriesWithOneNameTheLastCounts() {
        Grazer.Result result = scan(
                new Zips().with("a.xml", "<first/>").with("./a.xml", "<last/>").bytes());

        assertThat(result.values("tag")).containsExactly("\"last\"");
        assertThat(result.err()).contains("a.xml", "more than once");
    }

    @Test
    void theCopyIsRemovedAfterwards() {
        String copy = scan(new Zips().with("a.txt", "x").bytes()).values("copy").get(0);

        assertThat(Path.of(copy.replace("\"", "")).getParent()).doesNotExist();
    }

    @Test
    void aFaultInAMemberNamesItThroughTheArchivesAndLeavesNoCopy() throws IOException {
        String marker = folder.getFileName() + ".txt";
        byte[] cutOff = new Zips().with(marker, "").with("a.xml", "<a>").bytes();
        byte[] clashing = new Zips().with(marker, "").with(marker + "/a", "").bytes();

        assertThat(scan(new Zips().with("in.zip", cutOff).bytes()).fault()).contains("data/run.zip/in.zip/a.xml:1");
        assertThat(scan(clashing).fault()).contains("both a file and a folder");
        try (Stream<Path> folders = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            assertThat(folders).noneMatch(candidate -> Files.exists(candidate.resolve(marker)));
        }
    }

    @ParameterizedTest
    @CsvSource({"archive-depth, 3", "archive-entries, 6", "archive-folder-depth, 2"})
    void limitsSpanNestedArchives(String limit, int needed) throws Exception {
        byte[] inner = new Zips().with("a/b/c.txt", "").bytes();
        byte[] zip = new Zips()
                .with("x.txt", "")
                .with("1.zip", new Zips().with("2.zip", inner).bytes())
                .bytes();

        BadInput.withLimit(
                limit,
                needed,
                () -> assertThat(scan(zip).values("at")).contains("\"data/run.zip/1.zip/2.zip/a/b/c.txt\""));
        BadInput.withLimit(
                limit, needed - 1, () -> assertThat(scan(zip).fault()).contains("2.zip", "GRAZER_LIMIT_ARCHIVE"));
    }

    @Test
    void nestedArchivesShareOneAllowanceOfBytes() throws Exception {
        byte[] inner = new Zips().with("zeros", new byte[6_000]).bytes();

        BadInput.withLimit(
                "archive-bytes",
                10_000,
                () -> assertThat(scan(new Zips()
                                        .with("1.zip", inner)
                                        .with("2.zip", inner)
                                        .bytes())
                                .fault())
                        .containsPattern("data/run.zip/[12].zip: more than 10000 bytes"));
    }

    @Test
    void damagedArchivesAreUnpackedOrRefused() throws Exception {
        byte[] zip = new Zips()
                .with("a/", "")
                .with("a/b.txt", "text")
                .with("../c", "more")
                .bytes();

        BadInput.readsOrRefusesMutationsOf(zip, "run.zip", 300, content -> {
            UserFile file = UserFile.of(Files.write(folder.resolve("run.zip"), content));
            try (Children members = UnpackedArchive.children(
                    new FileElement("run.zip", file, false),
                    null,
                    Warnings.IGNORE,
                    top -> Directories.list(top, Warnings.IGNORE))) {
                assertThat(members.next()).isNotNull();
            }
        });
    }

    private Grazer.Result scan(byte[] zip) {
        String cfood = "root: {type: Directory, match: data, subtree: " + members("zzzff") + "}";
        return Grazer.in(folder)
                .file("cfood.yml", cfood)
                .file("data/run.zip", zip)
                .scan();
    }

    /** Nodes for files below archives and folders, nested in this order. Folders may also start earlier. */
    private static String members(String nesting) {
        String inZip = nesting.startsWith("z") ? members(nesting.substring(1)) : "{}";
        String inFolder = nesting.isEmpty() ? "{}" : members(nesting.startsWith("z") ? "f" : nesting.substring(1));
        return """
                {file: {type: SimpleFile, match: '(?!.*zip)', records: {R: {at: $file, copy: '${file.path}'}}},
                 xml: {type: XMLFile, match: '.*xml', subtree: {
                   tag: {type: XMLTag, match_tag: '(?P<t>.*)', records: {R: {tag: $t}}}}},
                 zip: {type: ZipFile, match: '.*zip', subtree: %s},
                 folder: {type: Directory, match: '.*', subtree: %s}}""".formatted(inZip, inFolder);
    }
}
