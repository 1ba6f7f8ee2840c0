package dev.grazer.sync.typed;

import dev.grazer.text.Digest;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that identify a record under some rule: a key for each item, and then its referrers if they count. */
public record Identity(List<Value> values) {
    private static final int MIXER = 0x9E3779B1;

    /** One element of the value at one position. */
    public record Part(int position, Value element) {}

    public Identity {
        values = List.copyOf(values);
    }

    /** Whether it holds a reference to an entity that is not stored. */
    public boolean dependsOnNew() {
        for (Value value : values) {
            for (Value element : ValueKeys.elements(value)) {
                if (element instanceof Merged) {
                    return true;
                }
            }
        }
        return false;
    }

    /** 64 bits that stand for it. If it depends on a new entity, they mean nothing outside this plan. */
    public long digest(IdentityRule rule) {
        Digest digest = new Digest().add(rule.type().id());
        for (Value value : values) {
            List<Value> elements = ValueKeys.elements(value);
            digest.add(elements.size());
            for (Value element : elements) {
                if (element instanceof Merged entity) {
                    digest.add(entity.firstRow());
                } else {
                    digest.add(element);
                }
            }
        }
        return digest.value();
    }

    /** The same for a File. */
    public static long digestOfPath(String path) {
        return new Digest().add(path).value();
    }

    /** Whether a value is a list of several. */
    public boolean hasLists() {
        return values.stream().anyMatch(value -> ValueKeys.elements(value).size() > 1);
    }

    public List<Part> parts() {
        List<Part> parts = new ArrayList<>(values.size());
        for (int position = 0; position < values.size(); position++) {
            for (Value element : ValueKeys.elements(values.get(position))) {
                parts.add(new Part(position, element));
            }
        }
        return parts;
    }

    /** The same without letter case, and without repeats in lists. */
    public Identity loose() {
        List<Value> loose = new ArrayList<>(values.size());
        for (Value value : values) {
            loose.add(
                    value instanceof ListValue list
                            ? ValueKeys.join(list.items().stream()
                                    .map(Identity::fold)
                                    .distinct()
                                    .toList())
                            : fold(value));
        }
        return new Identity(loose);
    }

    public Identity with(Value last) {
        List<Value> longer = new ArrayList<>(values);
        longer.add(last);
        return new Identity(longer);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identity that && values.equals(that.values);
    }

    /** A list's own hash is the same for many pairs of small numbers, such as the rows and columns of a grid. */
    @Override
    public int hashCode() {
        int hash = 0;
        for (Value value : values) {
            for (Value element : ValueKeys.elements(value)) {
                hash = Integer.rotateLeft(hash * MIXER, Integer.SIZE / 2) + element.hashCode();
            }
        }
        return hash;
    }

    private static Value fold(Value element) {
        return element instanceof TextValue text ? Value.of(Names.fold(text.text())) : element;
    }
}
