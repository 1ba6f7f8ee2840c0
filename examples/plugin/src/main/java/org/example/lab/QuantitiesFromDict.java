package org.example.lab;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.PropertyDraft;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.convert.basic.PropertiesFromDictConverter;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A PropertiesFromDictElement whose callback turns texts such as "0.5 Hz" into a number with a unit. */
final class QuantitiesFromDict extends PropertiesFromDictConverter {
    private static final Pattern QUANTITY = Pattern.compile("(-?\\d+(?:\\.\\d+)?) (\\p{L}+)");

    QuantitiesFromDict(NodeSettings node) {
        super(node);
    }

    @Override
    protected RecordDraft referencedRecord(RecordDraft record, Scope scope) {
        for (PropertyDraft property : List.copyOf(record.properties())) {
            Matcher quantity = QUANTITY.matcher(property.value().text());
            if (quantity.matches()) {
                Value number = Value.of(Double.parseDouble(quantity.group(1)));
                record.set(property.name(), number, quantity.group(2), scope.origin());
            }
        }
        return record;
    }
}
