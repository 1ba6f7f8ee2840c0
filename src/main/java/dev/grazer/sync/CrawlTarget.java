package dev.grazer.sync;

import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;

/** The store that a {@link Crawl} writes to. It is opened for each run, and closed after it. */
public final class CrawlTarget {
    private final StateFolder state;

    private CrawlTarget(StateFolder state) {
        this.state = state;
    }

    /** The embedded store in this folder. The first crawl that writes makes it. */
    public static CrawlTarget embedded(Path folder) {
        return new CrawlTarget(new StateFolder(UserFile.of(folder), ""));
    }

    /** Opens the store to read and query it. The caller closes it. */
    public Store read() {
        return SqliteStore.openToRead(state.folder(), Warnings.IGNORE);
    }

    StateFolder state() {
        return state;
    }

    Store open(boolean writes, Warnings warnings) {
        return writes
                ? SqliteStore.openToWrite(state.folder(), warnings)
                : SqliteStore.openToRehearse(state.folder(), warnings);
    }
}
