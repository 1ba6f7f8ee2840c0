package dev.grazer.sync.validate;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Role;
import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.sync.intake.TypedValues;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Kind;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Checks scanned records against a data model, and needs neither stored records nor identifiables. It finds every
 * mistake, and not only the first.
 */
public final class RecordValidator implements ScanListener {
    /** After so many, the rest are only counted. */
    private static final int MOST_KEPT = 100;

    /** A reference, which can be checked only once its target has come. */
    private record Link(RecordKey target, Definition property) {}

    private final DefinitionCache model;
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Map<RecordKey, Kind> kinds = new HashMap<>();
    private final Map<Link, String> links = new LinkedHashMap<>();
    private final MissingObligations obligations = new MissingObligations();
    private final Set<String> unknownNames = new HashSet<>();
    private long notKept;

    private RecordValidator(DefinitionCache model) {
        this.model = model;
    }

    /** The model goes into a store that does not exist, which resolves its names and inheritance. */
    public static RecordValidator of(UserFile modelFile, Warnings warnings) {
        try (Store store =
                SqliteStore.openToRehearse(modelFile.sibling(UUID.randomUUID().toString()), warnings)) {
            Store.Transaction neverCommitted = store.begin();
            try (neverCommitted) {
                ModelAdditions.apply(DataModel.read(modelFile, store, warnings), store, warnings);
                return new RecordValidator(new DefinitionCache(store.definitions()));
            }
        }
    }

    @Override
    public void records(List<ScannedRecord> finished) {
        finished.forEach(this::check);
    }

    @Override
    public void unitFailed(Unit unit, InputException fault) {
        throw fault;
    }

    private void check(ScannedRecord record) {
        List<Definition> parents = new ArrayList<>();
        for (Value parent : record.parents()) {
            Definition type = model.type(parent);
            if (type != null) {
                parents.add(type);
            } else if (parent instanceof TextValue) {
                noteUnknown(record, "record type", parent.text(), model.typeNames());
            }
        }
        boolean isStored = record.id() != null && record.id() >= 0;
        if (!isStored
                && (record.role() == Role.FILE
                        ? record.path() == null
                        : record.parents().isEmpty())) {
            note(placeOf(record) + (record.role() == Role.FILE ? "has no path" : "has no parent"));
        }
        Kind kind = model.kind(record.role(), parents);
        if (!isStored && parents.size() == record.parents().size()) {
            kinds.put(record.key(), kind);
        }
        List<Definition> present = new ArrayList<>();
        for (ScannedProperty property : record.properties()) {
            Definition definition = model.property(property.name());
            if (definition == null) {
                noteUnknown(record, "property", property.name(), model.propertyNames());
            } else {
                present.add(definition);
                checkValue(record, definition, property.value());
            }
        }
        if (!isStored) {
            obligations.note(record, kind, present, () -> placeOf(record));
        }
    }

    private void checkValue(ScannedRecord record, Definition property, Value value) {
        try {
            Datatype datatype = property.datatype();
            for (Value item : value instanceof ListValue list ? list.items() : List.of(value)) {
                if (!item.isNull() && TypedValues.convert(item, datatype) instanceof RecordKey target) {
                    links.computeIfAbsent(new Link(target, property), first -> placeOf(record));
                }
            }
        } catch (InputException e) {
            note(placeOf(record) + quote(property.name()) + ": " + e.problem());
        }
    }

    /** Call after the last record. Each mistake is one line that starts with its data file. */
    public List<String> mistakes() {
        links.forEach((link, place) -> {
            Kind target = kinds.get(link.target());
            Datatype wanted = link.property().datatype().asSingle();
            if (target != null && !target.fits(wanted)) {
                note(place + quote(link.property().name()) + " must refer to a " + quote(wanted.element())
                        + ", not to a " + quote(target.label()));
            }
        });
        obligations.forEachMissing(this::note);
        List<String> all = new ArrayList<>(mistakes);
        if (notKept > 0) {
            all.add("and " + Messages.count(notKept, "more mistake"));
        }
        return all;
    }

    /** One line for each name, however many records have it. */
    private void noteUnknown(ScannedRecord record, String what, String name, List<String> known) {
        if (unknownNames.add(what + Names.fold(name))) {
            note(placeOf(record) + "the data model lacks the " + what + " " + quote(name)
                    + Messages.didYouMean(name, known));
        }
    }

    private void note(String mistake) {
        if (mistakes.size() < MOST_KEPT) {
            mistakes.add(mistake);
        } else {
            notKept++;
        }
    }

    private static String placeOf(ScannedRecord record) {
        String type = record.parents().isEmpty()
                ? record.role().label()
                : record.parents().get(0).text();
        return record.origin().file() + ": " + type
                + (record.name().isNull() ? "" : " " + quote(record.name().text()))
                + (record.element().isEmpty() ? "" : " (" + record.element() + ")") + ": ";
    }
}
