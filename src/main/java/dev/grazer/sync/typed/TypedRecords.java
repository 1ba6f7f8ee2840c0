package dev.grazer.sync.typed;

import static java.util.Objects.requireNonNull;

import dev.grazer.scan.RecordKey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The typed records of a scan by their keys. Several keys lead to one record if they were merged as they came. */
public final class TypedRecords {
    private final List<@Nullable TypedRecord> byNumber = new ArrayList<>();

    /** Adds the record, or replaces the one with its key. */
    public void put(TypedRecord record) {
        set(record.number(), record);
    }

    /** Lets another key lead to a record that is here. */
    public void alias(RecordKey key, TypedRecord record) {
        set(Math.toIntExact(key.number()), record);
    }

    /** Null if the record has not come yet, or has failed. */
    @Nullable
    public TypedRecord find(RecordKey key) {
        TypedRecord record = key.number() < byNumber.size() ? byNumber.get((int) key.number()) : null;
        // An alias may still hold an older state of the record.
        return record == null ? null : byNumber.get(record.number());
    }

    public TypedRecord get(RecordKey key) {
        return requireNonNull(find(key));
    }

    /** Each record once, in the order of the keys. */
    public List<TypedRecord> all() {
        List<TypedRecord> all = new ArrayList<>();
        for (int number = 0; number < byNumber.size(); number++) {
            TypedRecord record = byNumber.get(number);
            if (record != null && record.number() == number) {
                all.add(record);
            }
        }
        return all;
    }

    /** More than any record's number. */
    public int bound() {
        return byNumber.size();
    }

    private void set(int number, TypedRecord record) {
        while (byNumber.size() <= number) {
            byNumber.add(null);
        }
        byNumber.set(number, record);
    }
}
