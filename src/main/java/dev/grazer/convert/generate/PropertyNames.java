package dev.grazer.convert.generate;

import dev.grazer.entity.Datatype;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each column the name of a property: its own, unless a model, a cfood or a store would misread that. */
public final class PropertyNames {
    /** LinkAhead stores names of up to 255 characters. This leaves room for a suffix. */
    private static final int LONGEST = 240;

    private static final String NAME = "name";

    /** In any letter case: what a cfood takes for an attribute of the record, and what every store has already. */
    private static final Set<String> ATTRIBUTES = Set.of(NAME, "description", "unit", "id", "path", "file");

    /** As written: the keywords of a record in a cfood and of a model. */
    private static final Set<String> KEYWORDS = Set.of(
            "parents",
            "role",
            "extern",
            "datatype",
            "value",
            "importance",
            "obligatory_properties",
            "recommended_properties",
            "suggested_properties",
            "inherit_from_obligatory",
            "inherit_from_recommended",
            "inherit_from_suggested");

    private final Set<String> columnNames;
    private final Set<String> labelTypes;
    private final Set<String> taken = new HashSet<>();

    private PropertyNames(Source source) {
        columnNames = folded(source.columns().stream().map(InputColumn::name));
        labelTypes = folded(source.labelTypes().keySet().stream());
    }

    /** The names, in the order of the columns. */
    static List<String> of(Source source) {
        PropertyNames names = new PropertyNames(source);
        List<String> chosen = new ArrayList<>();
        for (InputColumn column : source.columns()) {
            String name = names.choose(column);
            names.taken.add(Names.fold(name));
            chosen.add(name);
        }
        return chosen;
    }

    /** Whether no entity of a generated model can have this name. */
    public static boolean isReserved(String name) {
        return KEYWORDS.contains(name)
                || ATTRIBUTES.contains(Names.fold(name))
                || RecordKeys.ALL.stream().anyMatch(name::equalsIgnoreCase)
                || !Datatype.of(name).namesEntity();
    }

    private String choose(InputColumn column) {
        String tidy = tidy(column.name());
        if (!taken.contains(Names.fold(tidy))) {
            if (column.datatype().namesEntity()
                    && tidy.equalsIgnoreCase(column.datatype().element())) {
                return column.datatype().element();
            }
            // A text column "name" is what it says: the name of the row's record.
            if (tidy.equalsIgnoreCase(NAME) && column.datatype().equals(Datatype.TEXT)) {
                return tidy;
            }
        }
        String stem = isReserved(tidy) ? tidy + "_column" : tidy;
        String name = stem;
        for (int number = 2; !isFree(name, column); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    /** A name that is made up must also leave the later columns theirs. */
    private boolean isFree(String name, InputColumn column) {
        String folded = Names.fold(name);
        return !taken.contains(folded)
                && !labelTypes.contains(folded)
                && (name.equals(column.name()) || !columnNames.contains(folded));
    }

    /** On one line, without outer white space, and not too long. */
    public static String tidy(String name) {
        String line = name.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        int length = Math.min(LONGEST, line.codePointCount(0, line.length()));
        return length == 0
                ? "column"
                : line.substring(0, line.offsetByCodePoints(0, length)).strip();
    }

    private static Set<String> folded(Stream<String> names) {
        return names.map(Names::fold).collect(Collectors.toSet());
    }
}
