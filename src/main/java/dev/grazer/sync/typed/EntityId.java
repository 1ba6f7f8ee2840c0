package dev.grazer.sync.typed;

/** The id of a scanned entity, as far as it has one. */
public record EntityId(State state, long number) {
    /** That of a new entity until its batch is written. */
    public static final EntityId NONE = new EntityId(State.NONE, 0);

    public enum State {
        NONE,
        /** It holds only among the entities of one insert, or of one pending run. */
        TEMPORARY,
        STORED
    }

    /** For the entity at this place, from 0. */
    public static EntityId temporary(long place) {
        return new EntityId(State.TEMPORARY, place + 1);
    }

    public static EntityId stored(long id) {
        return new EntityId(State.STORED, id);
    }

    /** The opposite of {@link #signed}. */
    static EntityId ofSigned(long id) {
        return id == 0 ? NONE : id > 0 ? stored(id) : new EntityId(State.TEMPORARY, -id);
    }

    /** As a store takes it: negative if it is temporary. */
    public long signed() {
        return state == State.TEMPORARY ? -number : number;
    }
}
