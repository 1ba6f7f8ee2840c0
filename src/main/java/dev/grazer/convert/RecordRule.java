package dev.grazer.convert;

import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry under {@code records}. */
public final class RecordRule {
    private final String key;
    private final List<Value> keyAsParent;
    private final List<PropertyRule> properties = new ArrayList<>();
    private @Nullable YamlNode role;
    private @Nullable List<ValueRule> parents;

    RecordRule(YamlNode.Entry entry) {
        key = entry.name();
        keyAsParent = List.of(Value.of(key));
        if (entry.value() instanceof YamlNode.Mapping settings) {
            settings.entries().forEach(this::read);
        } else if (!entry.value().isNull()) {
            throw entry.value().mustBe("the record " + key, "a mapping of properties");
        }
    }

    private void read(YamlNode.Entry setting) {
        YamlNode value = setting.value();
        switch (setting.name()) {
            case "role" -> role = value;
            case "parents" ->
                parents = value instanceof YamlNode.Sequence list
                        ? list.items().stream().map(ValueRule::of).toList()
                        : value.isNull() || (value instanceof YamlNode.Mapping && value.isFalsy())
                                ? List.of()
                                : List.of(ValueRule.of(value));
            default -> properties.add(PropertyRule.of(setting));
        }
    }

    public String key() {
        return key;
    }

    /** Whether this changes a record that exists already. */
    public boolean writes() {
        return parents != null || !properties.isEmpty();
    }

    /** The parents that this can give its record; empty if they depend on the data. */
    public Optional<Set<String>> possibleParents() {
        if (parents == null) {
            return Optional.of(Set.of(key));
        }
        Set<String> names = new HashSet<>();
        for (ValueRule parent : parents) {
            if (!(parent instanceof ValueRule.Constant constant && constant.value() instanceof TextValue name)) {
                return Optional.empty();
            }
            names.add(name.text());
        }
        return Optional.of(names);
    }

    /** The variables through which the record can come to refer to another. */
    public Stream<String> wholeVariables() {
        return properties.stream().flatMap(property -> property.value().wholeVariables());
    }

    /** The role, which only counts where the record is made. */
    Role role() {
        String name = role == null ? Role.RECORD.label() : role.asText().orElse("");
        if (name.equals(Role.FILE.label())) {
            return Role.FILE;
        }
        if (role == null || name.equals(Role.RECORD.label())) {
            return Role.RECORD;
        }
        throw new InputException(
                role.where(),
                "the role of " + key + " must be Record or File, not " + role.describe()
                        + Messages.didYouMean(name, List.of(Role.RECORD.label(), Role.FILE.label())));
    }

    RecordDraft findOrMake(Scope scope) {
        RecordDraft record = scope.record(key);
        if (record == null) {
            record = scope.makeRecord(key, role());
            if (record.role() == Role.RECORD) {
                record.setParents(keyAsParent);
            }
        }
        return record;
    }

    void fill(RecordDraft record, Scope scope) {
        for (int i = 0; i < properties.size(); i++) {
            properties.get(i).apply(record, scope);
        }
        if (parents != null) {
            List<Value> values = new ArrayList<>(parents.size());
            for (ValueRule parent : parents) {
                values.add(checkedParent(parent.evaluate(scope)));
            }
            record.setParents(values);
        }
    }

    private Value checkedParent(Value parent) {
        if (parent instanceof TextValue || (parent instanceof IntegerValue id && id.fitsLong())) {
            return parent;
        }
        throw new InputException("a parent of " + key + " must be a name or an id, not " + parent.text());
    }
}
