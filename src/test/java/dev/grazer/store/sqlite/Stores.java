package dev.grazer.store.sqlite;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens embedded stores for tests. Messages call the folder "lab". */
public final class Stores {
    private Stores() {}

    public static Store write(Path folder) {
        return SqliteStore.openToWrite(lab(folder), Warnings.IGNORE);
    }

    static Store read(Path folder) {
        return SqliteStore.openToRead(lab(folder), Warnings.IGNORE);
    }

    static Store rehearse(Path folder) {
        return SqliteStore.openToRehearse(lab(folder), Warnings.IGNORE);
    }

    /** A connection that goes round the store. */
    static Database raw(Path folder) {
        return Database.open(folder.resolve(StoreFolder.DATABASE).toUri().toString(), new StoreFaults("raw"));
    }

    static UserFile lab(Path folder) {
        return new UserFile(folder, "lab");
    }

    static List<String> paths(Store store) {
        List<Entity> files = new ArrayList<>();
        store.forEachRecord(files::add);
        return files.stream().map(Entity::path).toList();
    }

    static List<String> paths(Path folder) {
        try (Store store = read(folder)) {
            return paths(store);
        }
    }
}
