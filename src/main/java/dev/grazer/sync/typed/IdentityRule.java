package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.store.ledger.IdentifyingTable;
import dev.grazer.sync.typed.IdentifiablesFile.Entry;
import dev.grazer.sync.typed.IdentifiablesFile.Referrers;
import dev.grazer.sync.typed.IdentifiablesFile.Word;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One entry of the identifiables, checked against the data model. */
public final class IdentityRule {
    private static final String NAME = "name";
    private static final String ANY_TYPE = "*";

    /** Datatypes whose values tend to be shared by many records; the later, the more. */
    private static final List<Datatype> COARSE =
            List.of(Datatype.DATETIME, Datatype.DOUBLE, Datatype.INTEGER, Datatype.BOOLEAN);

    private final Definition type;
    private final SourceLocation where;
    private final List<Item> items;
    private final List<Referrers> referrers;

    /** An identifying property; the record's name if {@code property} is null. */
    public record Item(@Nullable Definition property, SourceLocation where) {
        public String name() {
            return property == null ? NAME : property.name();
        }

        public Datatype datatype() {
            return property == null ? Datatype.TEXT : property.datatype();
        }
    }

    public IdentityRule(Definition type, Entry entry, DefinitionCache model) {
        this.type = type;
        this.where = entry.type().where();
        this.referrers = entry.referrers();
        if (entry.properties().isEmpty() && referrers.isEmpty()) {
            throw new InputException(where, "the entry " + quote(type.name()) + " is empty, so it identifies nothing");
        }
        referrers.forEach(item -> item.types().forEach(referrer -> checkType(referrer, model)));
        Map<String, Item> distinct = new LinkedHashMap<>();
        entry.properties().forEach(word -> distinct.putIfAbsent(Names.fold(word.text()), item(word, model)));
        this.items = distinct.values().stream()
                .sorted(Comparator.comparingInt(IdentityRule::coarseness))
                .toList();
    }

    /** The type that declares the entry. */
    public Definition type() {
        return type;
    }

    /** The items but for the referrers, with those first that are likely to tell most records apart. */
    public List<Item> items() {
        return items;
    }

    /** The ids of the items' properties, as the ledger keeps them. */
    public List<Long> propertyIds() {
        return items.stream()
                .map(item -> item.property() == null
                        ? IdentifyingTable.NAME
                        : item.property().id())
                .toList();
    }

    public boolean hasReferrers() {
        return !referrers.isEmpty();
    }

    /** Whether a record of this kind is part of the identity of those that it refers to. */
    public boolean admits(Kind referrer) {
        return referrers.stream().anyMatch(item -> admits(item, referrer));
    }

    /** Refuses a record that lacks one of the {@link #items}. */
    public void checkItems(TypedRecord record) {
        for (Item item : items) {
            if (record.identifying(item).isEmpty()) {
                String lacking = item.property() == null ? "no name" : "no property " + quote(item.name());
                throw record.fault(record.describe() + " has " + lacking + neededAt(item.where()));
            }
        }
    }

    /** Refuses a record that lacks a referrer. */
    public void checkReferrers(TypedRecord record, List<Kind> found) {
        for (Referrers item : referrers) {
            if (found.stream().noneMatch(referrer -> admits(item, referrer))) {
                List<String> types = item.types().stream().map(Word::text).toList();
                throw record.fault(record.describe() + " has no referrer for "
                        + quote(IdentifiablesFile.REFERENCED_BY + ": " + types) + neededAt(item.where()));
            }
        }
    }

    @Override
    public String toString() {
        return quote(type.name()) + " (" + where + ")";
    }

    private String neededAt(SourceLocation place) {
        return ", which identifies a " + quote(type.name()) + " (" + place + ")";
    }

    private static boolean admits(Referrers item, Kind referrer) {
        return item.types().stream().map(Word::text).anyMatch(name -> name.equals(ANY_TYPE) || referrer.isOfType(name));
    }

    private Item item(Word word, DefinitionCache model) {
        if (word.text().equalsIgnoreCase(NAME)) {
            return new Item(null, word.where());
        }
        Definition property = model.property(word.text());
        if (property == null) {
            List<String> known = new ArrayList<>(model.propertyNames());
            known.addAll(List.of(NAME, IdentifiablesFile.REFERENCED_BY));
            throw unknown(word, "property", known);
        }
        return new Item(property, word.where());
    }

    private void checkType(Word referrer, DefinitionCache model) {
        if (!referrer.text().equals(ANY_TYPE) && model.type(Value.of(referrer.text())) == null) {
            throw unknown(referrer, "record type", model.typeNames());
        }
    }

    private InputException unknown(Word word, String what, Collection<String> known) {
        return new InputException(
                word.where(),
                "the entry " + quote(type.name()) + " names the " + what + " " + quote(word.text())
                        + ", which the data model lacks" + Messages.didYouMean(word.text(), known));
    }

    private static int coarseness(Item item) {
        Datatype datatype = item.datatype().asSingle();
        return datatype.equals(Datatype.TEXT) ? -2 : COARSE.indexOf(datatype);
    }
}
