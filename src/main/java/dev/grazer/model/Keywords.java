package dev.grazer.model;

import dev.grazer.entity.Importance;
import dev.grazer.entity.Inheritance;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys of a definition in a YAML model. */
final class Keywords {
    static final String DATATYPE = "datatype";
    static final String UNIT = "unit";
    static final String DESCRIPTION = "description";
    static final String VALUE = "value";
    static final String ROLE = "role";
    static final String IMPORTANCE = "importance";
    static final String PARENT = "parent";
    static final String ENUM_NAMES = "enum-names";

    static final Map<String, Importance> BLOCKS = Map.of(
            "obligatory_properties", Importance.OBLIGATORY,
            "recommended_properties", Importance.RECOMMENDED,
            "suggested_properties", Importance.SUGGESTED);

    static final Map<String, Inheritance> INHERIT_FROM = Map.of(
            "inherit_from_obligatory", Inheritance.OBLIGATORY,
            "inherit_from_recommended", Inheritance.RECOMMENDED,
            "inherit_from_suggested", Inheritance.SUGGESTED);

    /** What is read of a list entry that does not decide its entity's role. */
    static final List<String> OF_LIST_ENTRY = List.of(DATATYPE, UNIT, DESCRIPTION, VALUE, IMPORTANCE);

    static final List<String> ALL = Stream.of(
                    OF_LIST_ENTRY, List.of(ROLE, PARENT, ENUM_NAMES), BLOCKS.keySet(), INHERIT_FROM.keySet())
            .flatMap(Collection::stream)
            .sorted()
            .toList();

    private Keywords() {}
}
