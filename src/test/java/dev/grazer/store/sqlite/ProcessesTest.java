package dev.grazer.store.sqlite;

import static dev.grazer.entity.Entities.file;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Slow;
import dev.grazer.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Slow
class ProcessesTest {
    @TempDir
    Path folder;

    @Test
    void processesThatMakeTheSameStoreAtOnceAllSucceed() throws IOException {
        Path fresh = folder.resolve("new/store");
        try (OtherProcess one = new OtherProcess(fresh);
                OtherProcess two = new OtherProcess(fresh)) {
            assertThat(List.of(one.ask("warm up"), two.ask("warm up"))).containsOnly("done");

            one.send("open to write\n/one");
            two.send("open to write\n/two");
            try (Store store = Stores.write(fresh)) {
                store.insert(List.of(file("/three")));
            }

            assertThat(List.of(one.answer(), one.answer(), two.answer(), two.answer()))
                    .containsOnly("done");
        }
        assertThat(Stores.paths(fresh)).containsExactlyInAnyOrder("/one", "/two", "/three");
    }

    @Test
    void aKilledWriterLosesNothingCommittedAndLeavesNothingElse() throws IOException {
        try (OtherProcess writer = new OtherProcess(folder)) {
            assertThat(List.of(writer.ask("open to write"), writer.ask("/kept"), writer.ask("half a crawl")))
                    .containsOnly("done");
            assertThat(Files.size(folder.resolve("store.sqlite-wal"))).isGreaterThan(100_000);
            assertThat(Stores.paths(folder)).containsExactly("/kept");
        }

        try (Store store = Stores.write(folder)) {
            store.insert(List.of(file("/next")));
            assertThat(Stores.paths(store)).containsExactly("/kept", "/next");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyStoreCanBeReadAndSaysWhyItCannotBeWritten() throws IOException {
        Path database = folder.resolve("store.sqlite");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
        // Permissions bind root only once it has given up this capability.
        String[] bound = Files.isWritable(folder)
                ? new String[] {"setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"}
                : new String[0];
        try (OtherProcess user = new OtherProcess(folder, bound)) {
            assertThat(user.ask("open to write"))
                    .isEqualTo("lab/store.sqlite: the store cannot be made: permission denied");

            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
            try (Store store = Stores.write(folder)) {
                store.insert(List.of(file("/a")));
            }
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));

            assertThat(user.ask("open to write")).endsWith("cannot be written: it or its folder is read-only");
            assertThat(List.of(user.ask("open to read"), user.ask("list"))).containsExactly("done", "[/a]");
            Files.setLastModifiedTime(database, FileTime.fromMillis(0));
            assertThat(user.ask("list")).endsWith("another user wrote to the store while it was read; try again");

            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
            Files.setPosixFilePermissions(database, PosixFilePermissions.fromString("r--r--r--"));

            assertThat(user.ask("open to write")).endsWith("read-only");
            assertThat(List.of(user.ask("open to read"), user.ask("list"))).containsExactly("done", "[/a]");
            assertThat(folder.toFile().list()).containsExactly("store.sqlite");
        }
    }
}
