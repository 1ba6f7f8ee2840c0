package dev.grazer.sync;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Entity;
import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.store.Store;
import dev.grazer.sync.pending.ChangeBasis;
import dev.grazer.sync.pending.PendingChange;
import dev.grazer.text.Warnings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds a data model in a transaction that will be undone, and keeps the additions for those who authorise the crawl. */
final class ModelRehearsal {
    private ModelRehearsal() {}

    static List<PendingChange> apply(DataModel model, Store store, Warnings warnings) {
        List<String> names = model.entities().stream().map(Entity::text).toList();
        Map<Long, String> before = new HashMap<>();
        store.findByName(names).forEach(stored -> before.put(stored.id(), PendingChange.versionOf(stored)));
        ModelAdditions.apply(model, store, warnings);
        return store.findByName(names).stream()
                .filter(after -> !PendingChange.versionOf(after).equals(before.get(after.id())))
                .map(after -> new PendingChange(
                        after,
                        after.role().label() + " " + quote(after.text()),
                        before.get(after.id()),
                        PendingChange.MODEL,
                        null,
                        ChangeBasis.NONE))
                .toList();
    }
}
