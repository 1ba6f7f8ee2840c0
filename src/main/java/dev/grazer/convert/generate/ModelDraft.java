package dev.grazer.convert.generate;

import static dev.grazer.text.yaml.YamlQuoting.key;
import static dev.grazer.text.yaml.YamlQuoting.scalar;

import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The data model and the identifiables that grow along with a first cfood. It hands out names that clash with none. */
final class ModelDraft {
    static final String FOLDER = "Folder";
    static final String FILE = "DataFile";
    static final String PLACE = "source_path";

    private record Property(String name, Datatype datatype) {}

    private final List<Type> types = new ArrayList<>();
    private final Set<String> fixedNames = new HashSet<>(List.of(PLACE));
    private final Map<String, Property> properties = new LinkedHashMap<>();

    /** A record type. */
    final class Type {
        final String name;

        private final String description;
        private final Set<String> uses = new LinkedHashSet<>();
        private final Set<String> attributes = new HashSet<>();
        private List<String> identity = List.of();

        private Type(String name, String description) {
            this.name = name;
            this.description = description;
        }

        /** Adds a use of a record type, or of {@link #PLACE}, and returns its name. */
        String use(String property) {
            uses.add(property);
            return property;
        }

        /** Adds a property for a field. Types share it where name and datatype agree. */
        String property(String field, Datatype datatype) {
            String tidy = PropertyNames.tidy(field.replaceAll("[$@]", "").replace("Unnamed", "column"));
            String stem = tidy.codePoints().noneMatch(Character::isLetter) ? "field_" + tidy : tidy;
            String candidate = stem;
            for (int number = 1; !fits(candidate, datatype); number++) {
                candidate = stem + "_" + (number == 1 ? "field" : Integer.toString(number));
            }
            properties.putIfAbsent(Names.fold(candidate), new Property(candidate, datatype));
            return use(Objects.requireNonNull(properties.get(Names.fold(candidate)))
                    .name());
        }

        /** Whether the record's own name or description is still free to take a field of that name. */
        boolean claimAttribute(String field) {
            String attribute = Names.fold(field);
            return (attribute.equals("name") || attribute.equals("description")) && attributes.add(attribute);
        }

        void identifyBy(String... items) {
            identity = List.of(items);
        }

        private boolean fits(String candidate, Datatype datatype) {
            Property known = properties.get(Names.fold(candidate));
            return known == null
                    ? isFree(candidate)
                    : known.datatype().equals(datatype) && !uses.contains(known.name());
        }
    }

    /** Adds a record type that is named after the words of the hint. */
    Type type(String hint, String description) {
        String words = Stream.of(PropertyNames.tidy(hint).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .map(ModelDraft::capitalised)
                .collect(Collectors.joining())
                .replace("Unnamed", "Untitled");
        String stem = words.isEmpty() || !Character.isLetter(words.codePointAt(0)) ? "Item" + words : words;
        String name =
                PropertyNames.isReserved(stem) || properties.containsKey(Names.fold(stem)) ? stem + "Record" : stem;
        for (int number = 2; !isFree(name) || properties.containsKey(Names.fold(name)); number++) {
            name = stem + number;
        }
        fixedNames.add(Names.fold(name));
        Type type = new Type(name, description);
        types.add(type);
        return type;
    }

    String model() {
        YamlText text = new YamlText()
                .add(0, "# A first data model. Rename what you like, here and in the cfood, before the first crawl.")
                .add(0, "\n# Record types");
        for (Type type : types) {
            text.add(0, key(type.name))
                    .add(1, "description: " + scalar(type.description))
                    .add(1, "recommended_properties:");
            type.uses.forEach(use -> text.add(2, key(use)));
        }
        text.add(0, "\n# Properties. Each has the narrowest datatype that fits all values that were found.")
                .add(0, key(PLACE))
                .add(1, "datatype: TEXT")
                .add(1, "description: The way to a folder, a file, or something in a file.");
        properties
                .values()
                .forEach(property -> text.add(0, key(property.name())).add(1, "datatype: " + property.datatype()));
        return text.toString();
    }

    String identifiables() {
        YamlText text = new YamlText()
                .add(0, "# What tells the records of each type apart. A File is known by its path.")
                .add(0, "# " + PLACE + " holds the position of a row or an item, so one that moves overwrites another.")
                .add(0, "# If some of its properties identify it, list those instead, before the first crawl.");
        for (Type type : types) {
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
        return types.stream().map(type -> type.name).toList();
    }

    private boolean isFree(String name) {
        return !PropertyNames.isReserved(name) && !fixedNames.contains(Names.fold(name));
    }

    private static String capitalised(String word) {
        int first = word.offsetByCodePoints(0, 1);
        String rest = word.substring(first);
        return word.substring(0, first).toUpperCase(Locale.ROOT)
                + (rest.equals(rest.toUpperCase(Locale.ROOT)) ? Names.fold(rest) : rest);
    }
}
