package dev.grazer.convert.hdf5;

import static dev.grazer.convert.hdf5.Hdf5Files.bytes;
import static dev.grazer.convert.hdf5.Hdf5Files.lines;
import static dev.grazer.convert.hdf5.Hdf5Files.listing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.BadInput;
import dev.grazer.Grazer;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Hdf5ConvertersTest {
    private static final List<String> LAYOUTS = words(
            "outside [set_ndarray] packed [tilt] [set_ndarray] typed [set_ndarray] virtual unit=mm [set_ndarray]");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"types-old", "types-new", "types-narrow"})
    void attributesOfEveryTypeAreReadOrSkippedWithAWarning(String file) throws IOException {
        Grazer.Result result = scan(bytes(file));

        assertThat(String.join("|", lines(result)))
                .isEqualTo("big_endian=-2|bool=True|bools:|-True|-False|cell=7|column:|-1|-2|committed=300"
                        + "|doubles:|-0.30000000000000004|-5e-324|--0.0|-|empty:|enum=-7|extended=1.5|fixed=5 µm"
                        + "|half=0.1|largest=18446744073709551615|latin=5 µm|[matrix]"
                        + "|singles:|-0.1|--1e-45|-3.4028235e+38|-1.2621775e-29|-inf|spaced= ab|texts:|-Å|-"
                        + "|triple:|-1|-2|-3");
        assertThat(result.values("internal_hdf5_path")).containsExactly("\"/@matrix\"");
        assertThat(result.err())
                .contains("data/scan.h5", "/@compound", "/@complex", "/@opaque", "/@reference", "Windows-1252")
                .hasLineCount(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"layouts-old", "layouts-new", "user-block-old", "user-block-new"})
    void howADatasetIsStoredDoesNotMatter(String file) throws IOException {
        Grazer.Result result = scan(bytes(file));

        assertThat(lines(result)).isEqualTo(LAYOUTS);
        assertThat(result.values("internal_hdf5_path")).contains("\"/packed@tilt\"", "\"/virtual\"");
        assertThat(result.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"layouts-old", "layouts-new"})
    void userBlockMayHaveBeenPutInFrontAfterwards(String file) throws IOException {
        byte[] plain = bytes(file);
        byte[] moved = new byte[512 + plain.length];
        System.arraycopy(plain, 0, moved, 512, plain.length);

        assertThat(lines(scan(moved))).isEqualTo(LAYOUTS);
    }

    @Test
    void dataIsNotRead() throws Exception {
        Grazer grazer = Grazer.in(folder).file("cfood.yml", listing(0)).file("data/scan.h5", bytes("sparse-start"));
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("data/scan.h5").toFile(), "rw")) {
            file.setLength((10L << 30) + (1 << 16));
        }

        BadInput.withLimit(
                "hdf5-object-bytes",
                8192,
                () -> assertThat(lines(grazer.scan())).containsExactly("frames", "unit=counts", "[set_ndarray]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"links-old", "links-new"})
    void linksAreFollowedAndKeepTheirOwnPath(String file) throws IOException {
        Grazer.in(folder).file("data/parts/part.hdf", bytes("layouts-new")).file("data/part.hdf", bytes("layouts-old"));

        Grazer.Result result = scan(bytes(file));

        assertThat(String.join(" ", lines(result)).replace(" [set_ndarray]", ""))
                .isEqualTo("far unit=mm hard take=3 moved unit=mm run/ größe take=3 near take=3 soft take=3");
        assertThat(result.values("internal_hdf5_path")).contains("\"/far\"", "\"/soft\"", "\"/run/near\"");
        assertThat(result.err().lines())
                .satisfiesExactly(
                        gone -> assertThat(gone).contains("data/scan.h5", "\"/gone\" is skipped", "/run/absent"),
                        loop -> assertThat(loop).contains("\"/loop\" is skipped", "GRAZER_LIMIT_HDF5_LINK_HOPS"),
                        up -> assertThat(up).contains("\"/up\" is skipped", "../part.hdf"));
    }

    @Test
    void damagedFileBehindALinkIsNamed() throws IOException {
        Grazer.in(folder).file("data/parts/part.hdf", "not finished");

        assertThat(scan(bytes("links-new")).fault()).contains("data/parts/part.hdf: is no HDF5 file", "data/scan.h5");
    }

    @Test
    void linkBackToAGroupIsFollowedAsFarAsTheCfoodGoes() throws IOException {
        assertThat(lines(scan(bytes("circle")))).hasSize(2 + 4 + 8).startsWith("a/", "a/", "a/", "b/", "b/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"order-old", "order-new"})
    void orderIsThatOfCreationWhereTrackedAndElseThatOfNames(String file) throws IOException {
        assertThat(lines(scan(bytes(file))))
                .isEqualTo(words("by_name/ Z/ a10/ a9/ Z=1 a10=1 a9=1 by_time/ a9/ a10/ Z/ a9=1 a10=1 Z=1"
                        + " dense/ z/ y/ x/ w/ v/ u/ t/ s/ r/ q/ z=1 y=1 x=1 w=1 v=1 u=1 t=1 s=1 r=1 q=1"));
    }

    @ParameterizedTest
    @CsvSource({"crowd-old, 400, 4", "crowd-new, 1500, 500"})
    void largeGroupIsListedInFull(String file, int count, int nameLength) throws IOException {
        assertThat(lines(scan(bytes(file))))
                .filteredOn(line -> !line.equals("[set_ndarray]"))
                .isEqualTo(IntStream.range(0, count)
                        .mapToObj(("%0" + nameLength + "d")::formatted)
                        .toList());
    }

    @Test
    void attributesMayBeLargerThanAHeader() throws IOException {
        assertThat(lines(scan(bytes("large-attributes"))))
                .isEqualTo(IntStream.range(0, 10)
                        .mapToObj(i -> "a" + i + "=" + Integer.toString(i).repeat(70_000))
                        .toList());
    }

    @Test
    void messagesThatObjectsShareAreFound() throws IOException {
        assertThat(lines(scan(bytes("shared"))))
                .isEqualTo(words("a/ n0=0 n1=1 unit: -m -s"
                        + " b/ n0=0 n1=1 n2=2 n3=3 n4=4 n5=5 n6=6 n7=7 n8=8 n9=9 unit: -m -s"));
    }

    @Test
    void groupsAndDatasetsAreNoDictsAndHaveTheEmptyTextAsValue() throws IOException {
        Grazer.Result result = scanWith("""
                {dict: {type: Dict, records: {Seen: {by: dict}}},
                 filled: {type: H5Dataset, match_value: .+, records: {Seen: {by: filled}}},
                 empty: {type: H5GroupConverter, match_value: $, records: {Seen: {by: $empty}}}}""");

        assertThat(result.values("by")).containsExactly("\"data/scan.h5/run\"");
    }

    @Test
    void arrayNodeWithoutRecordnameIsAFaultThatNamesIt() throws IOException {
        assertThat(scanWith("{set: {type: H5Dataset, subtree: {pixels: {type: H5Ndarray}}}}")
                        .fault())
                .contains("pixels", "recordname");
    }

    @ParameterizedTest
    @CsvSource({"0, is empty", "5, is no HDF5 file", "20, is damaged", "1000, is cut off: it has 1000 of"})
    void shortFileIsAFaultThatNamesIt(int length, String cause) throws IOException {
        assertThat(scan(Arrays.copyOf(bytes("layouts-new"), length)).fault()).contains("data/scan.h5: " + cause);
    }

    @ParameterizedTest
    @CsvSource({
        "circle, hdf5-revisits, 10, GRAZER_LIMIT_HDF5_REVISITS",
        "large-attributes, hdf5-object-bytes, 500000, GRAZER_LIMIT_HDF5_OBJECT_BYTES",
        "crowd-old, hdf5-object-bytes, 20000, GRAZER_LIMIT_HDF5_OBJECT_BYTES"
    })
    void filePastALimitIsRefused(String file, String limit, int value, String setting) throws Exception {
        BadInput.withLimit(
                limit,
                value,
                () -> assertThat(scan(bytes(file)).fault()).contains("data/scan.h5: more than " + value, setting));
    }

    private Grazer.Result scan(byte[] file) {
        return Grazer.in(folder)
                .file("cfood.yml", listing(2))
                .file("data/scan.h5", file)
                .scan();
    }

    private Grazer.Result scanWith(String subtree) throws IOException {
        String cfood = "root: {type: Directory, match: data, subtree: {file: {type: H5File, match: .*, subtree: %s}}}";
        return Grazer.in(folder)
                .file("cfood.yml", cfood.formatted(subtree))
                .file("data/scan.h5", bytes("links-old"))
                .scan();
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
