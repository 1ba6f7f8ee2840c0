package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;

import dev.grazer.store.Store;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.history.ChangeDescriber;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.sync.pending.Authorization;
import dev.grazer.sync.pending.PendingChange;
import dev.grazer.sync.pending.PendingFile;
import dev.grazer.sync.typed.Batches;
import dev.grazer.text.GrazerException;
import dev.grazer.text.IniFile;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.WholeFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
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
            WholeFiles.writePrivately(
                    file(run), out -> PendingFile.write(out, target, changes.source(), changes::forEach));
            return true;
        } catch (IOException e) {
            warnings.warn(
                    SourceLocation.of(folder.toString()),
                    "the pending changes cannot be saved: " + InputException.reason(e)
                            + "; XDG_STATE_HOME can name another place");
            return false;
        }
    }

    public boolean isWaiting(UUID run) {
        return Files.exists(file(run));
    }

    /** Drops a run that a later one has replaced. One that cannot be removed stays, and does no harm. */
    public void discard(UUID run) {
        file(run).toFile().delete();
    }

    /** The store that the changes of this run were planned for. */
    public StateFolder target(UUID run) {
        return PendingFile.readTarget(existing(run));
    }

    /** Refuses any store but the {@link #target} of the run. */
    public void checkTarget(UUID run, StateFolder given) {
        StateFolder planned = target(run);
        if (!isSameStore(given, planned)) {
            throw new InputException(
                    "the changes of this run were planned for " + planned.describe() + ", not for " + given.describe());
        }
    }

    /** The runs that wait for this store, each with the time at which it was saved. */
    public Map<UUID, Instant> waitingFor(StateFolder store) {
        Map<UUID, Instant> runs = new LinkedHashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jsonl")) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName()).replace(".jsonl", "");
                if (RUN_ID.matcher(name).matches() && waitsFor(file, store)) {
                    runs.put(
                            UUID.fromString(name),
                            Files.getLastModifiedTime(file).toInstant());
                }
            }
        } catch (NoSuchFileException none) {
            return runs;
        } catch (IOException e) {
            throw InputException.unreadable(folder.toString(), e);
        }
        return runs;
    }

    /** Hands over what a run would change of its {@link #target} as that is now, a thousand changes at a time. */
    public void forEachChange(UUID run, Store store, StateFolder state, Consumer<List<EntityChange>> action) {
        store.readTogether(() -> {
            try (Ledger ledger = Ledger.toRead(store, state)) {
                ChangeDescriber describer = new ChangeDescriber(store, ledger);
                List<PendingChange> batch = new ArrayList<>();
                Runnable flush = () -> {
                    action.accept(describer.describe(PendingChange.asTransitions(batch, store)));
                    batch.clear();
                };
                PendingFile.forEachChange(existing(run), change -> {
                    if (batch.add(change) && batch.size() == Batches.WRITE) {
                        flush.run();
                    }
                });
                flush.run();
            }
        });
    }

    private static boolean waitsFor(Path file, StateFolder store) {
        try {
            return isSameStore(store, PendingFile.readTarget(file));
        } catch (InputException damaged) {
            return false;
        }
    }

    private static boolean isSameStore(StateFolder given, StateFolder planned) {
        return given.target().equals(planned.target()) && (!given.target().isEmpty() || isSameFolder(given, planned));
    }

    /** Writes the changes of a run to its {@link #target}. That uses up the id, unless it fails. */
    public AuthorizationReport authorize(UUID run, Store store) {
        return authorize(run, store, target(run));
    }

    /** The same, with the ledger of a server in this folder. */
    public AuthorizationReport authorize(UUID run, Store store, StateFolder state) {
        try (Store.Transaction transaction = store.begin()) {
            Authorization.Done done = Authorization.write(existing(run), store, state);
            transaction.commit();
            Files.deleteIfExists(file(run));
            return new AuthorizationReport(done.inserted(), done.updated(), done.deleted(), done.skipped());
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
