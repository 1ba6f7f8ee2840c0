package dev.grazer.cql;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A condition on an entity. A property is given by name or id, and stands for its subtypes too. */
public sealed interface Filter {
    record And(List<Filter> filters) implements Filter {}

    record Or(List<Filter> filters) implements Filter {}

    record Not(Filter filter) implements Filter {}

    /** A condition on the values of one property. It holds if any of them fits. */
    sealed interface OnProperty extends Filter {
        String property();
    }

    /** Has the property, even without a value. */
    record Has(String property) implements OnProperty {}

    record IsNull(String property) implements OnProperty {}

    record IsNotNull(String property) implements OnProperty {}

    /** The value stays text here, since the datatype of each stored value decides how it is read. */
    record Comparison(String property, Operator operator, String value) implements OnProperty {}

    record Like(String property, TextPattern pattern) implements OnProperty {}

    /** Has the greatest or the smallest value. */
    record Extreme(String property, boolean greatest) implements OnProperty {}

    /** Refers to one of the targets, through the property if one is given. */
    record References(@Nullable String property, Subject targets) implements Filter {}

    record ReferencedBy(@Nullable String property, Subject sources) implements Filter {}

    record StoredAt(TextPattern path) implements Filter {}

    /**
     * Was inserted or updated by one of these users within this time.
     *
     * @param end the first instant that is too late
     */
    record History(Event event, UserFilter users, Instant start, Instant end) implements Filter {}

    enum Event {
        INSERTED,
        UPDATED
    }
}
