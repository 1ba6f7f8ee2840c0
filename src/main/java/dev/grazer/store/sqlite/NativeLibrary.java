package dev.grazer.store.sqlite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Loads SQLite itself. Left alone, the driver starts a process to learn what system this is, unpacks the library twice
 * to compare the copies, and leaves one behind whenever Grazer is killed. On the usual Linux systems this spares it
 * that.
 */
final class NativeLibrary {
    private static final String FOLDER_PROPERTY = "org.sqlite.lib.path";
    private static final String FILE = "libsqlitejdbc.so";
    private static final Map<String, String> MACHINES = Map.of("amd64", "x86_64", "aarch64", "aarch64");

    private static boolean loaded;

    private NativeLibrary() {}

    static synchronized void load(StoreFaults failures) {
        if (loaded) {
            return;
        }
        try {
            String machine = MACHINES.get(System.getProperty("os.arch"));
            if (machine != null && isLinuxWithGlibc(machine) && System.getProperty(FOLDER_PROPERTY) == null) {
                loadCopyOf("/org/sqlite/native/Linux/" + machine + "/" + FILE);
            }
            loaded = SQLiteJDBCLoader.initialize();
        } catch (Exception | UnsatisfiedLinkError e) {
            throw failures.of(
                    "SQLite cannot be started from " + temporaryFolder() + ", which must have room and allow programs"
                            + " to run; name another folder with JAVA_OPTS=-Dorg.sqlite.tmpdir=FOLDER",
                    e);
        }
    }

    private static void loadCopyOf(String resource) throws Exception {
        Path folder = Files.createTempDirectory(temporaryFolder(), "grazer");
        try {
            unpack(resource, folder.resolve(FILE));
            System.setProperty(FOLDER_PROPERTY, folder.toString());
            SQLiteJDBCLoader.initialize();
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
            Files.deleteIfExists(folder.resolve(FILE));
            Files.delete(folder);
        }
    }

    private static void unpack(String resource, Path copy) throws IOException {
        try (InputStream library = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
            if (library != null) {
                Files.copy(library, copy);
            }
        }
    }

    private static boolean isLinuxWithGlibc(String machine) {
        return "Linux".equals(System.getProperty("os.name"))
                && !Files.exists(Path.of("/lib/ld-musl-" + machine + ".so.1"));
    }

    private static Path temporaryFolder() {
        return Path.of(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
    }
}
