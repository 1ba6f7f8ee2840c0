package dev.grazer.convert;

import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** Is told what happens to the records of a scan that is traced, on the thread that does it. */
public interface RecordObserver {
    enum Action {
        /** Sets a property or a special key. */
        SET,
        APPEND,
        /** Adds a property, even if there is one of that name. */
        ADD,
        SET_PARENTS
    }

    record Change(
            Action action,
            String key,
            Value value,
            @Nullable String unit) {}

    void made(RecordDraft record);

    void changed(RecordDraft record, Change change);
}
