package dev.grazer.convert.spss;

import static dev.grazer.convert.spss.SavWriter.DATE;
import static dev.grazer.convert.spss.SavWriter.DATETIME;
import static dev.grazer.convert.spss.SavWriter.F;
import static dev.grazer.convert.spss.SavWriter.SYSTEM_MISSING;
import static dev.grazer.convert.spss.SavWriter.TIME;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpssConverterTest {
    /** {@code shown} is the variable v as patterns see it, which tells NaN from none. */
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                file:
                  type: SPSSFile
                  match: survey
                  subtree:
                    case: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Case}}
                    seen: {type: DictElement, match_properties: {v$: '(?P<v>.*)'}, records: {Seen: {shown: $v}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plain.sav", "packed.sav", "zlib.zsav"})
    void longNamesStringsLabelsAndMissingValuesAreRead(String file) throws IOException {
        Grazer.Result result = scan(resource(file));

        String story = IntStream.range(0, 130).mapToObj("%03dä,"::formatted).collect(Collectors.joining());
        assertThat(result.values("participant_number")).containsExactly("1", "2", "3");
        assertThat(result.values("home_town")).containsExactly("\"campus\"", "null", "\"Kiel\"");
        assertThat(result.values("story")).containsExactly('"' + story + '"', "\"\"", "\"short\"");
        assertThat(result.values("diet")).containsExactly("\"vegan\"", "null", "3.0");
        assertThat(result.values("mass")).containsExactly("61.5", "null", "null");
        assertThat(result.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "true, 1", "true, 2", "false, 0", "false, 1", "false, 2"})
    void everyByteOrderAndCompressionReadsAlike(boolean bigEndian, int compression) {
        Grazer.Result result = scan(sample(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, compression)
                .bytes());

        assertThat(result.values("count")).containsExactly("-5", "1000", "null", "null", "null");
        assertThat(result.values("site")).containsExactly("\"Kiel\"", "\"\"", "null", "\" 007\"", "\"NA\"");
        assertThat(result.values("arm")).containsExactly("\"placebo\"", "\"treated\"", "2.5", "null", "\"placebo\"");
    }

    @ParameterizedTest
    @CsvSource({
        "20, 13928543999, 2024-02-28",
        "23, 0, 1582-10-14",
        "24, -5, 1582-10-13",
        "38, 13928544000, 2024-02-29",
        "39, 13928544000, 2024-02-29",
        "22, 13928544000, 2024-02-29 00:00:00",
        "41, 13928544061.12, 2024-02-29 00:01:01.120000",
        "21, 3661, 01:01:01",
        "21, -0.5, -00:00:00.500000",
        "25, 360000, 100:00:00",
        "29, 13928544000, 13928544000",
        "40, 61.5, 61.5",
        "5, 9223372036854774784, 9223372036854774784",
        "5, 9223372036854775808, 9.223372036854776e+18",
        "5, Infinity, inf"
    })
    void formatDecidesWhatANumberIs(int format, double stored, String shown) {
        assertThat(scan(new SavWriter().number("v", format).row(stored).bytes()).values("shown"))
                .containsExactly('"' + shown + '"');
    }

    @Test
    void lastCaseMayMakeAVariableFloat() {
        assertThat(scan(new SavWriter().number("v", F).row(1).row(2.5).bytes()).values("v"))
                .containsExactly("1.0", "2.5");
    }

    @Test
    void dateThatNoCalendarHasStaysANumber() {
        Grazer.Result result =
                scan(new SavWriter().number("v", DATETIME).row(6e12).bytes());

        assertThat(result.values("shown")).containsExactly("\"6000000000000.0\"");
        assertThat(result.err()).contains("data/survey.sav", "\"v\"", "outside the years");
    }

    @ParameterizedTest
    @CsvSource({F + ", None", DATETIME + ", None", DATE + ", nan", TIME + ", nan"})
    void gapIsNanForSomeKindsAndInARowOfTexts(int format, String gap) {
        SavWriter file = new SavWriter().number("v", format).string("site", "-").number("at", TIME);
        file.row(SYSTEM_MISSING, "Kiel", 60)
                .row(SYSTEM_MISSING, "Kiel", SYSTEM_MISSING)
                .row(SYSTEM_MISSING, "-", SYSTEM_MISSING);

        assertThat(scan(file.bytes()).values("shown")).containsExactly('"' + gap + '"', "\"nan\"", '"' + gap + '"');
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, 1251, Уфа", "ISO-8859-2, 28592, Łódź", "windows-31j, 932, 東京", "UTF-8, 65001, 東京"})
    void encodingFollowsItsNameOrElseTheCodePage(String encoding, int codePage, String town) {
        SavWriter named =
                new SavWriter().writing(encoding).statingCodePage(1252).statingEncoding(encoding);
        SavWriter numbered = new SavWriter().writing(encoding).statingCodePage(codePage);

        for (SavWriter file : Arrays.asList(named, numbered)) {
            Grazer.Result result = scan(file.string(town).row(town).bytes());
            assertThat(result.values(town)).containsExactly('"' + town + '"');
            assertThat(result.err()).isEmpty();
        }
    }

    @Test
    void textOfUnknownEncodingThatIsNoUtf8IsWindows1252() {
        Grazer.Result result = scan(new SavWriter()
                .writing("windows-1252")
                .statingCodePage(2)
                .string("v")
                .row("café")
                .bytes());

        assertThat(result.values("v")).containsExactly("\"café\"");
        assertThat(result.err()).contains("data/survey.sav", "Windows-1252");
    }

    @Test
    void characterThatTheWidthCutsInTwoIsDropped() {
        assertThat(scan(new SavWriter()
                                .statingEncoding("UTF-8")
                                .string("v")
                                .row("1234567ä")
                                .bytes())
                        .values("v"))
                .containsExactly("\"1234567\"");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void numberOfCasesIsCheckedWhereItIsStated(int compression) {
        ByteOrder order = ByteOrder.LITTLE_ENDIAN;

        assertThat(scan(sample(order, compression).statingCases(-1).bytes()).values("site"))
                .hasSize(5);
        assertThat(scan(sample(order, compression).statingCases(6).bytes()).fault())
                .contains("data/survey.sav: is cut off: it has 5 of 6 cases");
        assertThat(scan(sample(order, compression).statingCases(-1).row(1).bytes())
                        .fault())
                .contains("data/survey.sav: is cut off in case 6");
        assertThat(scan(sample(order, compression).statingCases(4).bytes()).err())
                .contains("more cases than the 4");
    }

    @ParameterizedTest
    @CsvSource({"'', is empty", "a;b, is no SPSS file", "$FL2, is cut off", "12345678ENCRYPTEDSAV, is encrypted"})
    void otherFileIsAFaultThatNamesIt(String content, String cause) {
        assertThat(scan(content.getBytes(UTF_8)).fault()).contains("data/survey.sav: " + cause);
    }

    @ParameterizedTest
    @CsvSource({"spss-dictionary-bytes, SPSS_DICTIONARY_BYTES", "spss-unpacked-bytes, SPSS_UNPACKED_BYTES"})
    void filePastALimitIsRefused(String limit, String setting) throws Exception {
        BadInput.withLimit(
                limit,
                100,
                () -> assertThat(scan(resource("zlib.zsav")).fault())
                        .contains("data/survey.sav: more than 100", setting));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.sav", "packed.sav", "zlib.zsav"})
    void mutatedFileIsReadOrRefusedByName(String name) throws Exception {
        UserFile file = new UserFile(folder.resolve(name), name);
        BadInput.readsOrRefusesMutationsOf(resource(name), name, 300, content -> {
            Files.write(file.path(), content);
            try (CaseElements rows = CaseElements.of(SpssFile.read(file, Warnings.IGNORE), Warnings.IGNORE)) {
                for (int index = 0; rows.next() != null; index++) {
                    assertThat(index).isLessThan(content.length);
                }
            }
        });
    }

    private static SavWriter sample(ByteOrder order, int compression) {
        return new SavWriter(order, compression)
                .number("count", 90, 99, -0.5)
                .string("site", "refused")
                .number("arm", F)
                .labels("placebo", "treated")
                .row(-5, "Kiel", 1)
                .row(1000, "", 2)
                .row(SYSTEM_MISSING, "refused", 2.5)
                .row(99, " 007", SYSTEM_MISSING)
                .row(-0.5, "NA", 1);
    }

    private Grazer.Result scan(byte[] file) {
        return Grazer.in(folder)
                .file("cfood.yml", CFOOD)
                .file("data/survey.sav", file)
                .scan();
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream file = SpssConverterTest.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        }
    }
}
