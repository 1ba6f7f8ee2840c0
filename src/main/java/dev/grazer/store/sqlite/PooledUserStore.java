package dev.grazer.store.sqlite;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.store.UserStore;
import dev.grazer.store.UserStore.RecordCount;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The embedded store for one user of a server. */
record PooledUserStore(StorePool pool, String user) implements UserStore {
    @Override
    public <T> T read(Function<Store, T> work) {
        return pool.read(user, store -> work.apply(store.entities()));
    }

    @Override
    public List<Entity> ownShortcuts() {
        return pool.read(user, ServedStore::ownShortcuts);
    }

    @Override
    public List<RecordCount> growth() {
        return pool.read(user, ServedStore::growth);
    }

    @Override
    public void insert(Entity record) {
        write(store -> store.entities().insert(List.of(record)));
    }

    @Override
    public void update(Entity record) {
        write(store -> store.entities().update(List.of(record)));
    }

    @Override
    public void delete(Set<Long> ids) {
        write(store -> {
            if (!store.requiredByOthers(ids).isEmpty()) {
                throw new StoreException("nothing was deleted, because another entity refers to one of these");
            }
            store.delete(ids);
        });
    }

    private void write(Consumer<ServedStore> work) {
        pool.write(user, store -> {
            work.accept(store);
            return store;
        });
    }
}
