package dev.grazer.scan.trace;

import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.DeactivatedNode;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.RecordObserver;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.ScalarElement;
import dev.grazer.scan.trace.ElementNotes.HitNotes;
import dev.grazer.text.Limit;
import dev.grazer.text.Names;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows a scan and makes a {@link DebugTree} of it. The way to a fault is kept whatever the limits. */
public final class DebugTreeBuilder implements ScanTrace {
    static final String DEACTIVATED = "it has deactivate: true";

    private static final Limit CHILDREN = new Limit("debug-tree-children", 500);
    private static final Limit ELEMENTS = new Limit("debug-tree-elements", 10_000);
    private static final int LONGEST_VALUE = 300;

    /** A class is named for its kind of element, also in a plug-in: {@code H5GroupElement} is an "h5 group". */
    private static final ClassValue<String> KINDS = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            return Names.fold(
                    type.getSimpleName().replaceFirst("(?<=.)Element$", "").replaceAll("(?<=[a-z0-9])(?=[A-Z])", " "));
        }
    };

    private final long mostChildren = CHILDREN.value();
    private final long mostElements = ELEMENTS.value();
    private final List<ElementNotes> roots = new ArrayList<>();

    /** The element that was last met at each depth. */
    private final List<ElementNotes> open = new ArrayList<>();

    private NodeTally tally = new NodeTally(List.of(), List.of());
    private RecordLabels labels = new RecordLabels();
    private long elements;
    private long keptElements;
    private long records;

    /** The tree so far. After a fault, it reaches up to that. */
    public DebugTree tree() {
        return new DebugTree(roots.stream().map(ElementNotes::finish).toList(), tally.uses(), elements, records);
    }

    @Override
    public void begin(Cfood cfood) {
        roots.clear();
        tally = new NodeTally(cfood.nodes(), cfood.deactivated());
        labels = new RecordLabels();
        elements = 0;
        keptElements = 0;
        records = 0;
    }

    @Override
    public void met(ElementPath path) {
        ElementNotes notes = describe(path.element());
        open.subList(path.depth(), open.size()).clear();
        open.add(notes);
        elements++;
        HitNotes above = path.depth() == 0 ? null : open.get(path.depth() - 1).lastHit();
        for (DeactivatedNode node : tally.deactivatedBelow(above == null ? null : above.node)) {
            notes.deactivated.add(new DebugTree.Miss(node.name(), "", DEACTIVATED, true));
        }
        if (above == null
                || (++above.childrenMet <= mostChildren
                        && keptElements < mostElements
                        && open.get(path.depth() - 1).kept)) {
            keep(path.depth());
        }
    }

    @Override
    public void missed(ElementPath path, CfoodNode node, @Nullable String failedPattern) {
        ElementNotes notes = open.get(path.depth());
        String reason = failedPattern != null ? failedPattern : "it takes no element of the kind " + notes.kind;
        notes.misses.add(new DebugTree.Miss(node.name(), node.type(), reason, false));
        tally.missed(node, path, notes, reason, failedPattern != null);
    }

    @Override
    public void matched(ElementPath path, CfoodNode node) {
        open.get(path.depth()).hits.add(new HitNotes(node));
        tally.matched(node);
    }

    @Override
    public void bound(ElementPath path, Map<String, Value> variables) {
        HitNotes hit = open.get(path.depth()).lastHit();
        variables.forEach((name, value) -> hit.variables.add(new DebugTree.Variable(name, show(value))));
    }

    @Override
    public void made(ElementPath path, RecordDraft record) {
        records++;
        assignments(path, record, true);
    }

    @Override
    public void changed(ElementPath path, CfoodNode node, RecordDraft record, RecordObserver.Change change) {
        List<DebugTree.Assignment> assignments = assignments(path, record, false);
        if (change.action() == RecordObserver.Action.SET_PARENTS) {
            assignments.removeIf(earlier -> earlier.key().equals(change.key()));
        }
        boolean appended = change.action() == RecordObserver.Action.APPEND;
        assignments.add(new DebugTree.Assignment(change.key(), appended, show(change.value()), change.unit()));
    }

    @Override
    public void failed(ElementPath path, String fault) {
        open.get(path.depth()).fault = fault;
        for (int depth = 0; depth <= path.depth(); depth++) {
            open.get(depth).leadsToFault = true;
            keep(depth);
        }
    }

    private void keep(int depth) {
        ElementNotes notes = open.get(depth);
        if (!notes.kept) {
            notes.kept = true;
            keptElements++;
            (depth == 0 ? roots : open.get(depth - 1).lastHit().children).add(notes);
        }
    }

    private List<DebugTree.Assignment> assignments(ElementPath path, RecordDraft record, boolean made) {
        return open.get(path.depth())
                .lastHit()
                .records
                .computeIfAbsent(
                        labels.of(record),
                        label -> new DebugTree.RecordChange(label, record.role(), made, new ArrayList<>()))
                .assignments();
    }

    private ElementNotes describe(Element element) {
        return element instanceof ScalarElement scalar
                ? new ElementNotes(scalar.name(), Names.fold(scalar.kind().name()), show(scalar.value()))
                : new ElementNotes(element.name(), KINDS.get(element.getClass()), null);
    }

    private String show(Value value) {
        String text = labels.show(value);
        return text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
    }
}
