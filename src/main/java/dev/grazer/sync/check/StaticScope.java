package dev.grazer.sync.check;

import dev.grazer.text.value.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The variables and records that a node sees, as far as the cfood alone tells. */
final class StaticScope {
    /** The value of every variable that is not a record. */
    private static final Value DATA = Value.of("");

    private static final String OLD_PATH_SUFFIX = "_path";

    private final Map<String, Value> variables = new HashMap<>();
    private final Map<String, RecordSketch> records = new HashMap<>();
    private final Set<String> openKeys = new HashSet<>();
    private boolean belowPlugin;

    StaticScope inner() {
        StaticScope inner = new StaticScope();
        inner.variables.putAll(variables);
        inner.records.putAll(records);
        inner.openKeys.addAll(openKeys);
        inner.belowPlugin = belowPlugin;
        return inner;
    }

    void define(String name) {
        variables.put(name, DATA);
    }

    void define(RecordSketch record) {
        variables.put(record.key.name(), record);
        records.put(record.key.name(), record);
    }

    /** From here on, any name that goes on after this key and a dot may be a record. */
    void open(String key) {
        openKeys.add(key + ".");
    }

    /** A plug-in can set any variable, and do anything to the records in scope. */
    void enterPlugin() {
        belowPlugin = true;
        variables.replaceAll((name, value) -> DATA);
        for (RecordSketch record : records.values()) {
            record.takesAnyProperty = true;
            record.isReferredTo = true;
        }
    }

    /** Whether something that the cfood does not spell out may have given this name a meaning. */
    boolean mayKnow(String name) {
        return belowPlugin || openKeys.stream().anyMatch(name::startsWith);
    }

    @Nullable
    RecordSketch record(String key) {
        return records.get(key);
    }

    @Nullable
    Value lookUp(String name) {
        Value value = variables.get(name);
        if (value == null && name.endsWith(OLD_PATH_SUFFIX)) {
            value = variables.get(name.substring(0, name.length() - OLD_PATH_SUFFIX.length()) + ".path");
        }
        return value == null && mayKnow(name) ? DATA : value;
    }

    Set<String> variableNames() {
        return new TreeSet<>(variables.keySet());
    }
}
