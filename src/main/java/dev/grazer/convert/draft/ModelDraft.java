package dev.grazer.convert.draft;

import static dev.grazer.text.yaml.YamlQuoting.key;
import static java.util.Objects.requireNonNull;

import dev.grazer.convert.generate.PropertyNames;
import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The data model and the identifiables that grow along with a first cfood. It hands out names that clash with none. */
final class ModelDraft {
    private record DraftedProperty(String name, Datatype datatype) {}

    private final TakenNames taken;
    private final Set<String> keptForFields = new HashSet<>();
    private final Map<String, DraftedType> types = new LinkedHashMap<>();
    private final Map<String, DraftedProperty> properties = new LinkedHashMap<>();

    /** A record type. Its name is also the key of its records in the cfood. */
    final class DraftedType {
        final String name;

        private final Set<String> uses = new LinkedHashSet<>();
        private final Set<String> attributes = new HashSet<>();
        private List<String> identity = List.of();

        private DraftedType(String name) {
            this.name = name;
        }

        /** The property for a reference to a record of another type: that type itself. */
        String use(DraftedType other) {
            uses.add(other.name);
            return other.name;
        }

        /** Uses a property that another type has defined. */
        void useAgain(String property) {
            uses.add(property);
        }

        boolean uses(DraftedType other) {
            return uses.contains(other.name);
        }

        /** A new property of this type, for a field. Types share it where name and datatype agree. */
        String property(String field, Datatype datatype) {
            String tidy = PropertyNames.tidy(field.replaceAll("[$@]", "").replace("Unnamed", "column"));
            String stem = tidy.codePoints().noneMatch(Character::isLetter) ? "field_" + tidy : tidy;
            String qualified = Names.fold(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "_")) + "_" + stem;
            for (int attempt = 0; ; attempt++) {
                String candidate = attempt == 0 ? stem : attempt == 1 ? qualified : qualified + "_" + attempt;
                Optional<DraftedProperty> found = definition(candidate, datatype);
                if (found.isPresent() && uses.add(found.get().name())) {
                    properties.putIfAbsent(Names.fold(candidate), found.get());
                    return found.get().name();
                }
            }
        }

        /** Like {@link #property}, but a text called name or description becomes the record's own, if that is free. */
        String propertyOrAttribute(String field, Datatype datatype) {
            String attribute = Names.fold(field);
            boolean isAttribute =
                    datatype.equals(Datatype.TEXT) && (attribute.equals("name") || attribute.equals("description"));
            return isAttribute && attributes.add(attribute) ? attribute : property(field, datatype);
        }

        /** The attribute {@code name}, which no field gets after this. */
        String ownName() {
            attributes.add("name");
            return "name";
        }

        void identifyBy(List<String> items) {
            identity = items;
        }
    }

    ModelDraft(TakenNames taken) {
        this.taken = taken;
    }

    /** Keeps later record types from these names, which are in lower case. */
    void keepForFields(Set<String> names) {
        keptForFields.addAll(names);
    }

    /** Adds a record type that is named after the words of the hint; if that name is taken, after its place too. */
    DraftedType type(String hint, String place) {
        String stem = typeName(hint);
        String name = stem;
        if (!isFreeForType(name)) {
            name = types.containsKey(Names.fold(stem)) && !typeName(place).equals(stem)
                    ? typeName(place + " " + stem)
                    : stem + "Record";
        }
        for (int number = 2; !isFreeForType(name); number++) {
            name = stem + number;
        }
        DraftedType type = new DraftedType(name);
        types.put(Names.fold(name), type);
        return type;
    }

    String model() {
        YamlText text = new YamlText()
                .add(
                        0,
                        "# The record types and their properties. Rename what you like, here and in the other two files,")
                .add(
                        0,
                        "# before the first crawl. Each datatype is the narrowest that fits the values that were found.");
        Set<String> defined = new HashSet<>();
        for (DraftedType type : types.values()) {
            text.add(0, "\n" + key(type.name))
                    .add(1, type.uses.isEmpty() ? "role: RecordType" : "recommended_properties:");
            for (String use : type.uses) {
                DraftedProperty property = properties.get(Names.fold(use));
                boolean defines = property != null && defined.add(use);
                text.add(
                        2,
                        key(use)
                                + (defines
                                        ? " {datatype: "
                                                + requireNonNull(property).datatype() + "}"
                                        : ""));
            }
        }
        return text.toString();
    }

    String identifiables() {
        YamlText text = new YamlText()
                .add(0, "# What tells the records of each type apart. A File is known by its path.")
                .add(
                        0,
                        "# Every entry leads back to the dataset, so that other labs in the same store get their own records.")
                .add(0, "# source_path is a position. It is used only where no column tells the rows apart.");
        for (DraftedType type : types.values()) {
            if (!type.identity.isEmpty()) {
                text.add(
                        0,
                        key(type.name)
                                + type.identity.stream()
                                        .map(YamlQuoting::scalar)
                                        .collect(Collectors.joining(", ", " [", "]")));
            }
        }
        return text.toString();
    }

    List<String> typeNames() {
        return types.values().stream().map(type -> type.name).toList();
    }

    private Optional<DraftedProperty> definition(String name, Datatype datatype) {
        DraftedProperty known = properties.get(Names.fold(name));
        if (known != null) {
            return Optional.of(known).filter(found -> TakenNames.holds(found.datatype(), datatype));
        }
        boolean isFree = !PropertyNames.isReserved(name) && !types.containsKey(Names.fold(name));
        return taken.datatypeFor(name, datatype)
                .filter(fitting -> isFree)
                .map(fitting -> new DraftedProperty(name, datatype.namesEntity() ? datatype : fitting));
    }

    private boolean isFreeForType(String name) {
        String folded = Names.fold(name);
        return !PropertyNames.isReserved(name)
                && taken.allowsType(name)
                && !types.containsKey(folded)
                && !properties.containsKey(folded)
                && !keptForFields.contains(folded);
    }

    private static String typeName(String hint) {
        String words = Stream.of(PropertyNames.tidy(hint).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .map(ModelDraft::capitalised)
                .collect(Collectors.joining())
                .replace("Unnamed", "Untitled");
        return words.isEmpty() || !Character.isLetter(words.codePointAt(0)) ? "Item" + words : words;
    }

    private static String capitalised(String word) {
        int first = word.offsetByCodePoints(0, 1);
        String rest = word.substring(first);
        return word.substring(0, first).toUpperCase(Locale.ROOT)
                + (rest.equals(rest.toUpperCase(Locale.ROOT)) ? Names.fold(rest) : rest);
    }
}
