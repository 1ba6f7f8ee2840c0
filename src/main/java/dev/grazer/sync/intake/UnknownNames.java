package dev.grazer.sync.intake;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Origin;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.scan.Unit;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Gathers the parents and properties that the data model lacks, so that one message can name them all. */
public final class UnknownNames {
    private final DefinitionCache model;
    private final Map<Unit, Map<String, Use>> byUnit = new LinkedHashMap<>();

    /** The first use of a name. */
    private record Use(boolean isParent, String name, String file) {}

    public UnknownNames(DefinitionCache model) {
        this.model = model;
    }

    /** Notes what the model lacks for this record, and tells whether it lacks nothing. */
    boolean check(ScannedRecord record) {
        boolean known = true;
        for (Value parent : record.parents()) {
            if (model.type(parent) == null) {
                note(record.unit(), new Use(true, parent.text(), record.origin().file()));
                known = false;
            }
        }
        for (ScannedProperty property : record.properties()) {
            if (model.property(property.name()) == null) {
                Origin origin = property.origins().stream().findFirst().orElse(record.origin());
                note(record.unit(), new Use(false, property.name(), origin.file()));
                known = false;
            }
        }
        return known;
    }

    boolean isEmpty() {
        return byUnit.isEmpty();
    }

    boolean concern(Unit unit) {
        return byUnit.containsKey(unit);
    }

    /** Fails each unit with its own unknown names, or the whole crawl with all of them. */
    void report(UnitFailures failures) {
        if (failures.keepGoing()) {
            byUnit.forEach((unit, uses) -> failures.fail(unit, fault(uses.values())));
        } else if (!byUnit.isEmpty()) {
            Map<String, Use> all = new LinkedHashMap<>();
            byUnit.values().forEach(uses -> uses.forEach(all::putIfAbsent));
            throw fault(all.values());
        }
    }

    private void note(Unit unit, Use use) {
        byUnit.computeIfAbsent(unit, key -> new LinkedHashMap<>())
                .putIfAbsent((use.isParent() ? "parent " : "property ") + Names.fold(use.name()), use);
    }

    private InputException fault(Collection<Use> uses) {
        String file = uses.iterator().next().file();
        String lacking = uses.stream().map(use -> describe(use, file)).collect(Collectors.joining(", "));
        String advice =
                model.typeNames().isEmpty() ? "; the store has no data model yet, so name one with --model" : "";
        return new InputException(SourceLocation.of(file), "the data model lacks " + lacking + advice);
    }

    private String describe(Use use, String firstFile) {
        String what = (use.isParent() ? "the record type " : "the property ") + quote(use.name());
        String place = use.file().equals(firstFile) ? "" : " in " + use.file();
        if (use.isParent() && model.property(use.name()) != null) {
            return what + place + " (a Property cannot be a record's parent)";
        }
        return what
                + place
                + Messages.closest(use.name(), use.isParent() ? model.typeNames() : model.propertyNames())
                        .map(meant -> " (did you mean " + quote(meant) + "?)")
                        .orElse("");
    }
}
