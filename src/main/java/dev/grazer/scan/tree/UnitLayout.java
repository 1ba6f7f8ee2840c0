package dev.grazer.scan.tree;

import dev.grazer.scan.BackReferences;
import dev.grazer.text.Digest;

/** Which nodes start units. Two scans can exchange results only if they agree on that. */
public final class UnitLayout {
    private UnitLayout() {}

    public static long digest(ConverterTree tree, BackReferences backReferences) {
        Independence independence = new Independence(tree.nodes(), backReferences);
        Digest digest = new Digest();
        tree.nodes().stream()
                .flatMap(ScanNode::withDescendants)
                .forEach(node -> digest.add(independence.startsUnits(node) ? 1 : 0));
        return digest.value();
    }
}
