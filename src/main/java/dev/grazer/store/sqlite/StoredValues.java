package dev.grazer.store.sqlite;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.sqlite.TargetIds.Mention;
import dev.grazer.text.Messages;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** Brings values into the form that a document holds, or throws a {@link Refusal}. */
record StoredValues(TargetIds links) {
    /** Converts to the stored datatype. Without one, numbers and booleans stay and the rest must be text. */
    Value of(Value value, @Nullable Datatype datatype, Mention mention) {
        if (value.isNull() || (value instanceof ListValue list && list.items().isEmpty())) {
            return NullValue.NULL;
        }
        Value stored = ListValues.map(value, item -> item(item, datatype == null ? typeOf(item) : datatype, mention));
        return datatype != null && datatype.isList() && !(stored instanceof ListValue) ? ListValue.of(stored) : stored;
    }

    /** Whether a stored value is one that this datatype could have given. */
    static boolean fit(Value stored, Datatype datatype) {
        return stored.isNull()
                || (stored instanceof ListValue == datatype.isList()
                        && ListValues.items(stored).stream().allMatch(item -> item.isNull() || fits(item, datatype)));
    }

    private static boolean fits(Value item, Datatype datatype) {
        if (datatype.isReference()) {
            return item instanceof IntegerValue
                    || VersionReference.parse(item.text()).isPresent();
        }
        return datatype.asSingle().equals(Datatype.DATETIME)
                ? DateTimes.of(item).isPresent()
                : typeOf(item).equals(datatype.asSingle());
    }

    private Value item(Value given, Datatype datatype, Mention mention) {
        Value item = Conversions.toElement(given, datatype).orElseThrow(() -> misfit(given, datatype, mention));
        if (item instanceof IntegerValue integer && !integer.fitsLong()) {
            throw mention.refuse("holds " + Messages.quote(item.text())
                    + ", and the store's integers have 64 bits; make the property a DOUBLE or a TEXT");
        }
        if (item.isNull()) {
            return item;
        }
        if (item instanceof VersionReference pinned) {
            return Value.of(new VersionReference(links.toId(pinned.id(), mention), pinned.version()).text());
        }
        if (datatype.isReference()) {
            return Value.of(target(item, datatype, mention));
        }
        if (datatype.asSingle().equals(Datatype.DATETIME)) {
            return Value.of(DateTimes.of(item)
                    .orElseThrow(() -> misfit(given, datatype, mention))
                    .iso());
        }
        return item;
    }

    private long target(Value item, Datatype datatype, Mention mention) {
        if (item instanceof IntegerValue id) {
            return links.toId(id.longValue(), mention);
        }
        if (item instanceof Entity entity) {
            return links.toEntity(entity, mention);
        }
        if (item instanceof TextValue name) {
            return links.toName(name.text(), datatype, mention);
        }
        throw misfit(item, datatype, mention);
    }

    private static Datatype typeOf(Value item) {
        if (item instanceof IntegerValue) {
            return Datatype.INTEGER;
        }
        if (item instanceof FloatValue) {
            return Datatype.DOUBLE;
        }
        return item instanceof BooleanValue ? Datatype.BOOLEAN : Datatype.TEXT;
    }

    private static Refusal misfit(Value item, Datatype datatype, Mention mention) {
        return mention.refuse(
                "holds " + (item instanceof Reference ? "a reference to " : "") + Messages.quote(item.text())
                        + ", which is no " + (datatype.isReference() ? "id or name" : datatype.element()));
    }
}
