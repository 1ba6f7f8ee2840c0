package dev.grazer.scan.trace;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.DeactivatedNode;
import dev.grazer.element.ElementPath;
import dev.grazer.text.Messages;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the matches of each node, and keeps the most telling reason why one did not match. */
final class NodeTally {
    private record Example(ElementPath path, ElementNotes element, String reason, boolean patternFailed) {
        /** A pattern that failed says more than an element of another kind, and most if no other node took the element. */
        boolean saysLittle() {
            return !patternFailed || !element.hits.isEmpty();
        }
    }

    private static final class Count {
        long matches;
        long misses;

        @Nullable
        Example example;
    }

    private final List<CfoodNode> top;
    private final List<DeactivatedNode> deactivated;
    private final IdentityHashMap<CfoodNode, Count> counts = new IdentityHashMap<>();

    NodeTally(List<CfoodNode> top, List<DeactivatedNode> deactivated) {
        this.top = top;
        this.deactivated = deactivated;
    }

    void matched(CfoodNode node) {
        count(node).matches++;
    }

    void missed(CfoodNode node, ElementPath path, ElementNotes element, String reason, boolean patternFailed) {
        Count count = count(node);
        count.misses++;
        if (count.example == null || (patternFailed && count.example.saysLittle())) {
            count.example = new Example(path, element, reason, patternFailed);
        }
    }

    /** The deactivated nodes directly below this one, or at the top. */
    List<DeactivatedNode> deactivatedBelow(@Nullable CfoodNode parent) {
        String prefix = parent == null ? "" : parent.path() + "/";
        return deactivated.stream()
                .filter(node -> node.path().equals(prefix + node.name()))
                .toList();
    }

    List<DebugTree.NodeUse> uses() {
        List<DebugTree.NodeUse> uses = new ArrayList<>();
        addUses(null, uses);
        return List.copyOf(uses);
    }

    private void addUses(@Nullable CfoodNode parent, List<DebugTree.NodeUse> uses) {
        for (CfoodNode node : parent == null ? top : parent.subtree()) {
            long matches = count(node).matches;
            uses.add(new DebugTree.NodeUse(
                    node.path(), node.type(), node.where(), matches, false, matches > 0 ? null : whyNot(node, parent)));
            addUses(node, uses);
        }
        for (DeactivatedNode node : deactivatedBelow(parent)) {
            uses.add(new DebugTree.NodeUse(node.path(), "", node.where(), 0, true, DebugTreeBuilder.DEACTIVATED));
        }
    }

    private String whyNot(CfoodNode node, @Nullable CfoodNode parent) {
        Count count = count(node);
        if (count.example != null) {
            return "tried on " + Messages.count(count.misses, "element") + "; at " + count.example.path() + ", "
                    + count.example.reason();
        }
        return parent != null && count(parent).matches == 0
                ? "never tried, since the node above it never matched"
                : "no element came to it";
    }

    private Count count(CfoodNode node) {
        return counts.computeIfAbsent(node, unused -> new Count());
    }
}
