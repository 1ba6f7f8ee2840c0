package dev.grazer.scan.trace;

import dev.grazer.entity.Role;
import dev.grazer.text.SourceLocation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a scan met, and what each node made of it. Values are written as Python would, and shortened if they are long;
 * a record shows as {@code <KEY_n>}.
 *
 * @param nodes every node of the cfood. Their counts, and the tree's, include the elements that are left out.
 * @param elements how many the scan met
 */
public record DebugTree(List<Met> roots, List<NodeUse> nodes, long elements, long records) {
    /**
     * An element.
     *
     * @param value null unless it is a scalar
     * @param fault what went wrong at this very element
     * @param leadsToFault whether there is a fault here or below
     */
    public record Met(
            String name,
            String kind,
            @Nullable String value,
            List<Hit> hits,
            List<Miss> misses,
            @Nullable String fault,
            boolean leadsToFault) {
        public boolean unmatched() {
            return hits.isEmpty();
        }
    }

    /**
     * A node that matched an element.
     *
     * @param leftOut how many more children there were than the limits allow
     */
    public record Hit(
            String node,
            String type,
            List<Variable> variables,
            List<RecordChange> records,
            List<Met> children,
            long leftOut) {}

    /** A node that did not match an element. A deactivated one has no type. */
    public record Miss(String node, String type, String reason, boolean deactivated) {}

    public record Variable(String name, String value) {}

    /**
     * What one node did to one record.
     *
     * @param label {@code KEY_n} for the n-th record that was made under its key
     * @param made false if the record was there before
     */
    public record RecordChange(String label, Role role, boolean made, List<Assignment> assignments) {}

    /** A property, a special key or the parents. */
    public record Assignment(
            String key,
            boolean appended,
            String value,
            @Nullable String unit) {}

    /**
     * How a node fared in the whole scan.
     *
     * @param whyNot null if it matched at all
     */
    public record NodeUse(
            String path,
            String type,
            SourceLocation where,
            long matches,
            boolean deactivated,
            @Nullable String whyNot) {}

    /** The nodes that matched nothing, deactivated ones included. */
    public List<NodeUse> neverMatched() {
        return nodes.stream().filter(node -> node.matches() == 0).toList();
    }
}
