package dev.grazer.scan.tree;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.Converter;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.RecordRule;
import dev.grazer.convert.RecordRules;
import dev.grazer.convert.TransformStep;
import java.util.List;
import java.util.stream.Stream;

/** One node of a {@link ConverterTree}. */
public record ScanNode(
        CfoodNode source,
        Converter<?> converter,
        List<TransformStep> steps,
        Deferred<RecordRules> records,
        boolean debugMatch,
        List<ScanNode> subtree) {
    /** The entries under {@code records}; none if they hold a mistake, for then they never run. */
    public List<RecordRule> recordRules() {
        return records.ifSound().orElse(RecordRules.NONE).rules();
    }

    /** This node and all below it, each before its subtree. */
    public Stream<ScanNode> withDescendants() {
        return Stream.concat(Stream.of(this), subtree.stream().flatMap(ScanNode::withDescendants));
    }
}
