package dev.grazer.entity;

/** What kind of thing an entity is. */
public enum Role {
    RECORD("Record"),
    FILE("File"),
    RECORD_TYPE("RecordType"),
    PROPERTY("Property");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    /** The word that files, messages and LinkAhead use. */
    public String label() {
        return label;
    }
}
