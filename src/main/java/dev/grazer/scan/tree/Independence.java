package dev.grazer.scan.tree;

import dev.grazer.convert.RecordRule;
import dev.grazer.convert.TransformStep;
import dev.grazer.scan.BackReferences;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads off a cfood which subtrees are independent: nothing in them changes a record that was made above them, and no
 * record above them is identified by a reference from inside. Where the cfood does not tell, a subtree is dependent.
 */
public final class Independence {
    /** Names that may stand for a record from further out; all names, if a plug-in there keeps its own a secret. */
    private record Names(Set<String> known, boolean everyName) {
        static final Names NONE = new Names(Set.of(), false);

        /** A record that is made from a mapping has nested ones, whose keys go on after a dot. */
        boolean contains(String name) {
            return everyName || known.contains(name) || known.stream().anyMatch(key -> name.startsWith(key + "."));
        }

        boolean isEmpty() {
            return !everyName && known.isEmpty();
        }

        Names plus(Stream<String> names, boolean all) {
            Set<String> union = new HashSet<>(known);
            names.forEach(union::add);
            return new Names(union, everyName || all);
        }
    }

    private final BackReferences backReferences;
    private final Set<String> identifiedByReferrers = new HashSet<>();
    private final Set<ScanNode> independent = Collections.newSetFromMap(new IdentityHashMap<>());

    public Independence(List<ScanNode> top, BackReferences backReferences) {
        this.backReferences = backReferences;
        top.stream().flatMap(ScanNode::withDescendants).forEach(this::noteIdentifiedByReferrers);
        top.forEach(node -> classify(node, false, Names.NONE, Names.NONE));
    }

    /** Whether each folder or file that the node matches is a unit. */
    public boolean startsUnits(ScanNode node) {
        return independent.contains(node);
    }

    /** Any node may replace a record's parents, so all that name its key count. */
    private void noteIdentifiedByReferrers(ScanNode node) {
        for (RecordRule rule : node.recordRules()) {
            if (rule.possibleParents().map(backReferences::mayIdentify).orElseGet(backReferences::identifyAnything)) {
                identifiedByReferrers.add(rule.key());
            }
        }
        if (backReferences.identifyAnything()) {
            node.converter().recordKeys().ifPresent(identifiedByReferrers::addAll);
        }
    }

    private void classify(ScanNode node, boolean tiedToSiblings, Names outerKeys, Names watchedVariables) {
        if (!tiedToSiblings
                && !remembersRecords(node)
                && !writesTo(node, outerKeys)
                && !refersTo(node, watchedVariables)) {
            independent.add(node);
        }
        Optional<Set<String>> converterKeys = node.converter().recordKeys();
        List<String> keys = Stream.concat(
                        converterKeys.orElse(Set.of()).stream(),
                        node.recordRules().stream().map(RecordRule::key))
                .toList();
        Names innerKeys = outerKeys.plus(keys.stream(), converterKeys.isEmpty());
        Names innerWatched = afterSteps(node, watchedVariables)
                .plus(
                        keys.stream().filter(identifiedByReferrers::contains),
                        converterKeys.isEmpty() && backReferences.identifyAnything());
        for (ScanNode child : node.subtree()) {
            classify(child, node.converter().tiesChildrenTogether(), innerKeys, innerWatched);
        }
    }

    /** A converter with state may come back to the records of an earlier element. */
    private static boolean remembersRecords(ScanNode top) {
        return top.withDescendants()
                .map(ScanNode::converter)
                .anyMatch(converter ->
                        converter.keepsState() && converter.recordKeys().isEmpty());
    }

    private static boolean writesTo(ScanNode top, Names keys) {
        return !keys.isEmpty()
                && top.withDescendants()
                        .anyMatch(node -> node.converter()
                                        .recordKeys()
                                        .map(own -> own.stream().anyMatch(keys::contains))
                                        .orElse(true)
                                || node.recordRules().stream()
                                        .anyMatch(rule -> rule.writes() && keys.contains(rule.key())));
    }

    private static boolean refersTo(ScanNode node, Names variables) {
        if (variables.isEmpty()) {
            return false;
        }
        Names watched = afterSteps(node, variables);
        return node.recordRules().stream().flatMap(RecordRule::wholeVariables).anyMatch(watched::contains)
                || node.subtree().stream().anyMatch(child -> refersTo(child, watched));
    }

    /** A transform can copy a record into another variable. */
    private static Names afterSteps(ScanNode node, Names variables) {
        Names watched = variables;
        for (TransformStep step : node.steps()) {
            if (step.wholeVariables().anyMatch(watched::contains)) {
                watched = watched.plus(step.output(), false);
            }
        }
        return watched;
    }
}
