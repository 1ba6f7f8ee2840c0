package dev.grazer.model;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the entities of a JSON schema, depth first. Reading an element returns the use that its owner has of it. */
final class SchemaModelReader {
    private static final String RECORD_NAME = "name";
    private static final String MATCHED_PATTERN = "__matched_pattern";
    private static final String OWNER_OF_ROOT_PATTERNS = "__Pattern";

    private final SchemaOptions options;
    private final Warnings warnings;
    private final SchemaEntities entities;
    private final ObjectReadings readings = new ObjectReadings();
    private boolean hasMatchedPattern;

    SchemaModelReader(SchemaOptions options, Warnings warnings) {
        this.options = options;
        this.warnings = warnings;
        this.entities = new SchemaEntities(warnings);
    }

    List<ModelEntity> read(Schema document) {
        if (document.value() instanceof ListValue roots) {
            for (int i = 0; i < roots.items().size(); i++) {
                root(document.child(Integer.toString(i)).orElseThrow());
            }
        } else {
            root(document);
        }
        return entities.finish();
    }

    private void root(Schema schema) {
        SchemaElement root = SchemaElement.of(schema, "(root)");
        root.check(warnings);
        if (!options.topLevelRecordType()) {
            root.properties().forEach((key, member) -> element(SchemaElement.of(member, key)));
            patterns(root.named(OWNER_OF_ROOT_PATTERNS), null);
        } else if (root.title().isPresent()) {
            element(root);
        } else {
            throw root.place()
                    .fault("needs a \"title\" as its name; or read only its members, with --no-top-level-recordtype");
        }
    }

    private Optional<Property> element(SchemaElement element) {
        if (readings.isUnfinished(element)) {
            return Optional.of(referenceTo(element.name()));
        }
        Optional<SchemaEntities.Known> known = entities.get(element.name());
        if (known.isPresent()) {
            return Optional.of(KnownNames.use(element, known.get(), warnings));
        }
        element.check(warnings);
        if (element.name().isEmpty()) {
            throw element.place().fault("has an empty key, so it needs a \"title\" as its name");
        }
        if (element.name().equals(RECORD_NAME)) {
            if (!element.types().contains("string")) {
                throw element.place().fault("is the record's own name, so its type must be \"string\"");
            }
            return Optional.empty();
        }
        String description = element.description();
        return switch (element.kind()) {
            case SCALAR -> Optional.of(property(element, scalar(element), description));
            case ENUM -> Optional.of(enumeration(element, description));
            case OBJECT -> Optional.of(object(element, description, null));
            case ARRAY -> array(element);
        };
    }

    private Datatype scalar(SchemaElement element) {
        if (element.has("enum")) {
            element.place()
                    .warn(warnings, "is an enum of integers, so it becomes an INTEGER whose values are not enforced");
        }
        return element.scalarDatatype();
    }

    private Property property(SchemaElement element, Datatype datatype, @Nullable String description) {
        return entities.put(new Entity(Role.PROPERTY).setDatatype(datatype).setDescription(description), element);
    }

    private Property enumeration(SchemaElement element, @Nullable String description) {
        for (String name : element.enumNames()) {
            if (name.isEmpty()) {
                element.place().warn(warnings, "the enum value \"\" cannot name a Record, so it is left out");
            } else {
                entities.putEnumRecord(name, element.place());
            }
        }
        return entities.put(new Entity(Role.RECORD_TYPE).setDescription(description), element);
    }

    private Optional<Property> array(SchemaElement array) {
        SchemaElement items = array.items().orElse(null);
        if (items == null) {
            return arrayOfUnspecifiedItems(array);
        }
        items.check(warnings);
        Property use = switch (items.kind()) {
            case SCALAR -> property(array, scalar(items).asList(), array.description());
            case ENUM -> enumeration(items, array.description());
            case OBJECT -> arrayOfObjects(array, items);
            case ARRAY -> throw items.place().fault("is an array of arrays, for which there is no datatype");
        };
        return Optional.of(use.withDatatype(requireNonNull(use.datatype()).asList()));
    }

    private Property arrayOfObjects(SchemaElement array, SchemaElement items) {
        String type = items.title().orElse(array.name());
        if (type.equals(array.name())) {
            return object(items, items.description() != null ? items.description() : array.description(), null);
        }
        object(items.named(type), items.description(), null);
        return property(array, new Datatype(type, true), array.description());
    }

    private Optional<Property> arrayOfUnspecifiedItems(SchemaElement array) {
        String type = options.arrayItemTypes().get(array.name());
        if (type == null && !options.ignoreUnspecifiedArrayItems()) {
            throw array.place()
                    .fault("is an array that does not describe its \"items\"; add them, or use --array-item-type "
                            + array.name() + "=DATATYPE or --ignore-unspecified-array-items");
        }
        return Optional.ofNullable(type).map(given -> property(array, new Datatype(given, true), array.description()));
    }

    private Property object(SchemaElement object, @Nullable String description, @Nullable String pattern) {
        if (readings.isUnfinished(object)) {
            return referenceTo(object.name());
        }
        if (!readings.start(object, description, pattern, entities.replacements())) {
            return SchemaEntities.useOf(
                    entities.get(object.name()).orElseThrow().entity());
        }
        Entity type = new Entity(Role.RECORD_TYPE).setDescription(description);
        type.properties().addAll(members(object));
        type.properties().addAll(patterns(object, lastMemberName(object)));
        readings.finish();
        return pattern == null ? entities.put(type, object) : putPatternType(type, object);
    }

    private List<Property> members(SchemaElement object) {
        Set<String> required = object.required();
        Map<String, String> keysByName = new HashMap<>();
        List<Property> uses = new ArrayList<>();
        for (Map.Entry<String, Schema> member : object.properties().entrySet()) {
            String key = member.getKey();
            Property use = element(SchemaElement.of(member.getValue(), key)).orElse(null);
            if (use != null) {
                uses.add(use.withImportance(required.contains(key) ? Importance.OBLIGATORY : Importance.RECOMMENDED));
                String name = requireNonNull(use.name());
                String other = keysByName.putIfAbsent(name, key);
                if (other != null) {
                    object.place()
                            .warn(
                                    warnings,
                                    "the keys " + quote(other) + " and " + quote(key) + " both become a use of "
                                            + quote(name) + ", so records cannot tell them apart");
                }
            }
        }
        return uses;
    }

    private static @Nullable String lastMemberName(SchemaElement object) {
        return object.properties().entrySet().stream()
                .reduce((earlier, later) -> later)
                .map(member ->
                        SchemaElement.of(member.getValue(), member.getKey()).name())
                .orElse(null);
    }

    /** The Python tools name an untitled pattern after the owner's last member, if it has one. */
    private List<Property> patterns(SchemaElement owner, @Nullable String lastMember) {
        if (owner.has("patternProperties") && !hasMatchedPattern) {
            hasMatchedPattern = true;
            property(owner.named(MATCHED_PATTERN), Datatype.TEXT, null);
        }
        Map<String, Schema> patterns = owner.patterns();
        List<Property> uses = new ArrayList<>();
        for (Map.Entry<String, Schema> pattern : patterns.entrySet()) {
            String suffix = patterns.size() == 1 ? "Entry" : "Entry_" + (uses.size() + 1);
            SchemaElement entry = SchemaElement.of(pattern.getValue(), owner.name() + suffix);
            if (entry.title().isEmpty() && lastMember != null) {
                entry.place()
                        .warn(
                                warnings,
                                "the Python tools name this pattern " + quote(lastMember + suffix)
                                        + "; give it that title if a store knows it so");
            }
            uses.add(pattern(entry, pattern.getKey()));
        }
        return uses;
    }

    private Property pattern(SchemaElement entry, String regex) {
        entry.check(warnings);
        if (entry.name().equals(MATCHED_PATTERN)) {
            throw entry.place().fault("this name is reserved for the key that matched a pattern");
        }
        String note = "pattern: " + regex;
        if (entry.type().equals("array")) {
            throw entry.place()
                    .fault("the pattern " + quote(regex) + " describes arrays; only objects and scalars can be read");
        }
        if (entry.type().equals("object")) {
            String description = entry.description() == null ? note : entry.description() + "\n\n" + note;
            return readings.enclosingPattern(entry)
                    .map(SchemaModelReader::referenceTo)
                    .orElseGet(() -> object(entry, description, regex));
        }
        Entity type = new Entity(Role.RECORD_TYPE).setDescription(note);
        type.properties().add(property(entry.named(entry.name() + "_value"), entry.scalarDatatype(), null));
        return putPatternType(type, entry);
    }

    private Property putPatternType(Entity type, SchemaElement entry) {
        type.properties()
                .add(Property.named(MATCHED_PATTERN).withDatatype(Datatype.TEXT).withImportance(Importance.OBLIGATORY));
        return entities.put(type, entry);
    }

    private static Property referenceTo(String type) {
        return SchemaEntities.useOf(new Entity(Role.RECORD_TYPE).setName(type));
    }
}
