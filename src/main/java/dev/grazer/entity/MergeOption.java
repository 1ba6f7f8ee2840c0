package dev.grazer.entity;

/** Changes how {@link EntityMerge#mergeEntities} treats values that differ. */
public enum MergeOption {
    /** Where both entities set an attribute, the second wins. Without this, that is a conflict. */
    FORCE,
    /** Two referenced entities are equal only if they are one object. Without this, it is enough that they agree. */
    COMPARE_REFERENCES_BY_IDENTITY,
    /** A referenced entity equals its id and its exact name. */
    MERGE_ID_WITH_RESOLVED_ENTITY
}
