package dev.grazer.sync;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.IdentifiablesFile;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a crawl will ask of records, for those who want to know before there are any. */
public final class Requirements {
    private final DefinitionCache model;
    private final IdentifiablesFile file;
    private final Identifiables rules;

    /**
     * What identifies the records of a type.
     *
     * @param properties the names, with "name" for the record's own
     */
    public record Identifiable(String type, List<String> properties, boolean needsReferrer) {}

    private Requirements(DefinitionCache model, IdentifiablesFile file) {
        this.model = model;
        this.file = file;
        this.rules = new Identifiables(file, model);
    }

    /** Those of a stored data model. */
    public static Requirements of(List<Entity> definitions, @Nullable UserFile identifiables, Warnings warnings) {
        return new Requirements(new DefinitionCache(definitions), read(identifiables, warnings));
    }

    /** Takes these types and all that the identifiables name to exist, and none to descend from another. */
    public static Requirements withoutModel(
            Collection<String> types, @Nullable UserFile identifiables, Warnings warnings) {
        IdentifiablesFile file = read(identifiables, warnings);
        Map<String, Entity> entities = new LinkedHashMap<>();
        Consumer<String> addType = name -> entities.putIfAbsent(
                Names.fold(name), new Entity(Role.RECORD_TYPE).setName(name).setId(entities.size() + 1L));
        types.forEach(addType);
        for (IdentifiablesFile.Entry entry : file.entries()) {
            // A record type serves as a property too.
            Stream.concat(
                            entry.properties().stream(),
                            entry.referrers().stream().flatMap(item -> item.types().stream()))
                    .map(IdentifiablesFile.Word::text)
                    .forEach(addType);
        }
        return new Requirements(new DefinitionCache(List.copyOf(entities.values())), file);
    }

    private static IdentifiablesFile read(@Nullable UserFile identifiables, Warnings warnings) {
        return identifiables == null ? IdentifiablesFile.NONE : IdentifiablesFile.read(identifiables, warnings);
    }

    public boolean hasType(String name) {
        return model.type(Value.of(name)) != null;
    }

    /** Null if the model has neither a property nor a record type of this name. */
    public @Nullable Datatype datatypeOf(String property) {
        Definition definition = model.property(property);
        return definition == null ? null : definition.datatype();
    }

    public List<String> typeNames() {
        return model.typeNames();
    }

    public List<String> propertyNames() {
        return model.propertyNames();
    }

    /** The types that have an entry in the identifiables. */
    public List<String> identifiedTypes() {
        return file.entries().stream().map(entry -> entry.type().text()).toList();
    }

    /** The one entry that parents of the model come to, or the {@link InputException} that a crawl would end with. */
    public Identifiable identifiableOf(List<String> parents) {
        List<Definition> types = parents.stream()
                .map(name -> Objects.requireNonNull(model.type(Value.of(name))))
                .toList();
        IdentityRule rule = rules.ruleFor(model.kind(Role.RECORD, types));
        return new Identifiable(
                rule.type().name(),
                rule.items().stream().map(IdentityRule.Item::name).toList(),
                rule.hasReferrers());
    }
}
