package dev.grazer.cli;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.StoreException;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The store of a first crawl, which is made only once that crawl has passed its checks. Until then an empty stand-in
 * answers, and takes the data model. A crawl checks everything before it writes a record, so that is the sign.
 */
final class CrawlStore implements Store {
    private final Store standIn;
    private final Supplier<Store> maker;
    private final int builtInDefinitions;
    private final List<Consumer<Store>> modelWrites = new ArrayList<>();
    private @Nullable Made made;

    private record Made(Store store, Transaction transaction) {}

    /** Another writer made the store and filled it in the meantime. Nothing was written, and the crawl can run again. */
    static final class Overtaken extends StoreException {
        Overtaken() {
            super("another command has made the store during this crawl, which wrote nothing; crawl again");
        }
    }

    CrawlStore(Store standIn, Supplier<Store> maker) {
        this.standIn = standIn;
        this.maker = maker;
        this.builtInDefinitions = standIn.definitions().size();
    }

    /** The store itself if it is there. */
    static Store open(StoreOptions target, Terminal terminal) {
        try {
            target.openToRead(terminal).close();
        } catch (StoreException missingOrUnusable) {
            // One that is unusable is refused here again.
            return new CrawlStore(target.openToRehearse(terminal), () -> target.openToWrite(terminal));
        }
        return target.openToWrite(terminal);
    }

    @Override
    public List<Entity> definitions() {
        return current().definitions();
    }

    @Override
    public List<Entity> retrieve(Collection<Long> ids) {
        return current().retrieve(ids);
    }

    @Override
    public List<Entity> findByName(Collection<String> names) {
        return current().findByName(names);
    }

    @Override
    public List<Entity> findByName(long typeId, Collection<String> names) {
        return current().findByName(typeId, names);
    }

    @Override
    public List<Entity> findFiles(Collection<String> paths) {
        return current().findFiles(paths);
    }

    @Override
    public List<Entity> findRecords(long typeId, Entity propertyDefinition, Collection<Value> values) {
        return current().findRecords(typeId, propertyDefinition, values);
    }

    @Override
    public void forEachRecord(Consumer<Entity> action) {
        current().forEachRecord(action);
    }

    @Override
    public List<Long> insert(List<Entity> entities) {
        if (made != null || !holdsDefinitions(entities)) {
            return make().store().insert(entities);
        }
        List<Long> ids = standIn.insert(entities);
        modelWrites.add(store -> {
            if (!store.insert(entities).equals(ids)) {
                throw new Overtaken();
            }
        });
        return ids;
    }

    @Override
    public void update(List<Entity> entities) {
        if (made != null || !holdsDefinitions(entities)) {
            make().store().update(entities);
        } else {
            standIn.update(entities);
            modelWrites.add(store -> store.update(entities));
        }
    }

    /** There is one transaction: that of the crawl. */
    @Override
    public Transaction begin() {
        return new Transaction() {
            @Override
            public void commit() {
                make().transaction().commit();
            }

            @Override
            public void close() {
                if (made != null) {
                    made.transaction().close();
                }
            }
        };
    }

    @Override
    public void close() {
        current().close();
    }

    private Store current() {
        return made == null ? standIn : made.store();
    }

    private Made make() {
        if (made == null) {
            standIn.close();
            Store store = maker.get();
            try {
                made = new Made(store, store.begin());
            } catch (RuntimeException cannotBegin) {
                store.close();
                throw cannotBegin;
            }
            requireEmpty(store);
            modelWrites.forEach(write -> write.accept(store));
        }
        return made;
    }

    private void requireEmpty(Store store) {
        if (store.definitions().size() != builtInDefinitions) {
            throw new Overtaken();
        }
        store.forEachRecord(record -> {
            throw new Overtaken();
        });
    }

    private static boolean holdsDefinitions(List<Entity> entities) {
        return entities.stream()
                .anyMatch(entity -> entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY);
    }
}
