package dev.grazer.scan;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.RecordDraft;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.FileElement;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.text.InputException;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a scanning thread tells the one that collects. */
sealed interface ScanEvent {
    record Finished(RecordDraft record, Unit unit) implements ScanEvent {}

    record Warning(String message) implements ScanEvent {}

    record Trace(String line) implements ScanEvent {}

    /** One call to make on each trace. */
    record Step(Consumer<ScanTrace> call) implements ScanEvent {}

    record Progress(double done) implements ScanEvent {}

    /** All that this other lane holds belongs here. */
    record Fork(Lane lane) implements ScanEvent {}

    record UnitFailure(Unit unit, InputException fault) implements ScanEvent {}

    record UnitEnd(
            Unit unit,
            @Nullable Unit outer,
            UnitReport.Reading reading,
            List<Fingerprint> fingerprints,
            List<RecordDraft> outerRecords)
            implements ScanEvent {}

    /** The scan ends with this. */
    record Abort(Throwable failure) implements ScanEvent {}

    /**
     * An element that no node matched.
     *
     * @param tried whether a node accepted its kind, so that a pattern is to blame
     */
    record Miss(String explanation, boolean tried) implements ScanEvent {
        static Miss of(ElementPath path, List<NodeProcessor<?>> nodes) {
            for (NodeProcessor<?> node : nodes) {
                Attempt attempt = new Attempt(null);
                if (node.accepts(path.element()) && !node.matches(path, attempt)) {
                    return new Miss(unmatched(path, node.source()) + ": " + attempt.lastStep(), true);
                }
            }
            if (nodes.isEmpty()) {
                return new Miss("the cfood has no active node", false);
            }
            CfoodNode first = nodes.get(0).source();
            return new Miss(unmatched(path, first) + ": " + wrongKind(path.element(), nodes.get(0)), false);
        }

        private static String wrongKind(Element element, NodeProcessor<?> node) {
            String type = "a " + node.source().type();
            if (element instanceof DirectoryElement && node.elementType() == FileElement.class) {
                return type + " takes a file, but this is a folder; put the node into the subtree of a Directory";
            }
            return element instanceof FileElement && node.elementType() == DirectoryElement.class
                    ? type + " takes a folder, but this is a file"
                    : type + " takes another kind of element";
        }

        private static String unmatched(ElementPath path, CfoodNode node) {
            return "the first element that no node matched is " + path + "; node " + node.path() + " at "
                    + node.where().file() + ":" + node.where().line();
        }
    }
}
