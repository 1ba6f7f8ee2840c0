package dev.grazer.model;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.ListValues;
import dev.grazer.text.InputException;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** Converts the values in a model file to their datatypes. Converting a second time changes nothing. */
final class ModelValues {
    private ModelValues() {}

    static Value convert(Value value, Datatype datatype, Place place) {
        return Conversions.toDatatype(value, datatype).orElseThrow(() -> misfit(value, datatype, place));
    }

    /** The value of an entity itself. Only a Property has a datatype; for the others, a date becomes text. */
    static Value ofEntity(Value value, @Nullable Datatype datatype, Place place) {
        if (datatype != null) {
            return convert(value, datatype, place);
        }
        return ListValues.map(value, item -> {
            boolean stays = item instanceof IntegerValue || item instanceof FloatValue || item instanceof BooleanValue;
            return stays ? item : convert(item, Datatype.TEXT, place);
        });
    }

    /** The value as a store gives it back, so that the two compare as equal: times in one form, no empty list. */
    static Value asStored(Value written, @Nullable Datatype datatype, Place place) {
        if (written instanceof ListValue list && list.items().isEmpty()) {
            return NullValue.NULL;
        }
        Value value = ofEntity(written, datatype, place);
        if (datatype == null || !datatype.asSingle().equals(Datatype.DATETIME)) {
            return value;
        }
        return ListValues.map(
                value,
                item -> item.isNull()
                        ? item
                        : Value.of(DateTimes.of(item)
                                .orElseThrow(() -> misfit(item, datatype, place))
                                .iso()));
    }

    private static InputException misfit(Value value, Datatype datatype, Place place) {
        return place.fault("the value " + quote(value.text()) + " does not fit the datatype " + datatype);
    }
}
