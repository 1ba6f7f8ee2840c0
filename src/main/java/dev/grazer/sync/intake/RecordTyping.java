package dev.grazer.sync.intake;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.element.TemporaryFolder;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.scan.ScannedProperty;
import dev.grazer.scan.ScannedRecord;
import dev.grazer.store.Conventions;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Kind;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a typed record of a scanned one, with every check that needs neither other records nor stored ones. */
public final class RecordTyping {
    private final DefinitionCache model;
    private final Identifiables identifiables;
    private final Prefixes prefixes;
    private final Conventions conventions;
    private final Warnings warnings;

    public RecordTyping(
            DefinitionCache model,
            Identifiables identifiables,
            Prefixes prefixes,
            Conventions conventions,
            Warnings warnings) {
        this.model = model;
        this.identifiables = identifiables;
        this.prefixes = prefixes;
        this.conventions = conventions;
        this.warnings = warnings;
    }

    /** Types a record of which the model knows all parents and properties: see {@link UnknownNames}. */
    TypedRecord type(ScannedRecord scanned) {
        Kind kind = kindOf(scanned);
        if (scanned.role() == Role.FILE && scanned.path() != null && TemporaryFolder.holds(scanned.path())) {
            throw new InputException("the path of a File made by the cfood node "
                    + quote(scanned.origin().node())
                    + " is that of a temporary copy, which differs in each crawl; use $NODE and not ${NODE.path}");
        }
        String path = scanned.role() == Role.FILE && scanned.path() != null
                ? conventions.path(prefixes.apply(scanned.path()))
                : null;
        IdentityRule rule = scanned.id() == null && path == null ? identifiables.ruleFor(kind) : null;
        List<Fact> facts = new ArrayList<>(scanned.properties().size());
        for (ScannedProperty property : scanned.properties()) {
            facts.add(type(property, scanned.origin()));
        }
        TypedRecord record = new TypedRecord(
                -1,
                kind,
                rule,
                scanned.id(),
                text("name", scanned.name(), scanned.origin()),
                text("description", scanned.description(), scanned.origin()),
                path,
                facts,
                scanned.origin(),
                scanned.unit());
        if (rule != null) {
            rule.checkItems(record);
        } else if (record.id() != null && record.id() < 0) {
            warnings.warn(record.where(), kind.label() + " has a negative id, so every crawl inserts it again");
        }
        return record;
    }

    private Kind kindOf(ScannedRecord scanned) {
        boolean isStored = scanned.id() != null && scanned.id() >= 0;
        String made = " made by the cfood node ";
        if (!isStored && scanned.role() == Role.FILE && scanned.path() == null) {
            throw new InputException("a File" + made + quote(scanned.origin().node()) + " has no path");
        }
        if (!isStored && scanned.role() == Role.RECORD && scanned.parents().isEmpty()) {
            throw new InputException("a Record" + made + quote(scanned.origin().node()) + " has no parent");
        }
        List<Definition> parents = new ArrayList<>(scanned.parents().size());
        scanned.parents().forEach(parent -> parents.add(requireNonNull(model.type(parent))));
        return model.kind(scanned.role(), parents);
    }

    private Fact type(ScannedProperty property, Origin ofRecord) {
        Definition definition = requireNonNull(model.property(property.name()));
        Datatype datatype = definition.datatype();
        Value value = property.value();
        if (datatype.isList() && !value.isNull() && !(value instanceof ListValue)) {
            value = ListValue.of(value);
        }
        String unit = property.unit() == null
                ? ""
                : conventions
                        .value(Value.of(Whitespace.strip(property.unit())), Datatype.TEXT)
                        .text();
        List<Origin> origins = property.origins().isEmpty() ? List.of(ofRecord) : property.origins();
        return new Fact(definition, value, unit.isEmpty() ? null : unit, origins)
                .mapItems(item -> convert(item, datatype, definition.name(), origins.get(0)));
    }

    private @Nullable String text(String attribute, Value value, Origin origin) {
        if (value.isNull()) {
            return null;
        }
        if (value instanceof ListValue || value instanceof MappingValue || value instanceof Reference) {
            String shown = value instanceof Reference ? "a record" : ShownValues.value(value);
            throw new InputException("the " + attribute + " of a record must be text or a number, not " + shown);
        }
        String text = convert(value, Datatype.TEXT, attribute, origin).text();
        return attribute.equals("name") ? conventions.name(text) : text;
    }

    private Value convert(Value item, Datatype datatype, String property, Origin origin) {
        Value typed = conventions.value(TypedValues.convert(item, datatype), datatype);
        if (item instanceof BooleanValue && typed instanceof TextValue) {
            warnings.warn(
                    SourceLocation.of(origin.file()),
                    quote(property) + " is TEXT, so " + item.text() + " is stored as " + quote(typed.text()));
        }
        return typed;
    }
}
