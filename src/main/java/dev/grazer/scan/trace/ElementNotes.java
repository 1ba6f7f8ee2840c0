package dev.grazer.scan.trace;

import dev.grazer.cfood.CfoodNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is known so far of one element of a {@link DebugTree}. */
final class ElementNotes {
    /** The same for a node that matched it. */
    static final class HitNotes {
        final CfoodNode node;
        final List<DebugTree.Variable> variables = new ArrayList<>();
        final Map<String, DebugTree.RecordChange> records = new LinkedHashMap<>();
        final List<ElementNotes> children = new ArrayList<>();
        long childrenMet;

        HitNotes(CfoodNode node) {
            this.node = node;
        }

        private DebugTree.Hit finish() {
            return new DebugTree.Hit(
                    node.name(),
                    node.type(),
                    List.copyOf(variables),
                    List.copyOf(records.values()),
                    children.stream().map(ElementNotes::finish).toList(),
                    childrenMet - children.size());
        }
    }

    final String name;
    final String kind;
    final @Nullable String value;
    final List<HitNotes> hits = new ArrayList<>();
    final List<DebugTree.Miss> misses = new ArrayList<>();
    final List<DebugTree.Miss> deactivated = new ArrayList<>();

    @Nullable
    String fault;

    boolean leadsToFault;
    boolean kept;

    ElementNotes(String name, String kind, @Nullable String value) {
        this.name = name;
        this.kind = kind;
        this.value = value;
    }

    HitNotes lastHit() {
        return hits.get(hits.size() - 1);
    }

    DebugTree.Met finish() {
        return new DebugTree.Met(
                name,
                kind,
                value,
                hits.stream().map(HitNotes::finish).toList(),
                Stream.concat(misses.stream(), deactivated.stream()).toList(),
                fault,
                leadsToFault);
    }
}
