package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Role;
import dev.grazer.scan.BackReferences;
import dev.grazer.sync.typed.IdentifiablesFile.Entry;
import dev.grazer.sync.typed.IdentifiablesFile.Word;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An identifiables file applied to a data model: says which rule identifies a record with given parents. */
public final class Identifiables implements BackReferences {
    private final IdentifiablesFile file;
    private final DefinitionCache model;
    private final Map<Definition, IdentityRule> byType = new HashMap<>();
    private final Map<Kind, IdentityRule> byKind = new HashMap<>();

    public Identifiables(IdentifiablesFile file, DefinitionCache model) {
        this.file = file;
        this.model = model;
    }

    @Override
    public boolean mayIdentify(Set<String> parents) {
        List<Definition> types = new ArrayList<>();
        for (String parent : parents) {
            Definition type = model.type(Value.of(parent));
            if (type == null) {
                // It may be an id.
                return identifyAnything();
            }
            types.add(type);
        }
        return entriesOf(types).values().stream()
                .anyMatch(entry -> !entry.referrers().isEmpty());
    }

    @Override
    public boolean identifyAnything() {
        return file.entries().stream().anyMatch(entry -> !entry.referrers().isEmpty());
    }

    /** The one rule that the parents come to. An entry is checked only here, once a record needs it. */
    public IdentityRule ruleFor(Kind kind) {
        return byKind.computeIfAbsent(kind, this::findRule);
    }

    /** The same; null where that would be a fault. */
    public @Nullable IdentityRule findRuleFor(Kind kind) {
        try {
            return entriesOf(kind.parents()).size() == 1 ? ruleFor(kind) : null;
        } catch (InputException unsound) {
            return null;
        }
    }

    /** The rule of each type that has one. */
    public Map<Definition, IdentityRule> rules() {
        Map<Definition, IdentityRule> rules = new LinkedHashMap<>();
        for (Definition type : model.types()) {
            IdentityRule rule = findRuleFor(model.kind(Role.RECORD, List.of(type)));
            if (rule != null) {
                rules.put(type, rule);
            }
        }
        return rules;
    }

    private IdentityRule findRule(Kind kind) {
        Map<Definition, Entry> entries = entriesOf(kind.parents());
        String record = "a record of type " + Definition.quoteAll(kind.parents());
        if (entries.isEmpty()) {
            throw new InputException("nothing identifies " + record + ": " + whyNoEntry(kind));
        }
        if (entries.size() > 1) {
            throw new InputException(record + " must have one entry in the identifiables, but has those of "
                    + entries.values().stream()
                            .map(entry -> quote(entry.type().text()) + " ("
                                    + entry.type().where() + ")")
                            .collect(Collectors.joining(" and ")));
        }
        Map.Entry<Definition, Entry> only = entries.entrySet().iterator().next();
        return byType.computeIfAbsent(only.getKey(), type -> new IdentityRule(type, only.getValue(), model));
    }

    /** The nearest entry on each way up from these types. */
    private Map<Definition, Entry> entriesOf(List<Definition> types) {
        Map<Definition, Entry> entries = new LinkedHashMap<>();
        Set<Definition> seen = new HashSet<>(types);
        Deque<Definition> open = new ArrayDeque<>(types);
        while (!open.isEmpty()) {
            Definition type = open.remove();
            Entry entry = file.entryOf(type.name());
            if (entry != null) {
                entries.put(type, entry);
            } else {
                type.parents().stream().filter(seen::add).forEach(open::add);
            }
        }
        return entries;
    }

    private String whyNoEntry(Kind kind) {
        String example = quote(kind.parents().get(0).name() + ": [name]");
        if (file.shown() == null) {
            return "there is no identifiables file; write one with an entry such as " + example;
        }
        for (Entry entry : file.entries()) {
            Word written = entry.type();
            Optional<String> meant = Messages.closest(written.text(), kind.typeNames());
            if (meant.isPresent() && model.type(Value.of(written.text())) == null) {
                return written.where() + " has an entry " + quote(written.text()) + "; did you mean "
                        + quote(meant.get()) + "?";
            }
        }
        return file.shown() + " has no entry for it; add one such as " + example;
    }
}
