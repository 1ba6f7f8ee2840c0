package dev.grazer.store;

import dev.grazer.entity.Entity;
import dev.grazer.text.value.Value;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A database of entities. Every call takes a batch of any size, so that the number of calls need not grow with the
 * number of records. One thread uses a store at a time. A failure is a {@link StoreException}.
 *
 * <p>Entities come back as copies that the caller may change, each once, in the order of their ids. Their parents and
 * properties have both id and name. A property shows its name, datatype, unit and description: its own where it has
 * them, else those of its definition. References are ids.
 */
public interface Store extends AutoCloseable {
    /** The data model: every RecordType and Property, the built-in name, unit and description included. */
    List<Entity> definitions();

    /** The entities with these ids. Unknown ids are left out. */
    List<Entity> retrieve(Collection<Long> ids);

    /** The entities of any role with one of these names, in any letter case. */
    List<Entity> findByName(Collection<String> names);

    /** The entities of any role that descend from the type and have one of these names, in any letter case. */
    List<Entity> findByName(long typeId, Collection<String> names);

    /** The Files with these paths. Where none has one exactly, a real server gives the one that has it in another case. */
    List<Entity> findFiles(Collection<String> paths);

    /**
     * The Records that descend from the type and whose property has one of these values, alone or in a list. Texts
     * match in any letter case, and times by their instant. A null value finds the records that have the property
     * with no value. There may be more in the result, so the caller compares.
     */
    List<Entity> findRecords(long typeId, Entity propertyDefinition, Collection<Value> values);

    /** False if the store is sure that no Record descends from the type, which saves looking for any. */
    default boolean mayHaveRecords(long typeId) {
        return true;
    }

    /** The ids of the entities that have one of these as a value or as a parent. There may be more in the result. */
    List<Long> referrers(Collection<Long> ids);

    StoreTraits traits();

    /** Whom the log names for the writes. */
    default String user() {
        return System.getProperty("user.name", "");
    }

    /** A text that changes with each write, and that no other store has. It is empty if the store cannot tell. */
    default String etag() {
        return query("COUNT RECORDTYPE", QueryPage.first(0)).etag();
    }

    /** Hands over every Record and File of one state of the store, without holding them all in memory. */
    void forEachRecord(Consumer<Entity> action);

    /**
     * Answers a query in CQL with one page of its result.
     *
     * @throws dev.grazer.cql.QuerySyntaxException if the query cannot be read
     */
    QueryResult query(String cql, QueryPage page);

    /** Runs several reads on one state of the store, if it can hold one still. A server cannot. */
    default void readTogether(Runnable reads) {
        reads.run();
    }

    /**
     * Inserts all of the entities or none, and returns their new ids in the same order. Parents and properties are
     * given by id. A negative id stands for the entity of this batch that has it: as a parent, as a property or as a
     * reference. A datatype names its RecordType, which may be in this batch too. The caller copies the properties that
     * an entity inherits.
     */
    List<Long> insert(List<Entity> entities);

    /**
     * The same, for entities of which some can be found again only through those that refer to them. A store that cannot
     * undo a transaction notes that, in case the run ends before the stored referrers are updated.
     *
     * @param referrers for the negative id of each such entity, the ids of its referrers
     */
    default List<Long> insert(List<Entity> entities, Map<Long, List<Long>> referrers) {
        return insert(entities);
    }

    /** For stored referrers, the entities that were inserted for them by a run that ended before it updated them. */
    default Map<Long, List<Long>> missingReferences() {
        return Map.of();
    }

    /**
     * Says how the contents of the Files that are inserted from now on get to a server. One that comes with both {@link
     * Entity#file} and a checksum is uploaded in any case, by an update too. The embedded store takes no contents.
     */
    default void setFileTransfer(FileTransfer transfer) {}

    default Conventions conventions() {
        return Conventions.NONE;
    }

    /** Replaces each stored entity by the given one of the same id: all of them or none. */
    void update(List<Entity> entities);

    /** Removes Records and Files to which no other entity refers. Ids that the store does not have are passed over. */
    void delete(Collection<Long> ids);

    /** Starts writing. No other writer comes between this one's reads and writes until it is closed. */
    Transaction begin();

    @Override
    void close();

    /** A span of reads and writes. Where the store can undo them, closing it without a commit does. */
    interface Transaction extends AutoCloseable {
        void commit();

        @Override
        void close();
    }
}
