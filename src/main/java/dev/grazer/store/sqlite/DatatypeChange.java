package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.store.sqlite.StoredDefinitions.Definition;
import dev.grazer.text.Messages;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Converts the stored values of the Properties whose datatype an update has changed. Left in the old type, they would
 * not be found again, and the next crawl would insert their records a second time.
 */
final class DatatypeChange {
    private static final int ENTITIES_AT_ONCE = 5_000;

    private final Documents documents;
    private final StoredDefinitions before;
    private final StoredDefinitions after;

    /** Starts from the data model as it was before an update that has just been written. */
    DatatypeChange(Documents documents, StoredDefinitions before) {
        this.documents = documents;
        this.before = before;
        this.after = documents.definitions();
    }

    /** Converts in every entity but the updated ones, or throws a {@link Refusal} after converting in some. */
    void apply(List<Entity> updated, IndexSearch search, DocumentSaver writer) {
        Set<Long> done = updated.stream().map(Entity::id).collect(Collectors.toSet());
        List<Long> users = done.stream()
                .filter(this::hasChanged)
                .flatMap(property -> search.usersOf(property).stream())
                .filter(user -> !done.contains(user))
                .distinct()
                .toList();
        for (int from = 0; from < users.size(); from += ENTITIES_AT_ONCE) {
            List<Document> some =
                    documents.withIds(users.subList(from, Math.min(users.size(), from + ENTITIES_AT_ONCE)));
            try {
                writer.update(some.stream().map(this::retyped).toList(), before, true);
            } catch (Refusal refusal) {
                throw new Refusal("a datatype cannot change unless all stored values fit the new one", refusal);
            }
        }
    }

    private boolean hasChanged(long id) {
        Definition old = before.find(id);
        return old != null && !old.datatype().equals(after.get(id).datatype());
    }

    private Entity retyped(Document document) {
        return documents.show(document.withUses(document.uses().stream()
                .map(use -> hasChanged(use.property()) ? retyped(use, document) : use)
                .toList()));
    }

    private Use retyped(Use use, Document document) {
        Datatype old = before.get(use.property()).datatype();
        Definition definition = after.get(use.property());
        Meaning own = use.overrides();
        if (own.datatype() != null && !own.datatype().element().equals(old.element())) {
            return use;
        }
        if (old.isReference()
                && !definition.datatype().isReference()
                && !use.value().isNull()) {
            throw new Refusal(
                    documents.show(document),
                    use.origins(),
                    "its property " + Messages.quote(definition.name()) + " holds a reference");
        }
        Datatype datatype = own.datatype() == null
                ? null
                : new Datatype(definition.datatype().element(), own.datatype().isList());
        return use.withOverrides(new Meaning(datatype, own.unit(), own.description()));
    }
}
