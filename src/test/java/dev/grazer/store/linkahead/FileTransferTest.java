package dev.grazer.store.linkahead;

import static dev.grazer.entity.Entities.childOf;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.use;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.Entities.valuesOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Slow;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.FileTransfer;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import dev.grazer.web.Client;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class FileTransferTest extends OnStrictServer {
    private static final List<String> ODD_NAMES = List.of(
            "a b.txt",
            "-e x",
            "(1)+[2]{3}.^$|",
            "it's \"50%\" & *?",
            "back\\slash",
            "Ärger 水\u00a0µ.dat",
            "sub dir/x#1",
            "a.txt");

    private Entity local(String name, String path) throws IOException {
        Path file = folder.resolve("data").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "content of " + path);
        return file(path).setOrigin(new Origin(file.toString(), "file"));
    }

    private void register(String onServer) {
        strict.mount(folder.resolve("data"), onServer);
        send(FileTransfer.of(false, onServer + "/"));
    }

    private void send(FileTransfer transfer) {
        store.setFileTransfer(transfer.from(List.of(folder.resolve("data").toString()), "", ""));
    }

    private String download(String path) {
        Client client = new Client(server.url());
        client.login(TestServer.USER, TestServer.PASSWORD);
        return new String(client.get("FileSystem" + path).response().body(), UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "/mnt/data, /data/, false",
        "/mnt/lab share/data, /archive/2031/data/, false",
        "/mnt/other, /data/, true",
        "/mnt/data, /my archive/data/, true"
    })
    void exactlyTheWantedFilesAreRegisteredWhateverTheirNames(String onServer, String prefix, boolean needsMove)
            throws IOException {
        register(onServer);
        List<Entity> files = new ArrayList<>();
        for (String name : ODD_NAMES) {
            files.add(local(name, prefix + name));
        }
        for (String other : List.of("aXtxt", "a.txt\n", "a.txt.bak", "sub dir/x", "other/a.txt", "a b")) {
            local(other, "");
        }

        List<Long> ids = store.insert(files);

        assertThat(records())
                .extracting(Entity::path)
                .containsExactlyInAnyOrderElementsOf(
                        files.stream().map(Entity::path).toList());
        assertThat(store.retrieve(List.of(ids.get(3))).get(0).path())
                .isEqualTo(files.get(3).path());
        assertThat(proxy.calls.stream().anyMatch(call -> call.decoded().contains("grazer-incoming")))
                .isEqualTo(needsMove);
    }

    @Test
    void aRegisteredFileGetsItsTypeAndItsReferencesInBothDirections() throws IOException {
        register("/mnt/data");
        Entity image = childOf(sample, local("raw/a.tif", "/raw/a.tif")).setId(-1L);
        image.properties().add(use(sample, -2));

        List<Long> ids =
                store.insert(List.of(image, record(sample, use(sample, -1)).setId(-2L)));

        assertThat(records())
                .extracting(it -> valuesOf(it).get(0))
                .containsExactly(value(ids.get(1)), value(ids.get(0)));
    }

    @Test
    void manyFilesTakeFewRequestsAndALostAnswerNoSecondFile() throws IOException {
        register("/mnt/data");
        List<Entity> files = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            files.add(local("run/image_" + i + ".tif", "/data/run/image_" + i + ".tif"));
        }
        AtomicInteger inserts = new AtomicInteger();
        proxy.behave(call -> {
            Reply reply = strict.apply(call);
            return call.isInsert() && inserts.incrementAndGet() == 1 ? FaultyProxy.DROP : reply;
        });

        assertThat(store.insert(files)).hasSize(300).doesNotHaveDuplicates();
        assertThat(proxy.calls)
                .hasSizeLessThan(25)
                .allMatch(call -> call.address().length() < 4000);
    }

    @Test
    void aFileThatTheServerDoesNotSeeIsRefusedAndAFolderThatItMayNotReadStopsTheWrite() throws IOException {
        register("/mnt/data");
        Entity gone = local("gone", "/data/gone");
        strict.mount(folder.resolve("empty"), "/mnt/data");

        assertThatThrownBy(() -> store.insert(List.of(gone)))
                .isInstanceOf(RefusedEntitiesException.class)
                .hasMessageContainingAll("\"/mnt/data/gone\"", "--register-files");
        strict.mount(folder, "/allowed");
        assertThatThrownBy(() -> store.insert(List.of(gone)))
                .isNotInstanceOf(RefusedEntitiesException.class)
                .hasMessageContainingAll("/mnt/data", "403");
    }

    @Test
    void contentsAreUploadedOnceAndByAnUpdateOnlyIfItAsks() throws IOException {
        send(FileTransfer.of(true, null));
        Entity first = local("a b", "/Ärger/a b");
        Entity second = local("b", "/b");
        AtomicInteger inserts = new AtomicInteger();
        proxy.behave(call -> call.isInsert() && inserts.incrementAndGet() == 1
                ? call.forwardAnd(FaultyProxy.DROP)
                : strict.apply(call));

        List<Long> ids = store.insert(List.of(first, second));
        Path changed = Files.writeString(folder.resolve("data/b"), "changed");
        store.update(List.of(
                first.setId(ids.get(0)),
                second.setId(ids.get(1)).setFile(changed.toString()).setChecksum("")));

        assertThat(download("/%C3%84rger/a%20b")).isEqualTo("content of /Ärger/a b");
        assertThat(download("/b")).isEqualTo("changed");
        assertThat(proxy.calls)
                .filteredOn(call -> call.body().contains("content of /Ärger"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "/data/raw/a, '', '', data/raw/a",
        "/raw/a, '', '', data/raw/a",
        "/archive/raw/a, /data, archive, data/raw/a",
        "/a, /data/raw, '', data/raw/a",
        "/a, /data/raw/, '', data/raw/a",
        "/x_a, /data/raw/, /x_, data/raw/a",
        "/data/other/a, '', '',",
        "/data/../secret, '', '',",
        "/secret, '', '',",
        "/data/raw, '', '',"
    })
    void aPathLeadsToItsFileAndNeverOutOfTheDataFolder(String path, String removed, String added, String expected) {
        grazer.file("data/raw/a", "").file("data/a", "").file("secret", "");
        FileTransfer transfer =
                FileTransfer.NONE.from(List.of(folder.resolve("data").toString()), removed, added);

        assertThat(transfer.locate(file(path)).orElse(null))
                .isEqualTo(expected == null ? null : folder.resolve(expected));
    }

    @Test
    void aLargeFileArrivesWholeOrIsRefusedBeforeItIsSent() throws IOException {
        reopen(server.url());
        byte[] bytes = new byte[30 << 20];
        new Random(1).nextBytes(bytes);
        String local = Files.write(folder.resolve("large"), bytes).toString();

        assertThat(store.retrieve(store.insert(
                                List.of(file("/large").setFile(local).setChecksum(""))))
                        .get(0)
                        .size())
                .isEqualTo(bytes.length);

        System.setProperty("grazer.limit.upload-bytes", "1000000");
        try {
            assertThatThrownBy(() ->
                            store.insert(List.of(file("/again").setFile(local).setChecksum(""))))
                    .isInstanceOf(RefusedEntitiesException.class)
                    .hasMessageContainingAll("/again", "413");
        } finally {
            System.clearProperty("grazer.limit.upload-bytes");
        }
    }

    @Test
    void aFileThatCannotBeReadOrChangesOnTheWayIsRefused() throws IOException {
        send(FileTransfer.of(true, null));
        Entity shrinking = local("a", "/a");
        assertThatThrownBy(() -> store.insert(List.of(
                        file("/b").setFile(folder.resolve("b").toString()).setChecksum(""))))
                .isInstanceOf(RefusedEntitiesException.class)
                .hasMessageContaining("cannot be read");
        // The entities are counted between the measuring and the sending.
        proxy.always(call -> call.decoded().contains("COUNT ENTITY"), call -> {
            grazer.file("data/a", "cut");
            return call.forward();
        });

        assertThatThrownBy(() -> store.insert(List.of(shrinking)))
                .isInstanceOf(RefusedEntitiesException.class)
                .hasMessageContaining("Checksum");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void pathsMatchInAnyLetterCaseWhereTheServerSaysSo(int files) {
        reopen(server.url());
        store.insert(IntStream.range(0, files).mapToObj(i -> file("/Raw/a" + i)).toList());
        List<String> wanted =
                IntStream.range(0, files).mapToObj(i -> "/Raw/A" + i).toList();
        assertThat(store.findFiles(wanted)).isEmpty();

        reopen(proxy.url());

        assertThat(store.findFiles(wanted)).hasSize(files);
        assertThat(store.findFiles(
                        wanted.stream().map(it -> it.replace("Raw", "RAW")).toList()))
                .hasSize(files);
    }
}
