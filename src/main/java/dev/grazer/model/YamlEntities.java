package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the entities of a YAML model, once all its entries are known: a name may be used before it is defined. */
final class YamlEntities {
    private static final List<String> BASIC_DATATYPES =
            List.of("TEXT", "INTEGER", "DOUBLE", "BOOLEAN", "DATETIME", "FILE", "REFERENCE");

    private final Map<String, Declaration> declarations;
    private final boolean hasStore;
    private final Warnings warnings;
    private final Map<String, Head> heads = new HashMap<>();

    /**
     * An entity without its parents and uses.
     *
     * @param written what the file says
     * @param effective that, on top of what is stored if the entity is extern
     */
    private record Head(Entity written, Entity effective, ModelEntity.Kind kind) {}

    YamlEntities(Map<String, Declaration> declarations, boolean hasStore, Warnings warnings) {
        this.declarations = declarations;
        this.hasStore = hasStore;
        this.warnings = warnings;
    }

    List<ModelEntity> build() {
        declarations.forEach((name, declaration) -> heads.put(name, head(declaration)));
        List<ModelEntity> entities = new ArrayList<>();
        for (Declaration declaration : declarations.values()) {
            entities.add(entity(declaration));
            entities.addAll(enumRecords(declaration));
        }
        return entities;
    }

    private Head head(Declaration declaration) {
        Entity extern = declaration.extern();
        Entity written = extern != null
                ? new Entity(extern.role()).setDatatype(extern.datatype())
                : declaration.decider().map(this::decide).orElseGet(() -> new Entity(Role.RECORD_TYPE));
        written.setName(declaration.name())
                .setDescription(declaration.description().orElse(null));
        for (ModelEntry entry : declaration.entries()) {
            if (declaration.isDefinedBy(entry)) {
                warnOfOverruled(entry, written);
                setUnitAndValue(entry, written);
            }
        }
        declaration.entries().stream()
                .filter(entry -> entry.isListEntry() && !declaration.isDefinedBy(entry))
                .forEach(entry -> readFurtherListEntry(entry, written, extern));
        return new Head(written, extern == null ? written : Additions.apply(extern, written), declaration.kind());
    }

    private Entity decide(ModelEntry entry) {
        Optional<Datatype> datatype = entry.datatypeOfProperty();
        if (datatype.isPresent()) {
            checkDatatype(datatype.get(), entry.placeOf(Keywords.DATATYPE));
            return new Entity(Role.PROPERTY).setDatatype(datatype.get());
        }
        Role role = entry.role().orElseThrow();
        if (role == Role.PROPERTY) {
            throw entry.placeOf(Keywords.ROLE).fault("the role Property needs a datatype");
        }
        return new Entity(role);
    }

    private void checkDatatype(Datatype datatype, Place place) {
        if (datatype.namesEntity() && !declarations.containsKey(datatype.element())) {
            String guess = didYouMean(
                    datatype.element(),
                    Stream.concat(BASIC_DATATYPES.stream(), declarations.keySet().stream())
                            .toList());
            String advice = "; use " + String.join(", ", BASIC_DATATYPES)
                    + ", a name that is in the model or under extern, or LIST<one of those>";
            throw place.fault("unknown datatype " + quote(datatype.toString()) + (guess.isEmpty() ? advice : guess));
        }
    }

    /** An earlier entry, or the store, may have decided otherwise than this definition would. */
    private void warnOfOverruled(ModelEntry entry, Entity entity) {
        String actual = "the entity is already a " + entity.role().label()
                + (entity.datatype() == null ? "" : " of the datatype " + entity.datatype());
        Optional<Datatype> datatype = entry.datatypeOfProperty();
        if (datatype.isPresent() && !datatype.get().equals(entity.datatype())) {
            entry.placeOf(Keywords.DATATYPE)
                    .warn(warnings, "the datatype " + datatype.get() + " is ignored: " + actual);
        }
        if (datatype.isEmpty()) {
            entry.word(Keywords.ROLE)
                    .filter(role -> !role.equals(entity.role().label()))
                    .ifPresent(role -> entry.placeOf(Keywords.ROLE)
                            .warn(warnings, "the role " + quote(role) + " is ignored: " + actual));
        }
    }

    private static void setUnitAndValue(ModelEntry entry, Entity entity) {
        entry.text(Keywords.UNIT).ifPresent(entity::setUnit);
        Value value = entry.value();
        if (!value.isNull() && (entry.isTopLevel() || !entry.isListEntry())) {
            entity.setValue(ModelValues.ofEntity(value, entity.datatype(), entry.placeOf(Keywords.VALUE)));
        }
    }

    /** In a block, such an entry may supply a missing unit, but never changes the unit of other uses. */
    private void readFurtherListEntry(ModelEntry entry, Entity entity, @Nullable Entity extern) {
        Datatype datatype = entry.datatype().orElseThrow();
        boolean hasUnit = entity.unit() != null || (extern != null && extern.unit() != null);
        if (datatype.equals(entity.datatype()) && (entry.isTopLevel() || !hasUnit)) {
            setUnitAndValue(entry, entity);
        } else if (entry.isTopLevel()) {
            entry.placeOf(Keywords.DATATYPE)
                    .warn(
                            warnings,
                            "the datatype " + datatype + " would hold for one use, so it is ignored at the top level");
        }
    }

    private ModelEntity entity(Declaration declaration) {
        Head head = requireNonNull(heads.get(declaration.name()));
        Entity entity = head.written().copy();
        Map<String, SourceLocation> references = new HashMap<>();
        for (ModelEntry entry : declaration.definingEntries()) {
            addParents(entry, entity, references);
        }
        for (ModelEntry entry : declaration.uses()) {
            entity.properties().add(use(entry));
            references.putIfAbsent(entry.name(), entry.place().where());
        }
        return new ModelEntity(entity, head.kind(), declaration.extern(), declaration.place(), references);
    }

    private static void addParents(ModelEntry entry, Entity entity, Map<String, SourceLocation> references) {
        Inheritance standard = entity.role() == Role.RECORD_TYPE ? Inheritance.OBLIGATORY : Inheritance.NONE;
        for (YamlNode.Entry key : entry.keys()) {
            Inheritance inheritance =
                    key.name().equals(Keywords.PARENT) ? standard : Keywords.INHERIT_FROM.get(key.name());
            if (inheritance != null) {
                for (Place parent : entry.nameOrNames(key.name(), key.value())) {
                    entity.parents().add(new Parent(null, parent.entity(), inheritance));
                    references.putIfAbsent(parent.entity(), parent.where());
                }
            }
        }
    }

    private Property use(ModelEntry entry) {
        Head used = requireNonNull(heads.get(entry.name()));
        Property use = Property.named(entry.name())
                .withImportance(entry.importance().orElseThrow())
                .withValue(entry.value());
        if (entry.isListEntry()) {
            use = use.withDatatype(entry.datatype().orElseThrow())
                    .withUnit(entry.text(Keywords.UNIT).orElse(null));
        } else if (hasStore && used.kind() == ModelEntity.Kind.MENTIONED) {
            // The store may have this name as a Property, so the datatype is known only when the two are matched.
            return use;
        }
        Datatype datatype = requireNonNullElse(use.datatype(), PropertyUses.datatypeOfUses(used.effective()));
        Value value = ModelValues.convert(use.value(), datatype, entry.placeOf(Keywords.VALUE));
        return PropertyUses.withoutDefaults(use.withValue(value), used.effective());
    }

    private static List<ModelEntity> enumRecords(Declaration declaration) {
        Map<String, ModelEntity> records = new LinkedHashMap<>();
        for (ModelEntry entry : declaration.definingEntries()) {
            entry.get(Keywords.ENUM_NAMES).stream()
                    .flatMap(list -> entry.names(Keywords.ENUM_NAMES, list).stream())
                    .forEach(name -> records.putIfAbsent(
                            name.entity(),
                            ModelEntity.enumRecord(name.entity(), entry.place().at(name.where()))));
        }
        return List.copyOf(records.values());
    }
}
