package dev.grazer.entity;

/** Lets more references count as equal. Without any, an entity as a value equals only the very same object. */
public enum CompareOption {
    /** Two entities are equal if they have no difference. This reaches one level down, so cycles do no harm. */
    COMPARE_REFERENCED_RECORDS,
    /** An entity equals its id, as an integer or as text, and its exact name. */
    ENTITY_NAME_ID_EQUIVALENCY
}
