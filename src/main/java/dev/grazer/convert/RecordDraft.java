package dev.grazer.convert;

import dev.grazer.convert.RecordObserver.Action;
import dev.grazer.element.ElementPath;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A record or File that nodes can still change. Scopes share it, and it is the value of a reference to it. */
public final class RecordDraft implements Reference {
    private static final int MOST_SEARCHED = 24;

    private final String key;
    private final Role role;
    private final ElementPath element;
    private final Origin origin;
    private final @Nullable RecordObserver observer;
    private final List<PropertyDraft> properties = new ArrayList<>();
    private @Nullable Map<String, PropertyDraft> byFoldedName;
    private List<Value> parents = List.of();
    private Value name = NullValue.NULL;
    private Value description = NullValue.NULL;
    private @Nullable String path;
    private @Nullable String file;
    private @Nullable Long id;
    private long number;
    private boolean heldOpen;

    RecordDraft(String key, Role role, ElementPath element, Origin origin, @Nullable RecordObserver observer) {
        this.element = element;
        this.key = key;
        this.role = role;
        this.origin = origin;
        this.observer = observer;
        if (observer != null) {
            observer.made(this);
        }
    }

    /** The key under {@code records} that made it. */
    public String key() {
        return key;
    }

    public Role role() {
        return role;
    }

    /** The element that it was made of. */
    public ElementPath element() {
        return element;
    }

    public Origin origin() {
        return origin;
    }

    /** Names as text, and ids as integers. */
    public List<Value> parents() {
        return parents;
    }

    /** Replaces the parents, and drops exact repeats. */
    public void setParents(List<Value> parents) {
        this.parents = List.copyOf(parents.size() < 2 ? parents : new LinkedHashSet<>(parents));
        if (observer != null) {
            tell(Action.SET_PARENTS, "parents", new ListValue(this.parents), null);
        }
    }

    public Value name() {
        return name;
    }

    public void setName(Value name) {
        this.name = name;
        tell(Action.SET, "name", name, null);
    }

    public Value description() {
        return description;
    }

    public void setDescription(Value description) {
        this.description = description;
        tell(Action.SET, "description", description, null);
    }

    public @Nullable String path() {
        return path;
    }

    public void setPath(@Nullable String path) {
        this.path = path;
        tellOfAttribute("path", path);
    }

    public @Nullable String file() {
        return file;
    }

    public void setFile(@Nullable String file) {
        this.file = file;
        tellOfAttribute("file", file);
    }

    public @Nullable Long id() {
        return id;
    }

    public void setId(@Nullable Long id) {
        this.id = id;
        tell(Action.SET, "id", id == null ? NullValue.NULL : Value.of(id), null);
    }

    public List<PropertyDraft> properties() {
        return properties;
    }

    /** The value of the first property of that name, in any letter case. */
    public Optional<Value> get(String property) {
        return Optional.ofNullable(first(property)).map(PropertyDraft::value);
    }

    /** Removes every property of that name, in any letter case. */
    public void remove(String property) {
        properties.removeIf(candidate -> candidate.name().equalsIgnoreCase(property));
        byFoldedName = null;
    }

    boolean refersTo(RecordDraft other) {
        return properties.stream().anyMatch(property -> holds(property.value(), other));
    }

    private static boolean holds(Value value, RecordDraft record) {
        return value instanceof ListValue list
                ? list.items().stream().anyMatch(item -> holds(item, record))
                : value.equals(record);
    }

    /** Gives the property this value, and this unit if there is one. */
    public void set(String property, Value value, @Nullable String unit, Origin source) {
        PropertyDraft existing = first(property);
        if (existing == null) {
            insert(property, value, unit, source);
        } else {
            existing.replace(value, unit, source);
        }
        tell(Action.SET, existing == null ? property : existing.name(), value, unit);
    }

    /** Appends to the property's list. */
    public void append(String property, Value item, @Nullable String unit, Origin source) {
        PropertyDraft list = first(property);
        if (list == null) {
            list = insert(property, NullValue.NULL, unit, source);
        } else if (unit != null && list.unit() != null && !unit.equals(list.unit())) {
            throw new InputException("the list " + Messages.quote(list.name()) + " of " + key + " has the unit "
                    + Messages.quote(list.unit()) + ", so it cannot take a value in " + Messages.quote(unit));
        }
        list.append(item, unit, source);
        tell(Action.APPEND, list.name(), item, unit);
    }

    /** Appends to the list of one of this record's properties, which need not be the first of its name. */
    public void appendTo(PropertyDraft list, Value item, Origin source) {
        list.append(item, null, source);
        tell(Action.APPEND, list.name(), item, null);
    }

    /** Keeps these of its properties, in this order, and removes the others. */
    public void retain(List<PropertyDraft> kept) {
        List<PropertyDraft> ordered = List.copyOf(kept);
        properties.clear();
        properties.addAll(ordered);
        byFoldedName = null;
    }

    /** Adds a property, even if there is one of that name already. */
    public PropertyDraft add(String property, Value value, @Nullable String unit, Origin source) {
        tell(Action.ADD, property, value, unit);
        return insert(property, value, unit, source);
    }

    private void tellOfAttribute(String attribute, @Nullable String text) {
        if (observer != null) {
            tell(Action.SET, attribute, text == null ? NullValue.NULL : Value.of(text), null);
        }
    }

    private void tell(Action action, String changedKey, Value value, @Nullable String unit) {
        if (observer != null) {
            observer.changed(this, new RecordObserver.Change(action, changedKey, value, unit));
        }
    }

    private PropertyDraft insert(String property, Value value, @Nullable String unit, Origin source) {
        PropertyDraft added = new PropertyDraft(property, value, unit, source);
        properties.add(added);
        if (byFoldedName != null) {
            byFoldedName.putIfAbsent(Names.fold(property), added);
        }
        return added;
    }

    private @Nullable PropertyDraft first(String property) {
        if (properties.size() <= MOST_SEARCHED) {
            for (int i = 0; i < properties.size(); i++) {
                PropertyDraft candidate = properties.get(i);
                if (candidate.name().equalsIgnoreCase(property)) {
                    return candidate;
                }
            }
            return null;
        }
        if (byFoldedName == null) {
            byFoldedName = new HashMap<>();
            for (PropertyDraft candidate : properties) {
                byFoldedName.putIfAbsent(Names.fold(candidate.name()), candidate);
            }
        }
        return byFoldedName.get(Names.fold(property));
    }

    /** Lets this record be changed until its unit ends, and not only until the scope that made it closes. */
    public void holdOpen() {
        heldOpen = true;
    }

    public boolean isHeldOpen() {
        return heldOpen;
    }

    void finish() {
        heldOpen = false;
    }

    /** The record's number in the result of the scan, taken from the counter when it is first asked for. */
    public long number(LongSupplier counter) {
        if (number == 0) {
            number = counter.getAsLong();
        }
        return number;
    }

    @Override
    public String text() {
        return "<record " + key + ">";
    }
}
