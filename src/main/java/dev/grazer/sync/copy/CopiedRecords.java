package dev.grazer.sync.copy;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.UserStore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The Records and Files of a store that go to a server. Users' shortcuts stay, since they would no longer be private. */
record CopiedRecords(Store store) {
    private static final int BATCH = 1_000;

    List<Entity> withIds(List<Long> ids) {
        return store.retrieve(ids);
    }

    void inBatches(Predicate<Entity> wanted, Consumer<List<Entity>> action) {
        List<Entity> batch = new ArrayList<>();
        store.forEachRecord(record -> {
            if (!isShortcut(record) && wanted.test(record) && batch.add(record) && batch.size() == BATCH) {
                action.accept(List.copyOf(batch));
                batch.clear();
            }
        });
        if (!batch.isEmpty()) {
            action.accept(batch);
        }
    }

    private static boolean isShortcut(Entity record) {
        return record.parents().stream().anyMatch(parent -> UserStore.SHORTCUT_TYPE.equalsIgnoreCase(parent.name()));
    }
}
