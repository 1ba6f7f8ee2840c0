package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;

import dev.grazer.store.Store;
import dev.grazer.sync.pending.Authorization;
import dev.grazer.sync.pending.PendingFile;
import dev.grazer.text.GrazerException;
import dev.grazer.text.IniFile;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The folder, private to the user, where pending changes wait under their run ids until they are authorised. */
public final class PendingRuns {
    private static final Pattern RUN_ID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Path folder;

    private PendingRuns(Path folder) {
        this.folder = folder;
    }

    /** Those in {@code $XDG_STATE_HOME/grazer/pending}, by default below {@code ~/.local/state}. */
    public static PendingRuns of(Map<String, String> environment) {
        Path state = Path.of(environment.getOrDefault("XDG_STATE_HOME", ""));
        if (!state.isAbsolute()) {
            Path home = IniFile.expandHome("~", environment);
            state = (home.isAbsolute() ? home : Path.of(System.getProperty("user.home"))).resolve(".local/state");
        }
        return new PendingRuns(state.resolve("grazer/pending"));
    }

    /** Reads a run id as it was printed. Since it names a file, nothing else is taken. */
    public static UUID parseId(String text) {
        if (!RUN_ID.matcher(text).matches()) {
            throw new InputException(quote(text) + " is no run id; a crawl that leaves changes pending prints one");
        }
        return UUID.fromString(text);
    }

    /**
     * Saves all of the changes or none, and tells which. A failure is a warning, since the next crawl finds them again.
     */
    boolean save(UUID run, StateFolder target, HeldChanges changes, Warnings warnings) {
        try {
            makePrivateFolder();
            WholeFiles.writePrivately(file(run), out -> PendingFile.write(out, target, changes));
            return true;
        } catch (IOException e) {
            warnings.warn(
                    SourceLocation.of(folder.toString()),
                    "the pending changes cannot be saved: " + InputException.reason(e)
                            + "; XDG_STATE_HOME can name another place");
            return false;
        }
    }

    /** The store that the changes of this run were planned for. */
    public StateFolder target(UUID run) {
        return PendingFile.readTarget(existing(run));
    }

    /** Refuses any store but the {@link #target} of the run. */
    public void checkTarget(UUID run, StateFolder given) {
        StateFolder planned = target(run);
        if (!given.target().equals(planned.target()) || (given.target().isEmpty() && !isSameFolder(given, planned))) {
            throw new InputException(
                    "the changes of this run were planned for " + describe(planned) + ", not for " + describe(given));
        }
    }

    /** Writes the changes of a run to its {@link #target}. That uses up the id, unless it fails. */
    public AuthorizationReport authorize(UUID run, Store store) {
        try (Store.Transaction transaction = store.begin()) {
            AuthorizationReport report = Authorization.write(existing(run), store);
            transaction.commit();
            Files.deleteIfExists(file(run));
            return report;
        } catch (IOException e) {
            throw new GrazerException(
                    file(run) + ": the changes were written, but this file cannot be removed: "
                            + InputException.reason(e),
                    e);
        }
    }

    private static boolean isSameFolder(StateFolder given, StateFolder planned) {
        try {
            return Files.isSameFile(
                    given.folder().path().toAbsolutePath().normalize(),
                    planned.folder().path());
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    private static String describe(StateFolder store) {
        return store.target().isEmpty() ? "the store in " + store.folder().shown() : "the server " + store.target();
    }

    private void makePrivateFolder() throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(folder);
            return;
        }
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
        Files.setPosixFilePermissions(folder, ownerOnly);
    }

    private Path existing(UUID run) {
        if (Files.notExists(file(run))) {
            throw new InputException("no changes are pending under the run id " + run + " in " + folder
                    + "; they were authorised already, or another user ran the crawl");
        }
        return file(run);
    }

    private Path file(UUID run) {
        return folder.resolve(run + ".jsonl");
    }
}
