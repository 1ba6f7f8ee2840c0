package dev.grazer.convert.basic;

import static dev.grazer.text.Messages.quote;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.OwnRecord;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.convert.SpecialKey;
import dev.grazer.element.DictElement;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A mapping that becomes a record, with a record of its own for each mapping inside it. */
public class PropertiesFromDictConverter extends DictConverter {
    private final RecordFromDict settings;

    /** The rows of a table share their keys, which need to be looked at only once. */
    private volatile List<MappingValue.Key> distinctKeys = List.of();

    public PropertiesFromDictConverter(NodeSettings node) {
        super(node);
        settings = RecordFromDict.of(node);
    }

    @Override
    public Optional<Set<String>> recordKeys() {
        return Optional.of(Set.of(settings.key()));
    }

    @Override
    public List<OwnRecord> ownRecords() {
        return settings.records();
    }

    @Override
    public void makeRecords(DictElement dict, Scope scope) {
        RecordDraft record = scope.record(settings.key());
        if (record == null) {
            record = scope.makeRecord(settings.key(), Role.RECORD);
            record.setParents(settings.parents());
            if (!settings.name().isNull()) {
                record.setName(settings.name());
            }
        }
        complete(settings.key(), record, dict.properties(), scope);
    }

    /**
     * The callback for an extension. It gets each record that is made from a mapping, once its properties are set:
     * inner ones first, and the root last.
     *
     * @return the record to use: this one, another one in scope, or one from {@link Scope#makeRecord}
     */
    protected RecordDraft referencedRecord(RecordDraft record, Scope scope) {
        return record;
    }

    private RecordDraft complete(String recordKey, RecordDraft record, MappingValue entries, Scope scope) {
        fill(record, entries, scope);
        RecordDraft chosen = Objects.requireNonNull(referencedRecord(record, scope), "referencedRecord returned null");
        if (!chosen.equals(record)) {
            scope.replaceRecord(recordKey, chosen);
        }
        return chosen;
    }

    private void warnOfKeysForOneProperty(MappingValue entries, Scope scope) {
        if (entries.keys().equals(distinctKeys)) {
            return;
        }
        Map<String, String> seen = new HashMap<>();
        for (MappingValue.Key key : entries.keys()) {
            String earlier =
                    settings.blacklist().contains(key.name()) ? null : seen.put(Names.fold(key.name()), key.name());
            if (earlier != null) {
                scope.warn(
                        "the keys " + quote(earlier) + " and " + quote(key.name())
                                + " fall on one property, since its name ignores letter case; rename one, or put it under properties_blacklist");
                return;
            }
        }
        distinctKeys = entries.keys();
    }

    private void fill(RecordDraft record, MappingValue entries, Scope scope) {
        warnOfKeysForOneProperty(entries, scope);
        for (int i = 0; i < entries.size(); i++) {
            String key = entries.name(i);
            if (!settings.blacklist().contains(key)) {
                set(record, key, entries.value(i), scope);
            }
        }
    }

    private void set(RecordDraft record, String key, Value value, Scope scope) {
        if (value instanceof MappingValue mapping) {
            record.add(key, nested(record.key() + "." + key, key, mapping, scope), null, scope.origin());
            return;
        }
        if (value instanceof ListValue list) {
            record.add(key, withRecords(record.key() + "." + key, key, list, scope), null, scope.origin());
            return;
        }
        SpecialKey special = SpecialKey.of(key, record);
        if (special == null) {
            record.add(key, value, null, scope.origin());
            return;
        }
        if (special == SpecialKey.ID) {
            scope.warnOfNode("the data's key " + Messages.quote(key) + " sets the entity id of " + record.key()
                    + "; if it means something else, put it under properties_blacklist");
        }
        special.set(record, key, value, scope);
    }

    private ListValue withRecords(String recordKey, String key, ListValue list, Scope scope) {
        List<Value> records = new ArrayList<>();
        for (Value item : list.items()) {
            if (item instanceof MappingValue mapping) {
                records.add(nested(recordKey + "." + (records.size() + 1), key, mapping, scope));
            }
        }
        if (!records.isEmpty() && records.size() < list.items().size()) {
            throw new InputException("the list " + Messages.quote(key) + " holds both mappings and other values");
        }
        return records.isEmpty() ? list : new ListValue(records);
    }

    private RecordDraft nested(String recordKey, String key, MappingValue entries, Scope scope) {
        RecordDraft record = scope.makeRecord(recordKey, Role.RECORD);
        record.setParents(settings.parentsOf(key));
        return complete(recordKey, record, entries, scope);
    }
}
