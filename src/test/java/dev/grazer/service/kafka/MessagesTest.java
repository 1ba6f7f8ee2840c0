package dev.grazer.service.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.replay.ScanResult;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class MessagesTest {
    private static final List<String> PATHS = List.of("p/run1", "");

    @Test
    void resultKeepsEveryKindOfValueExactly() {
        assertThat(ResultReader.decode(ResultWriter.encode(result()))).isEqualTo(result());
    }

    @Test
    void aResultOfFormatOneIsStillRead() {
        Output out = new Output().number(7).number(0).number(0);
        out.number(1).text("data").text("root").number(0).constant(UnitReport.Reading.SKIPPED);
        out.number(1).text("/data").constant(Fingerprint.Extent.LISTING).number(5);
        byte[] message = out.number(0).number(0).bytes();
        byte formatOne = 2;
        message[0] = formatOne;

        assertThat(ResultReader.decode(message).reports().get(0).fingerprints())
                .containsExactly(new Fingerprint("/data", Fingerprint.Extent.LISTING, 5, 0, 0));
    }

    @Test
    void damagedResultIsAnInputFaultAndNothingWorse() {
        byte[] sound = ResultWriter.encode(result());
        Random random = new Random(6);
        for (int length = 0; length < sound.length; length++) {
            byte[] cut = Arrays.copyOf(sound, length);
            byte[] changed = sound.clone();
            changed[length] = (byte) random.nextInt();

            assertThatThrownBy(() -> ResultReader.decode(cut)).isInstanceOf(InputException.class);
            assertThat(catchThrowable(() -> ResultReader.decode(changed)))
                    .matches(fault -> fault == null || fault instanceof InputException);
        }
    }

    @Test
    void chunkOfAnotherFormatOrWithAChangedByteIsRefused() {
        byte[] message = Chunk.split("lab", PATHS, noise(100)).get(0).encode();

        message[message.length - 20]++;
        assertThatThrownBy(() -> Chunk.decode(message)).hasMessage("the result is damaged");
        message[0]++;
        assertThatThrownBy(() -> Chunk.decode(message)).hasMessageContaining("not a result in format 2");
    }

    @Test
    void largeResultsTravelInBoundedChunksAmongEachOther() {
        byte[] one = noise(2 * Chunk.MOST_BYTES + 1);
        byte[] other = noise(2 * Chunk.MOST_BYTES);
        List<Chunk> ones = sent(one);
        List<Chunk> others = sent(other);
        Assembly assembly = new Assembly(Long.MAX_VALUE);

        assertThat(ones).hasSize(3).allMatch(chunk -> chunk.encode().length < Chunk.MOST_BYTES + 100);
        assertThat(ones).map(Chunk::paths).containsExactly(List.of(), List.of(), PATHS);
        assertThat(List.of(ones.get(0), others.get(0), ones.get(0), ones.get(1)))
                .map(assembly::add)
                .containsOnly(Optional.empty());
        assertThat(assembly.add(others.get(1)).orElseThrow()).isEqualTo(other);
        assertThat(assembly.add(ones.get(2)).orElseThrow()).isEqualTo(one);
    }

    @Test
    void resultWithAChunkMissingIsNotUsed() {
        List<Chunk> chunks = sent(noise(3 * Chunk.MOST_BYTES));

        for (int present = 0; present < 2; present++) {
            Assembly assembly = new Assembly(Long.MAX_VALUE);
            assembly.add(chunks.get(present));
            assertThat(assembly.add(chunks.get(2))).isEmpty();
        }
    }

    @Test
    void unfinishedResultMakesRoomForLaterOnes() {
        List<Chunk> abandoned = sent(noise(Chunk.MOST_BYTES + 1));
        List<Chunk> later = sent(noise(Chunk.MOST_BYTES + 2));
        Assembly assembly = new Assembly(Chunk.MOST_BYTES);
        assembly.add(abandoned.get(0));
        assembly.add(later.get(0));

        assertThat(assembly.add(later.get(1))).isPresent();
        assertThat(assembly.add(abandoned.get(1))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "{\"source\": \"lab\"}", "{\"source\": \"lab\", \"path\": 1}", "{broken"})
    void unitMessageOfAnotherFormIsRefused(String message) {
        assertThatThrownBy(() -> UnitMessage.decode(message.getBytes(UTF_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("must be JSON of the form");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", "p/../../data2", "/lab/data/p", "a\0b"})
    void pathOutsideTheSourceIsRefused(String path) {
        assertThatThrownBy(() -> NamedSources.inside(Path.of("/lab/data"), path))
                .isInstanceOf(InputException.class);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"scanner | must be alone, lister, worker or writer", "worker | needs grazer.kafka.brokers"})
    void mistakenRoleEndsTheStart(String role, String message, @TempDir Path folder) {
        Shelf.in(folder);

        assertThat(Grazer.in(folder)
                        .withVariable("GRAZER_ROLE", role)
                        .run("run", "lab", "--port=0")
                        .fault())
                .contains("GRAZER_ROLE", message);
    }

    private static List<Chunk> sent(byte[] bytes) {
        return Chunk.split("lab", PATHS, bytes).stream()
                .map(chunk -> Chunk.decode(chunk.encode()))
                .toList();
    }

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    private static ScanResult result() {
        LocalDateTime time = LocalDateTime.parse("0001-02-03T04:05:06.000007");
        Value values = new ListValue(List.of(
                NullValue.NULL,
                Value.of(true),
                Value.of(false),
                Value.of(1),
                Value.of(1.0),
                Value.of("1"),
                Value.of(Long.MIN_VALUE),
                IntegerValue.of(BigInteger.TEN.pow(40).negate()),
                Value.of(-0.0),
                Value.of(Double.NaN),
                Value.of(""),
                Value.of("Å \0 🔬 " + Character.MIN_HIGH_SURROGATE),
                new DateValue(LocalDate.of(1969, 12, 31)),
                new DateTimeValue(time, null),
                new DateTimeValue(time, ZoneOffset.ofHoursMinutes(-3, -30)),
                new MappingValue(List.of(new MappingValue.Key("010", Value.of(8))), List.of(new RecordKey(2)))));
        Unit root = new Unit("data", "");
        Unit run = new Unit("data/run1", "root/run");
        Origin origin = new Origin("data/run1/meta.json", "root/run/meta");
        List<ScannedProperty> properties = List.of(
                new ScannedProperty("all", values, "K", List.of(origin)),
                new ScannedProperty("all", NullValue.NULL, null, List.of()));
        Fingerprint print = new Fingerprint("/data/run1", Fingerprint.Extent.TREE, Long.MAX_VALUE, 7, -8);
        return new ScanResult(
                -7,
                List.of(
                        new ScannedRecord(
                                new RecordKey(1),
                                Role.FILE,
                                5L,
                                Value.of("name"),
                                Value.of("text"),
                                "/a",
                                List.of(Value.of("Run"), Value.of(101)),
                                properties,
                                origin,
                                "top/method",
                                run),
                        new ScannedRecord(
                                new RecordKey(2),
                                Role.RECORD,
                                null,
                                NullValue.NULL,
                                NullValue.NULL,
                                null,
                                List.of(),
                                List.of(),
                                origin,
                                "",
                                root)),
                List.of(
                        new ScanResult.Failure(run, new SourceLocation("meta.json", 3, 4), "is broken"),
                        new ScanResult.Failure(root, null, "is odd")),
                List.of(
                        new UnitReport(
                                run,
                                root,
                                UnitReport.Reading.REPEATABLE,
                                List.of(print),
                                List.of("/data/run1/notes.txt"),
                                List.of(new RecordKey(2))),
                        new UnitReport(root, null, UnitReport.Reading.UNREPEATABLE, List.of(), List.of(), List.of())),
                Set.of(run));
    }
}
