package dev.grazer.convert.python;

import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import dev.grazer.transform.python.PythonPeer;
import dev.grazer.transform.python.PythonProcess;
import dev.grazer.transform.python.PythonWorker;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one Python process knows of a scan's records. Python gets a record as a number, and asks for its content when a
 * class first touches it in a call. Even numbers are Records and odd ones Files; those that Python gives are negative.
 */
final class RecordMirror implements PythonPeer {
    private final PythonProcess process;
    private final IdentityHashMap<Reference, MirroredRecord> byRecord = new IdentityHashMap<>();
    private final Map<Integer, MirroredRecord> byNumber = new HashMap<>();
    private int lastNumber;
    private Set<String> touchedKeys = new HashSet<>();

    /** Null while a class only tries to match. */
    private @Nullable Scope scope;

    RecordMirror(PythonProcess process) {
        this.process = process;
    }

    PythonProcess process() {
        return process;
    }

    /** The outer and the own variables, then the outer and the own records. */
    static Value stores(Scope scope) {
        Map<String, Value> variables = new LinkedHashMap<>();
        Map<String, RecordDraft> records = new LinkedHashMap<>();
        gather(scope.outer(), variables, records);
        return ListValue.of(
                MappingValue.of(variables),
                MappingValue.of(scope.ownVariablesWithPaths()),
                MappingValue.of(records),
                MappingValue.of(scope.ownRecords()));
    }

    private static void gather(@Nullable Scope scope, Map<String, Value> variables, Map<String, RecordDraft> records) {
        if (scope != null) {
            gather(scope.outer(), variables, records);
            variables.putAll(scope.ownVariablesWithPaths());
            records.putAll(scope.ownRecords());
        }
    }

    /** The content of the records with these keys, which spares Python its question. */
    Value offers(Set<String> keys, Scope current) {
        return new ListValue(keys.stream()
                .map(current::record)
                .filter(Objects::nonNull)
                .distinct()
                .map(record -> numbered(numberOf(record)).offer())
                .toList());
    }

    /**
     * Asks, and makes the changes to records that the reply reports.
     *
     * @param keysInUse becomes the keys of the records that Python touched
     */
    PythonReply ask(PythonWorker.Request request, ListValue arguments, @Nullable Scope current, Set<String> keysInUse) {
        touchedKeys = keysInUse;
        scope = current;
        try {
            PythonReply reply = new PythonReply((MappingValue) process.ask(request, arguments, this));
            apply(reply.items("changes"));
            for (Value number : reply.items("unused")) {
                MirroredRecord unused = numbered(asInt(number));
                unused.forgetContent();
                keysInUse.remove(unused.record().key());
            }
            for (Value number : reply.items("forgotten")) {
                MirroredRecord forgotten = byNumber.remove(asInt(number));
                if (forgotten != null) {
                    byRecord.remove(forgotten.record());
                }
            }
            return reply;
        } catch (InputException e) {
            byNumber.values().forEach(MirroredRecord::forgetContent);
            throw e;
        } finally {
            scope = null;
        }
    }

    private void apply(List<Value> changes) {
        if (changes.isEmpty()) {
            return;
        }
        Scope current = requireScope();
        Set<RecordDraft> open = new HashSet<>(current.visibleRecords());
        for (Value change : changes) {
            List<Value> parts = ((ListValue) change).items();
            RecordDraft record = (RecordDraft) parts.get(0);
            if (!record.isHeldOpen() && !open.contains(record)) {
                throw new InputException("changed the record " + record.key()
                        + ", which was finished already; make that record in a node further up");
            }
            Objects.requireNonNull(byRecord.get(record)).take(parts.get(1), parts.get(2), current.origin());
        }
    }

    private Scope requireScope() {
        if (scope == null) {
            throw new InputException("made or changed a record in typecheck or match; do that in create_records");
        }
        return scope;
    }

    @Override
    public int numberOf(Reference record) {
        MirroredRecord known = byRecord.get(record);
        if (known != null) {
            return known.number();
        }
        RecordDraft draft = (RecordDraft) record;
        lastNumber = (lastNumber + 2) & Integer.MAX_VALUE;
        return add(lastNumber + (draft.role() == Role.FILE ? 1 : 0), draft).number();
    }

    private MirroredRecord add(int number, RecordDraft record) {
        MirroredRecord mirrored = new MirroredRecord(number, record);
        byRecord.put(record, mirrored);
        byNumber.put(number, mirrored);
        return mirrored;
    }

    @Override
    public Reference recordWith(int number) {
        return numbered(number).record();
    }

    private MirroredRecord numbered(int number) {
        MirroredRecord known = byNumber.get(number);
        if (known == null) {
            throw new InputException("used a record from a call that had failed");
        }
        return known;
    }

    @Override
    public Reference newRecord(int number, String key) {
        if (!byNumber.containsKey(number)) {
            add(number, requireScope().makeUnboundRecord(key, number % 2 == 0 ? Role.RECORD : Role.FILE));
        }
        return recordWith(number);
    }

    /** Python asks for a record by its number, and says whether it has its earlier content; or for the scope or its path. */
    @Override
    public Value answer(Value question) {
        if (!(question instanceof ListValue wanted)) {
            return question.isNull()
                    ? stores(requireScope())
                    : Value.of(requireScope().path().toString());
        }
        MirroredRecord record = numbered(asInt(wanted.items().get(0)));
        if (wanted.items().get(1) == BooleanValue.FALSE) {
            record.forgetContent();
        }
        touchedKeys.add(record.record().key());
        return record.news();
    }

    static int asInt(Value number) {
        return (int) ((IntegerValue) number).longValue();
    }
}
