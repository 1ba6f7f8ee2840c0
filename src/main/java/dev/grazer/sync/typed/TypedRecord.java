package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Origin;
import dev.grazer.scan.Unit;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A scanned record or File whose parents and values fit the data model.
 *
 * @param row its place among the {@link TypedRecords}; -1 until it has one
 * @param rule what identifies it, unless its id or its path does
 * @param name empty to clear the stored one; the description likewise
 * @param path a File's path after the prefixes
 */
public record TypedRecord(
        int row,
        Kind kind,
        @Nullable IdentityRule rule,
        @Nullable Long id,
        @Nullable String name,
        @Nullable String description,
        @Nullable String path,
        List<Fact> facts,
        Origin origin,
        Unit unit) {

    /** The occurrences of one property. */
    public List<Fact> facts(Definition property) {
        List<Fact> found = new ArrayList<>(1);
        for (Fact fact : facts) {
            if (fact.definition() == property) {
                found.add(fact);
            }
        }
        return found;
    }

    /** The values that it has for an item of its rule. */
    public List<Value> identifying(IdentityRule.Item item) {
        if (item.property() == null) {
            // An empty name stands for none, which is enough only beside something else.
            boolean isAlone = rule == null || (rule.items().size() == 1 && !rule.hasReferrers());
            return name == null || (name.isEmpty() && isAlone) ? List.of() : List.of(Value.of(name));
        }
        return facts(item.property()).stream().map(Fact::value).toList();
    }

    /** Hands over each reference in its values, in lists too, and the nulls among them. */
    public void forEachReference(Consumer<Value> action) {
        for (Fact fact : facts) {
            fact.references().forEach(action);
        }
    }

    /** For messages: {@code Sample "S-1"}, {@code Dive (day "2031-04-09")}. */
    public String describe() {
        String called = path != null ? path : name;
        String label = called == null || called.isEmpty() ? kind.label() : kind.label() + " " + quote(called);
        List<String> details = new ArrayList<>(id == null ? List.of() : List.of("id " + id));
        for (IdentityRule.Item item : rule == null ? List.<IdentityRule.Item>of() : rule.items()) {
            if (item.property() != null && !item.datatype().isReference()) {
                identifying(item).stream()
                        .limit(1)
                        .forEach(value -> details.add(item.name() + " " + ShownValues.value(value)));
            }
        }
        return details.isEmpty() ? label : label + " (" + String.join(", ", details) + ")";
    }

    public SourceLocation where() {
        return SourceLocation.of(origin.file());
    }

    public InputException fault(String problem) {
        return new InputException(where(), problem);
    }
}
