package dev.grazer.convert;

import dev.grazer.element.Element;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What one cfood node does with an element. It is built once per node and called from many threads, so it keeps no
 * state per element.
 *
 * <p>Bad data is an {@link dev.grazer.text.InputException}. The scan adds the data file (unless the fault has a place
 * of its own), the element's path and the node; it does the same for an {@link IOException}.
 *
 * @param <E> the elements that it works on
 */
public interface Converter<E extends Element> {
    Class<E> elementType();

    /** Narrows {@link #elementType}. An element that is not accepted is not tried, and shows in no trace. */
    default boolean accepts(E element) {
        return true;
    }

    /** Tries the node's patterns. Their groups, and whatever else is set on the match, become variables. */
    boolean matches(E element, Match match);

    /** Sets further variables, before the node's transforms. */
    default void beforeTransforms(E element, Scope scope) {}

    /** Whether this applies the node's {@code transform} itself, so that the scan leaves it out. */
    default boolean appliesTransforms() {
        return false;
    }

    /** Whether this applies the node's {@code records} itself, so that the scan leaves them out. */
    default boolean appliesRecords() {
        return false;
    }

    /** Makes the converter's own records. This comes after the node's transforms and before its {@code records}. */
    default void makeRecords(E element, Scope scope) {}

    /** Runs after the node's {@code records}, and may make and change records too. */
    default void afterRecords(E element, Scope scope) {}

    /** The element's children, in a stable order. The scan closes them when their subtree is done. */
    default Children children(E element, Scope scope) throws IOException {
        return Children.NONE;
    }

    /**
     * The keys of the records that this converter makes, changes or refers to. A converter that does not say is taken
     * to change any record in scope, which keeps the folders and files around it from being scanned in parallel. An
     * extension of a built-in has to say so itself: the answer that it inherits does not count.
     */
    default Optional<Set<String>> recordKeys() {
        return Optional.empty();
    }

    /** The records that {@link #makeRecords} makes, for a check of the cfood without data. */
    default List<OwnRecord> ownRecords() {
        return List.of();
    }

    /** For a folder: whether this reads no more of it than the names of its entries. Else all below it counts as read. */
    default boolean onlyLists() {
        return false;
    }

    /**
     * Whether the same files always give the same result. If not, a crawl never skips the unit that tries this node. A
     * converter that reads further files can stay repeatable by naming them to {@link Scope#dependOn}.
     */
    default boolean isRepeatable() {
        return true;
    }

    /**
     * Whether this may keep state from one call to the next. If any converter of a cfood says so, its scans run one after
     * the other, each on one thread, and each starts with {@link #beforeScan}.
     */
    default boolean keepsState() {
        return false;
    }

    /** Lets a converter that {@link #keepsState} start afresh. */
    default void beforeScan() {}

    /** Whether one child decides if another is scanned, so that no child can be dealt with alone. */
    default boolean tiesChildrenTogether() {
        return false;
    }
}
