package dev.grazer.web.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Role;
import dev.grazer.store.FileContents.Upload;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.wire.WireEntity;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the entities of a write into what the store takes, and notes each fault on what was sent. It writes nothing. */
final class Checks {
    private final WriteOptions options;
    private final Catalog catalog;

    private Checks(WriteOptions options, Catalog catalog) {
        this.options = options;
        this.catalog = catalog;
    }

    /** The drafts are fit to be written only if nothing that was sent has an error afterwards. */
    static List<SubmittedEntity> run(
            List<WireEntity> sent, Map<String, Upload> uploads, WriteOptions options, ServedStore store) {
        Catalog catalog = new Catalog(store.entities());
        Checks checks = new Checks(options, catalog);
        List<SubmittedEntity> drafts = checks.draft(sent);
        checks.checkNames(drafts);
        drafts.forEach(checks::addParents);
        FileChecks.run(drafts, uploads, store.entities());

        // Each step needs the one before it to be done for all, since entities may point to later ones.
        PropertyInheritance heredity = new PropertyInheritance(drafts, catalog);
        SubmissionTyping typing = new SubmissionTyping(catalog, new References(drafts, catalog, store));
        heredity.parentsFirst().forEach(typing::addDatatype);
        drafts.forEach(typing::addValues);
        heredity.parentsFirst().forEach(heredity::copyProperties);
        drafts.forEach(draft -> heredity.checkObligatory(draft, options));
        drafts.forEach(KeptOrigins::carryOver);
        return drafts;
    }

    private List<SubmittedEntity> draft(List<WireEntity> sent) {
        if (options.isUpdate()) {
            catalog.loadIds(sent.stream().map(it -> it.entity().id()).filter(Objects::nonNull));
        }
        List<SubmittedEntity> drafts = new ArrayList<>();
        for (WireEntity one : sent) {
            try {
                if (one.isQueryTemplate()) {
                    throw new UnqualifiedException(
                            "This server keeps no query templates. Save the query as a shortcut on its web page.");
                }
                SubmittedEntity draft =
                        options.isUpdate() ? toUpdate(one) : toInsert(one, Long.MIN_VALUE + drafts.size());
                if (!catalog.add(draft)) {
                    throw new UnqualifiedException("Another entity of this request has the same id.");
                }
                drafts.add(draft);
            } catch (UnqualifiedException fault) {
                one.messages().add(fault.error());
            }
        }
        return drafts;
    }

    private static SubmittedEntity toInsert(WireEntity sent, long spareId) {
        long id = Objects.requireNonNullElse(sent.entity().id(), spareId);
        if (!sent.hasRole()) {
            throw new UnqualifiedException("Entity has no role.");
        }
        if (id >= 0) {
            throw new UnqualifiedException("An entity that is to be inserted has a negative id, or none.");
        }
        return new SubmittedEntity(sent, id, null);
    }

    private SubmittedEntity toUpdate(WireEntity sent) {
        Entity stored = catalog.require(sent.entity().id(), null, Errors.DOES_NOT_EXIST);
        if (ServedStore.isBuiltIn(Catalog.idOf(stored))) {
            throw new UnqualifiedException(Errors.BUILT_IN);
        }
        if (sent.hasRole() && sent.entity().role() != stored.role()) {
            throw new UnqualifiedException("Entity is a " + stored.role().label() + ", and a role cannot change.");
        }
        return new SubmittedEntity(sent, Catalog.idOf(stored), stored);
    }

    private void checkNames(List<SubmittedEntity> drafts) {
        if (options.uniqueNames()) {
            catalog.loadNames(drafts.stream().map(it -> it.entity().name()).filter(Objects::nonNull));
        }
        for (SubmittedEntity draft : drafts) {
            String name = draft.entity().name();
            if (name == null && SubmissionTyping.isDefinition(draft.entity())) {
                draft.tell(Errors.other("Entity has no name."));
            } else if (name != null
                    && options.uniqueNames()
                    && catalog.named(name).size() > 1) {
                draft.tell(Errors.NAME_NOT_UNIQUE);
            }
        }
    }

    private void addParents(SubmittedEntity draft) {
        List<Parent> parents = draft.sent().entity().parents();
        if (parents.isEmpty() && draft.entity().role() == Role.RECORD) {
            draft.tell(Errors.other("Entity has no parents."));
        }
        for (int i = 0; i < parents.size(); i++) {
            Parent given = parents.get(i);
            draft.checkParent(i, () -> {
                Entity parent = catalog.require(given.id(), given.name(), Errors.DOES_NOT_EXIST);
                draft.entity().parents().add(new Parent(parent.id(), parent.name(), given.inheritance()));
            });
        }
    }
}
