package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.Claim;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.claims.FormatOneClaims;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.sync.skip.SourceFolders;
import dev.grazer.sync.typed.Batches;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds the entities that no source claims any more, and those whose files are all gone although no crawl has seen
 * that yet.
 */
public final class Orphans {
    private final Map<String, Boolean> gone = new HashMap<>();
    private final Map<Long, String> unitPaths = new HashMap<>();
    private final Map<Long, SourceFolders> folders = new HashMap<>();
    private final List<String> unreachable = new ArrayList<>();

    /** Each with a file that it came from. */
    private final SortedMap<Long, String> orphans = new TreeMap<>();

    private long lastClaimed;

    private Orphans(Ledger ledger) {
        ledger.sources().all().forEach(source -> note(source, ledger));
        ledger.claims().forEach(this::note);
        ledger.stale().forEach(entry -> {
            if (entry.isOrphan() && folders.containsKey(entry.source())) {
                orphans.put(
                        entry.entity(),
                        requireNonNull(folders.get(entry.source()))
                                .absolute(entry.place().file()));
            }
        });
    }

    /**
     * Hands over each such Record and File, with one of its files as its origin.
     *
     * @return a message for each data folder that cannot be reached; the files in it count as there
     */
    public static List<String> forEach(Store store, StateFolder state, Consumer<Entity> action, Warnings warnings) {
        return new StoreHistory(store, state).read(ledger -> {
            Orphans found;
            if (ledger.awaitsClaims()) {
                try (Ledger derived = Ledger.inMemory(store, state)) {
                    FormatOneClaims.derive(store, ledger, derived, state, warnings);
                    found = new Orphans(derived);
                }
            } else {
                found = new Orphans(ledger);
            }
            Batches.read(
                    found.orphans.keySet(),
                    store::retrieve,
                    entity -> action.accept(
                            entity.origin() != null
                                    ? entity
                                    : entity.setOrigin(
                                            new Origin(requireNonNull(found.orphans.get(entity.id())), ""))));
            return found.unreachable;
        });
    }

    private void note(SourceRow source, Ledger ledger) {
        if (SourceFolders.isHandedOver(source)) {
            return;
        }
        boolean isWaiting = FormatOneClaims.isWaiting(source);
        SourceFolders own = SourceFolders.of(source);
        Map<Long, String> paths = new HashMap<>();
        ledger.units()
                .forEachPage(
                        source.id(),
                        rows -> rows.forEach(
                                row -> paths.put(row.id(), isWaiting ? row.path() : own.absolute(row.path()))));
        List<String> problems = source.folders().stream()
                .filter(folder -> !folder.isEmpty() && !paths.isEmpty())
                .flatMap(folder ->
                        problemOf(folder, paths.size() > source.folders().size()).stream())
                .toList();
        unreachable.addAll(problems);
        folders.put(source.id(), own);
        if (problems.isEmpty()) {
            unitPaths.putAll(paths);
        }
    }

    private static Optional<String> problemOf(String folder, boolean heldData) {
        try {
            return SourceFolders.isEmpty(Path.of(folder)) && heldData
                    ? Optional.of(folder + ": is empty, but held data before; is its share mounted?")
                    : Optional.empty();
        } catch (InputException unreadable) {
            return Optional.of(unreadable.getMessage() + "; is its share mounted?");
        }
    }

    /** The claims of one entity come one after another. */
    private void note(Claim claim) {
        long entity = claim.head().entity();
        String unit = unitPaths.get(claim.head().unit());
        if (unit == null || !gone.computeIfAbsent(unit + claim.file(), Orphans::isGone)) {
            orphans.remove(entity);
            lastClaimed = entity;
        } else if (entity != lastClaimed) {
            orphans.putIfAbsent(entity, unit + claim.file());
        }
    }

    /** A file counts as there unless it is known not to be: inside an archive that is, or behind a broken link. */
    private static boolean isGone(String file) {
        try {
            Path path = Path.of(file);
            return file.indexOf(0xFFFD) < 0
                    && Files.notExists(path)
                    && Stream.iterate(path, Objects::nonNull, Path::getParent)
                            .noneMatch(step -> Files.isSymbolicLink(step) && !Files.exists(step));
        } catch (InvalidPathException cannotTell) {
            return false;
        }
    }
}
