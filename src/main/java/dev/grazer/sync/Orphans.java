package dev.grazer.sync;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.StateFile;
import dev.grazer.sync.skip.UnitStateCodec;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the records whose source is gone. The store knows only the file that an entity last changed with, and a server
 * not even that, so the state of the crawls supplies the others.
 */
public final class Orphans {
    private final Map<String, Boolean> exists = new HashMap<>();
    private final Set<Long> sourced = new HashSet<>();
    private final Map<Long, String> lostFiles = new HashMap<>();

    private Orphans(StateFolder state) {
        if (StateFile.isIn(state.folder())) {
            try (StateFile file = state.open()) {
                file.forEachUnit(unit ->
                        UnitStateCodec.decode(unit).claims().forEach(claim -> note(claim.entity(), claim.file())));
                file.formerSources().forEach(source -> note(source.entity(), source.file()));
            }
        }
    }

    /** Hands over each crawled Record and File none of whose source files exists, with one of these as its origin. */
    public static void forEach(Store store, StateFolder state, Consumer<Entity> action) {
        Orphans orphans = new Orphans(state);
        store.forEachRecord(entity -> {
            Origin origin = entity.origin();
            String file = origin != null ? origin.file() : orphans.lostFiles.get(entity.id());
            if (file != null && !orphans.sourced.contains(entity.id()) && !orphans.exists(file)) {
                action.accept(origin != null ? entity : entity.setOrigin(new Origin(file, "")));
            }
        });
    }

    private void note(long entity, String file) {
        if (exists(file)) {
            sourced.add(entity);
        } else {
            lostFiles.putIfAbsent(entity, file);
        }
    }

    private boolean exists(String file) {
        return exists.computeIfAbsent(file, Orphans::mayExist);
    }

    /** A file counts as there unless it is known not to be. A member of an archive is there if the archive is. */
    private static boolean mayExist(String file) {
        try {
            return file.indexOf(0xFFFD) >= 0 || !Files.notExists(Path.of(file));
        } catch (InvalidPathException cannotTell) {
            return true;
        }
    }
}
