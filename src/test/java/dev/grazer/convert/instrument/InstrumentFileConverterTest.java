package dev.grazer.convert.instrument;

import static dev.grazer.convert.instrument.InstrumentFiles.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.BadInput;
import dev.grazer.Grazer;
import dev.grazer.convert.hdf5.Hdf5Files;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstrumentFileConverterTest {
    @TempDir
    Path folder;

    private Grazer.Result inspect(byte[] content) {
        return Grazer.in(folder)
                .file("scan", content)
                .run("inspect", "scan", "--type", "InstrumentFile", "--format", "json");
    }

    private MappingValue header(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("scan"), content);
        return InstrumentFileConverter.header(
                new FileElement("scan", UserFile.of(file), false), List.of(), Warnings.IGNORE);
    }

    private static void assertHolds(JsonNode header, String expected) throws IOException {
        Grazer.JSON
                .readTree(expected)
                .properties()
                .forEach(entry -> assertThat(header.at("/" + entry.getKey()))
                        .as(entry.getKey())
                        .isEqualTo(entry.getValue()));
    }

    private static int find(byte[] bytes, String mark) {
        return new String(bytes, ISO_8859_1).indexOf(mark);
    }

    private static byte[] withInt(byte[] bytes, int place, int number, ByteOrder order) {
        return ByteBuffer.wrap(bytes.clone()).order(order).putInt(place, number).array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.tif", "big.tif"})
    void tiffHasTheTagsOfItsFirstPageAndAListOfAll(String name) throws IOException {
        JsonNode header = inspect(bytes(name)).json();

        assertHolds(header, """
                {"format": "TIFF", "ImageWidth": 4, "ImageLength": 3, "XResolution": 2.5, "Model": "Probe 9",
                 "pages/1/ImageWidth": 4}""");
        assertThat(header.get("pages")).hasSize(2);
        assertThat(header.get("34682").asText()).startsWith("[Beam]").endsWith("Unit=µm");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "photo.jpg | \"format\": \"JPEG\", \"Comment\": \"wet\"",
                "plot.png | \"format\": \"PNG\", \"Software\": \"Plotter\", \"Comment\": \"5 µm\", \"Title\": \"日本\""
            })
    void pictureHasItsSizeAndExifTags(String name, String own) throws IOException {
        assertHolds(inspect(bytes(name)).json(), """
                {%s, "ImageWidth": 4, "ImageLength": 3, "BitsPerSample": 8, "Model": "Lens 7", "ExposureTime": 0.125,
                 "GPSInfo/GPSLatitude": [51.0, 32.0, 2.5]}""".formatted(own));
    }

    @ParameterizedTest
    @ValueSource(strings = {"implicit", "explicit", "big", "deflated", "rle"})
    void dicomReadsAlikeInEveryTransferSyntax(String syntax) throws IOException {
        JsonNode header = inspect(bytes(syntax + ".dcm")).json();

        assertHolds(header, """
                {"format": "DICOM", "Modality": "MR", "ImageType": ["ORIGINAL", "PRIMARY"], "PatientName": "Phantom^山田",
                 "EchoTime": 2.5, "SeriesNumber": 7, "SliceThickness": null, "DiffusionBValue": 0.1, "Rows": 3,
                 "SmallestImagePixelValue": -3, "00091001": "coil", "ProcedureCodeSequence": [{"CodeValue": "A1"}, {}]}""");
        assertThat(header.has("PixelData")).isFalse();
    }

    @Test
    void dicomNeedsNoPreamble() throws IOException {
        byte[] file = bytes("implicit.dcm");
        byte[] bare = Arrays.copyOfRange(file, find(file, "\b\0\5\0"), file.length);

        assertHolds(inspect(bare).json(), "{\"format\": \"DICOM\", \"Columns\": 4}");
    }

    @ParameterizedTest
    @CsvSource({"one.nii.gz, 348, n+1", "two.nii, 540, n+2"})
    void niftiHasItsFields(String name, int size, String magic) throws IOException {
        assertHolds(inspect(bytes(name)).json(), """
                {"format": "NIfTI", "sizeof_hdr": %d, "magic": "%s", "dim": [3, 2, 3, 4, 1, 1, 1, 1], "pixdim/1": 0.1,
                 "descrip": "phantom", "srow_z": [0.0, 0.0, 3.0, 0.0]}""".formatted(size, magic));
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "offset", "wide", "four"})
    void netcdfReadsAlikeInEveryVersion(String version) throws IOException {
        JsonNode header = inspect(bytes(version + ".nc")).json();

        assertHolds(header, """
                {"format": "NetCDF", "dimensions": {"time": 2, "depth": 3}, "attributes": {"title": "Lake", "range": [1, 2, 3]},
                 "variables": {"depth": {"type": "float", "dimensions": ["depth"], "attributes": {"units": "m"}},
                               "ph": {"type": "short", "dimensions": ["time", "depth"], "attributes": {}}}}""");
        assertThat(header.at("/groups/probe/variables/serial/dimensions/0").asText())
                .isEqualTo(version.equals("four") ? "depth" : "");
    }

    @Test
    void fitsHasAMappingForEachHduAlsoWhenPacked() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new GZIPOutputStream(packed)) {
            packer.write(bytes("sky.fits"));
        }
        for (byte[] file : List.of(bytes("sky.fits"), packed.toByteArray())) {
            assertHolds(inspect(file).json(), """
                    {"format": "FITS", "hdus/0/SIMPLE": true, "hdus/0/OBJECT": "M 'one'", "hdus/0/EXPTIME": 1.5,
                     "hdus/0/ESO DET GAIN": 2, "hdus/0/HISTORY": ["flat-fielded"], "hdus/0/NOTE": "%send",
                     "hdus/1/EXTNAME": "STARS"}""".formatted("long ".repeat(20)));
        }
    }

    @Test
    void headerGivesRecordsAsJsonDoes() throws IOException {
        Grazer.Result scan = Grazer.in(folder)
                .file("data/a.tif", bytes("plain.tif"))
                .file("cfood.yml", """
                root: {type: Directory, match: data, subtree: {image: {type: InstrumentFile, match: a, subtree: {
                  header: {type: DictElement, subtree: {vendor: {type: ParsedText, match_name: '34682', format: ini, subtree: {
                    all: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Settings}}}}}}}}}}
                """)
                .scan();

        assertThat(scan.values("HV")).containsExactly("\"5000\"");
    }

    @ParameterizedTest
    @CsvSource({"'', is empty", "%PDF-1.7, a PDF document", "##TITLE=spectrum, TextFile", "'\1\2\3', bytes 01 02 03"})
    void otherFormatIsNamed(String content, String seems) {
        assertThat(inspect(content.getBytes(UTF_8)).fault()).contains("scan: ", seems);
    }

    @Test
    void plainHdf5IsLeftToItsOwnConverter() throws IOException {
        assertThat(inspect(Hdf5Files.bytes("nexus")).fault()).contains("scan: ", "H5File");
    }

    @ParameterizedTest
    @CsvSource({
        "plain.tif, 100",
        "big.tif, 100",
        "photo.jpg, 150",
        "plot.png, 20",
        "explicit.dcm, 132",
        "implicit.dcm, 403",
        "deflated.dcm, 350",
        "two.nii, 500",
        "one.nii.gz, 40",
        "classic.nc, 90",
        "four.nc, 900",
        "sky.fits, 2000",
        "sky.fits, 6000"
    })
    void cutOffHeaderIsAFault(String name, int size) throws IOException {
        assertThat(inspect(Arrays.copyOf(bytes(name), size)).fault()).contains("scan: ", "cut off");
    }

    @Test
    void lyingTiffIsAFault() throws IOException {
        byte[] tiff = bytes("plain.tif");
        int count = find(tiff, "\u0010\1\2\0") + 4;
        int nextPage = 10 + 12 * tiff[8];

        assertThat(inspect(withInt(tiff, count, 0x7000_0000, ByteOrder.LITTLE_ENDIAN))
                        .fault())
                .contains("past the end");
        assertThat(inspect(withInt(tiff, count, -1, ByteOrder.LITTLE_ENDIAN)).fault())
                .contains("4294967295 values");
        assertThat(inspect(withInt(tiff, count + 4, 1 << 20, ByteOrder.LITTLE_ENDIAN))
                        .fault())
                .contains("past the end");
        assertThat(inspect(withInt(tiff, nextPage, 8, ByteOrder.LITTLE_ENDIAN)).fault())
                .contains("circle");
    }

    @Test
    void otherLyingHeadersAreFaults() throws IOException {
        byte[] dicom = bytes("implicit.dcm");
        byte[] fits = new String(bytes("sky.fits"), ISO_8859_1)
                .replaceFirst("(NAXIS1  = {9}) {11}4", "$1999999999999")
                .getBytes(ISO_8859_1);

        assertThat(inspect(withInt(dicom, find(dicom, "\b\0`\0") + 4, -2, ByteOrder.LITTLE_ENDIAN))
                        .fault())
                .contains("past the end");
        assertThat(inspect(withInt(bytes("classic.nc"), 16, -5, ByteOrder.BIG_ENDIAN))
                        .fault())
                .contains("past the end");
        assertThat(inspect(withInt(bytes("two.nii"), 20, 99, ByteOrder.BIG_ENDIAN))
                        .fault())
                .contains("dim is [99,");
        assertThat(inspect(fits).fault()).contains("past the end");
    }

    @Test
    void textOfCountlessPiecesIsRefused() {
        byte[] pieces = "a\0".repeat(300_000).getBytes(ISO_8859_1);
        ByteBuffer tiff =
                ByteBuffer.allocate(26 + pieces.length).put("MM\0*\0\0\0\b\0\1\1\16\0\2".getBytes(ISO_8859_1));

        assertThat(inspect(tiff.putInt(pieces.length)
                                .putInt(26)
                                .putInt(0)
                                .put(pieces)
                                .array())
                        .fault())
                .contains("GRAZER_LIMIT_HEADER_BYTES");
    }

    @Test
    void sequencesHaveALimitOfDepth() {
        String start = "\b\0\5\0\2\0\0\0  "
                + "\b\0002\u0010\u00ff\u00ff\u00ff\u00ff\u00fe\u00ff\0\u00e0\u00ff\u00ff\u00ff\u00ff".repeat(5_000);

        assertThat(inspect(start.getBytes(ISO_8859_1)).fault()).contains("GRAZER_LIMIT_HEADER_DEPTH");
    }

    @Test
    void tiffListsThePagesThatFitTheLimit() throws Exception {
        byte[] tiff = bytes("plain.tif");
        BadInput.withLimit("header-bytes", 3_000, () -> {
            Grazer.Result result = inspect(tiff);
            assertThat(result.json().get("pages")).hasSize(1);
            assertThat(result.err()).contains("only its first 1 pages");
        });
        BadInput.withLimit(
                "header-bytes", 500, () -> assertThat(inspect(tiff).fault()).contains("GRAZER_LIMIT_HEADER_BYTES"));
    }

    /** Reading the file would pass the limit on a header many times over. */
    @ParameterizedTest
    @ValueSource(strings = {"big.tif", "photo.jpg", "plot.png", "explicit.dcm", "two.nii", "wide.nc", "sky.fits"})
    void hugeFileCostsWhatItsHeaderCosts(String name) throws IOException {
        JsonNode small = inspect(bytes(name)).json();
        grow();

        assertThat(Grazer.in(folder).run("inspect", "scan", "--format", "json").json())
                .isEqualTo(small);
    }

    @Test
    void lieThatAHugeFileCouldHoldIsNotAllocated() throws IOException {
        byte[] tiff = bytes("plain.tif");
        inspect(withInt(tiff, find(tiff, "\u0010\1\2\0") + 4, 0x7000_0000, ByteOrder.LITTLE_ENDIAN));
        grow();

        assertThat(Grazer.in(folder).run("inspect", "scan").fault()).contains("scan: ", "GRAZER_LIMIT_HEADER_BYTES");
    }

    private void grow() throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve("scan").toFile(), "rw")) {
            file.setLength(10L << 30);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain.tif",
                "big.tif",
                "photo.jpg",
                "plot.png",
                "implicit.dcm",
                "explicit.dcm",
                "big.dcm",
                "deflated.dcm",
                "one.nii.gz",
                "two.nii",
                "classic.nc",
                "wide.nc",
                "four.nc",
                "sky.fits"
            })
    void mutationIsReadOrRefusedInOneLine(String name) throws IOException {
        byte[] original = bytes(name);
        Random random = new Random(original.length);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 300); round++) {
            byte[] mutated =
                    Arrays.copyOf(original, round % 5 == 0 ? 1 + random.nextInt(original.length) : original.length);
            for (int flips = 1 + random.nextInt(4); flips > 0; flips--) {
                mutated[random.nextInt(mutated.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : -random.nextInt(2));
            }
            try {
                assertThat(header(mutated).name(0)).isEqualTo("format");
            } catch (InputException fault) {
                assertThat(fault.getMessage())
                        .contains("scan: ")
                        .hasLineCount(1)
                        .doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(10);
    }
}
