package dev.grazer.scan.routes;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.Element;
import dev.grazer.element.ElementPath;
import dev.grazer.element.FileElement;
import dev.grazer.scan.lanes.ScanEvent;
import java.util.List;

/** Says why no node matched an element. */
final class Misses {
    private Misses() {}

    static ScanEvent.Miss explain(ElementPath path, List<NodeProcessor<?>> nodes) {
        for (NodeProcessor<?> node : nodes) {
            Attempt attempt = new Attempt(null);
            if (node.accepts(path.element()) && !node.matchesUncounted(path, attempt)) {
                return new ScanEvent.Miss(unmatched(path, node.source()) + ": " + attempt.lastStep(), true);
            }
        }
        if (nodes.isEmpty()) {
            return new ScanEvent.Miss("the cfood has no active node", false);
        }
        CfoodNode first = nodes.get(0).source();
        return new ScanEvent.Miss(unmatched(path, first) + ": " + wrongKind(path.element(), nodes.get(0)), false);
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
