package dev.grazer.service;

import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.text.Digest;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** The store that the service writes to. The sources take turns with it. */
public final class Target implements AutoCloseable {
    private final Function<CamelContext, Store> opener;
    private final StateFolder state;
    private final Lock turn = new ReentrantLock(true);
    private @Nullable Store store;

    /** The opener is asked when the store is first needed, and again after each failure. */
    public Target(Function<CamelContext, Store> opener, StateFolder state) {
        this.opener = opener;
        this.state = state;
    }

    public StateFolder state() {
        return state;
    }

    /** The store stays open, since opening one checks all of it, or logs in. */
    public <T> T use(CamelContext context, Function<Store, T> work) {
        turn.lock();
        try {
            if (store == null) {
                store = opener.apply(context);
            }
            return work.apply(store);
        } catch (StoreException e) {
            close();
            throw e;
        } finally {
            turn.unlock();
        }
    }

    /** A file of the service's own in the state folder, apart from those for other targets. */
    Path ownFile(String subject, String extension) {
        String name =
                Long.toHexString(new Digest().add(state.target()).add(subject).value());
        return state.folder().path().resolve("run").resolve(name + extension);
    }

    @Override
    public void close() {
        Store open = store;
        store = null;
        if (open != null) {
            open.close();
        }
    }
}
