package dev.grazer.store;

import java.util.List;
import java.util.Map;

/**
 * A store that is working has refused some entities of a batch. The others may be sent again, unless they are written:
 * a server shows which entity it minds only by taking the rest, and cannot undo that.
 */
public final class RefusedEntitiesException extends StoreException {
    private final transient List<Refused> refused;
    private final transient Map<Integer, Long> written;

    /**
     * One entity that cannot be written as it is.
     *
     * @param index its place in the batch
     * @param reason names the entity and the cause, but not the file that it came from
     */
    public record Refused(int index, String reason) {}

    public RefusedEntitiesException(String message, List<Refused> refused, Map<Integer, Long> written) {
        super(message);
        this.refused = List.copyOf(refused);
        this.written = Map.copyOf(written);
    }

    /** At least one. */
    public List<Refused> refused() {
        return refused;
    }

    /** The ids of the entities that were written, by their places in the batch. */
    public Map<Integer, Long> written() {
        return written;
    }
}
