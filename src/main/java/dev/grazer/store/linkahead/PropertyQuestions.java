package dev.grazer.store.linkahead;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes.DateTime;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Role;
import dev.grazer.store.linkahead.Listings.Index;
import dev.grazer.text.Names;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.wire.WireValues;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** How to look for the values of one property. */
final class PropertyQuestions {
    /** In a query these are an entity's own attributes, or an id. */
    private static final Pattern MISLEADING_NAME = Pattern.compile("(?i)id|name|description|unit|[0-9]+");

    private static final String UTC = "+00:00";

    private final Entity definition;
    private final Datatype datatype;
    private final Values values;

    PropertyQuestions(Entity definition, Values values) {
        this.definition = definition;
        this.datatype = definition.role() == Role.RECORD_TYPE
                ? Datatype.REFERENCE
                : Objects.requireNonNullElse(definition.datatype(), Datatype.TEXT);
        this.values = values;
    }

    Index index() {
        return new Index(
                "property " + definition.id(),
                entity -> entity.properties().stream()
                        .filter(property -> Objects.equals(property.id(), definition.id()))
                        .flatMap(property -> ListValues.items(property.value()).stream())
                        .map(this::key));
    }

    LookupQuestion about(Collection<Value> wanted) {
        LookupQuestion question = new LookupQuestion();
        for (Value value : wanted) {
            List<Value> items = ListValues.items(value);
            for (Value item : items.isEmpty() ? List.<Value>of(NullValue.NULL) : items) {
                Conversions.toElement(item, datatype).ifPresent(typed -> add(typed, question));
            }
        }
        return question;
    }

    private void add(Value item, LookupQuestion question) {
        String subject = Cql.quote(definition.text());
        boolean isUnaskable = MISLEADING_NAME.matcher(definition.text()).matches()
                || (item.isNull() && datatype.isList())
                || (item instanceof FloatValue number && !Double.isFinite(number.value()));
        if (isUnaskable) {
            question.addUnaskable(key(item));
        } else if (item.isNull()) {
            question.addSingle(key(item), subject + " IS NULL");
        } else {
            spellings(item).forEach(spelling -> question.addEqual(key(item), subject, spelling));
        }
    }

    /** To a server, times are equal only if they have the same precision too. */
    private List<String> spellings(Value item) {
        Optional<DateTime> time = values.time(item, datatype);
        if (time.isEmpty() || time.get().precision().isDateBased()) {
            return List.of(WireValues.text(item));
        }
        OffsetDateTime local = time.get().start().atOffset(ZoneOffset.UTC);
        String full = DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(local);
        List<String> spellings = new ArrayList<>(List.of(full + UTC));
        if (local.getNano() == 0) {
            spellings.add(full + ".0" + UTC);
            for (String shorter = full; shorter.endsWith(":00"); ) {
                shorter = shorter.substring(0, shorter.length() - ":00".length());
                spellings.add(shorter + UTC);
            }
        }
        return spellings;
    }

    private String key(Value item) {
        return Names.fold(values.key(item, datatype));
    }
}
