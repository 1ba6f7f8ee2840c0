package dev.grazer.store.linkahead;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.DateTimes.DateTime;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import dev.grazer.wire.WireValues;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads values as one server means them. */
final class Values {
    /** No text has this key, since XML cannot carry it. */
    private static final String NULL_KEY = "\0";

    private final Session session;
    private final Warnings warnings;
    private @Nullable ZoneId zone;

    Values(Session session, Warnings warnings) {
        this.session = session;
        this.warnings = warnings;
    }

    /** The id that a reference names; null for a name or no value. */
    static @Nullable Long idOf(Value reference) {
        if (reference instanceof VersionReference pinned) {
            return pinned.id();
        }
        return reference instanceof IntegerValue id && id.fitsLong() ? id.longValue() : null;
    }

    /** The zone of times that state none. The server is asked when the first time turns up. */
    private ZoneId zone() {
        if (zone == null) {
            zone = statedZone().orElseGet(() -> {
                warnings.warn(session + " does not state its time zone, so times without a zone are taken as UTC");
                return ZoneOffset.UTC;
            });
        }
        return zone;
    }

    private Optional<ZoneId> statedZone() {
        try {
            return Optional.ofNullable(session.get(Address.of("Info")).zone());
        } catch (ServerFault fault) {
            if (fault.kind().mayPass()) {
                throw fault;
            }
            return Optional.empty();
        }
    }

    /** A copy as a {@code Store} returns it: references are plain ids, and times do not depend on the server's zone. */
    Entity shown(Entity stored) {
        Entity shown = stored.copy().setValue(shown(stored.value(), stored.datatype()));
        shown.properties().replaceAll(this::shown);
        return shown;
    }

    private Property shown(Property property) {
        Value value = shown(property.value(), property.datatype());
        return value.equals(property.value()) ? property : property.withValue(value);
    }

    private Value shown(Value value, @Nullable Datatype datatype) {
        return ListValues.map(value, item -> shownItem(item, datatype));
    }

    Value shownItem(Value item, @Nullable Datatype datatype) {
        if (item instanceof VersionReference pinned) {
            return Value.of(pinned.id());
        }
        if (item instanceof Entity selected) {
            return shown(selected);
        }
        return time(item, datatype).<Value>map(time -> Value.of(time.iso())).orElse(item);
    }

    /** The item as a time, if it is one. */
    Optional<DateTime> time(Value item, @Nullable Datatype datatype) {
        if (datatype == null || !datatype.element().equals(Datatype.DATETIME.element())) {
            return Optional.empty();
        }
        return DateTimes.of(item).map(time -> time.lacksZone() ? time.in(zone()) : time);
    }

    /** A text that two single values share if they are equal under the datatype. Letter case counts. */
    String key(Value item, Datatype datatype) {
        if (item.isNull()) {
            return NULL_KEY;
        }
        Value plain = item instanceof VersionReference pinned ? Value.of(pinned.id()) : item;
        Value typed = Conversions.toElement(plain, datatype).orElse(plain);
        if (typed instanceof FloatValue number && number.value() == 0) {
            return "0";
        }
        return time(typed, datatype).map(DateTime::key).orElseGet(() -> Whitespace.strip(WireValues.text(typed)));
    }
}
