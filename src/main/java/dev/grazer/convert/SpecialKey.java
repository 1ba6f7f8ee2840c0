package dev.grazer.convert;

import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import org.jspecify.annotations.Nullable;

/** The keys that set an attribute of a record, in any letter case, instead of a property. */
public enum SpecialKey {
    NAME,
    DESCRIPTION,
    PATH,
    FILE,
    ID,
    SIZE,
    CHECKSUM;

    /** The attribute that this key sets on this record; null for an ordinary property. */
    public static @Nullable SpecialKey of(String key, RecordDraft record) {
        // Every property of every record comes by here, and its first letter rules out nearly all.
        SpecialKey special = switch (key.isEmpty() ? ' ' : key.charAt(0)) {
            case 'n', 'N' -> NAME;
            case 'd', 'D' -> DESCRIPTION;
            case 'p', 'P' -> PATH;
            case 'f', 'F' -> FILE;
            case 'i', 'I' -> ID;
            case 's', 'S' -> record.role() == Role.FILE ? SIZE : null;
            case 'c', 'C' -> record.role() == Role.FILE ? CHECKSUM : null;
            default -> null;
        };
        return special != null && special.name().equalsIgnoreCase(key) ? special : null;
    }

    /** Sets the attribute. Null clears it. */
    public void set(RecordDraft record, String writtenKey, Value value, Scope scope) {
        switch (this) {
            case NAME -> record.setName(value);
            case DESCRIPTION -> record.setDescription(value);
            case ID -> record.setId(id(record, value));
            case PATH -> record.setPath(path(record, writtenKey, value, scope));
            case FILE -> record.setFile(path(record, writtenKey, value, scope));
            case SIZE, CHECKSUM ->
                scope.warnOfNode(
                        Messages.quote(writtenKey) + " of the File " + record.key() + " is ignored: the store sets it");
        }
    }

    private static @Nullable Long id(RecordDraft record, Value value) {
        if (value.isNull()) {
            return null;
        }
        return Numbers.parseInteger(value.text())
                .filter(IntegerValue::fitsLong)
                .orElseThrow(() -> new InputException("the id of " + record.key() + " must be an entity id, not "
                        + Messages.quote(value.text()) + "; a property cannot be called id"))
                .longValue();
    }

    private static @Nullable String path(RecordDraft record, String writtenKey, Value value, Scope scope) {
        if (record.role() != Role.FILE) {
            scope.warnOfNode(Messages.quote(writtenKey) + " of the Record " + record.key()
                    + " makes no property and is not stored: only a File has it; choose another name");
        } else if (value instanceof Reference) {
            throw new InputException(
                    "the " + writtenKey + " of the File " + record.key() + " must be a text, not " + value.text());
        }
        return value.isNull() || value instanceof Reference ? null : value.text();
    }
}
