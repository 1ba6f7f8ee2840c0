package dev.grazer.convert.draft.survey;

import dev.grazer.convert.HasTextContent;

/** The name of something in a file, with what it is, which decides the type of its node. */
public record FieldName(String name, Access access) {
    /** The text of an XML tag. */
    public static final FieldName CONTENT = new FieldName(HasTextContent.TEXT_NAME, Access.ENTRY);

    private static final String MARK = "\0";

    public enum Access {
        /** An entry of a mapping, or an attribute. */
        ENTRY,
        /** An XML tag. Its value is the list of all its occurrences, each a mapping. */
        TAG,
        /** A group or dataset of HDF5. */
        OBJECT,
        /** A line of a text file's header. */
        LINE,
        /** A list whose items are taken as entries, by their numbers. */
        LIST
    }

    /** As the key of a mapping, so that one walk over values serves all formats. */
    String key() {
        return MARK + access + MARK + name;
    }

    static FieldName ofKey(String key) {
        for (int i = 0; key.startsWith(MARK) && i < Access.values().length; i++) {
            String start = MARK + Access.values()[i] + MARK;
            if (key.startsWith(start)) {
                return new FieldName(key.substring(start.length()), Access.values()[i]);
            }
        }
        return new FieldName(key, Access.ENTRY);
    }
}
