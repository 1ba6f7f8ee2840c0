package dev.grazer.entity;

import java.util.Set;

/**
 * The type of a property's values.
 *
 * @param element a basic type such as {@code TEXT}, or the name of a RecordType
 * @param isList whether the value is a list of those
 */
public record Datatype(String element, boolean isList) {
    public static final Datatype TEXT = new Datatype("TEXT", false);
    public static final Datatype INTEGER = new Datatype("INTEGER", false);
    public static final Datatype DOUBLE = new Datatype("DOUBLE", false);
    public static final Datatype BOOLEAN = new Datatype("BOOLEAN", false);
    public static final Datatype DATETIME = new Datatype("DATETIME", false);
    public static final Datatype FILE = new Datatype("FILE", false);
    public static final Datatype REFERENCE = new Datatype("REFERENCE", false);

    private static final Set<String> SCALARS = Set.of("TEXT", "INTEGER", "DOUBLE", "BOOLEAN", "DATETIME");
    private static final String LIST_START = "LIST<";

    /** Reads what {@link #toString} writes. */
    public static Datatype of(String text) {
        return text.startsWith(LIST_START) && text.endsWith(">")
                ? new Datatype(text.substring(LIST_START.length(), text.length() - 1), true)
                : new Datatype(text, false);
    }

    public Datatype asList() {
        return isList ? this : new Datatype(element, true);
    }

    public Datatype asSingle() {
        return isList ? new Datatype(element, false) : this;
    }

    /** Whether the values are entities: of a RecordType, FILE or REFERENCE. */
    public boolean isReference() {
        return !SCALARS.contains(element);
    }

    /** Whether {@link #element} names an entity of the data model. */
    public boolean namesEntity() {
        return isReference() && !element.equals(FILE.element) && !element.equals(REFERENCE.element);
    }

    @Override
    public String toString() {
        return isList ? LIST_START + element + ">" : element;
    }
}
