package dev.grazer.store;

import dev.grazer.entity.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A store as one logged-in user may see and change it. Any thread may use it. */
public interface UserStore {
    /** The RecordType of query shortcuts. Such a Record belongs to the user who inserted it. */
    String SHORTCUT_TYPE = "UserTemplate";

    /** Lends the store for some reads. */
    <T> T read(Function<Store, T> work);

    /** The Records of {@link #SHORTCUT_TYPE} that this user has inserted, in the order of their ids. */
    List<Entity> ownShortcuts();

    /** How the number of today's Records came about, the oldest tally first. It may be coarse. */
    List<RecordCount> growth();

    /** Inserts a Record whose parents and properties are given by id. */
    void insert(Entity record);

    void update(Entity record);

    /** Deletes all of these Records, which the user can see, or none. */
    void delete(Set<Long> ids);

    /** How many Records had been inserted by a moment. */
    record RecordCount(Instant time, long records) {}
}
