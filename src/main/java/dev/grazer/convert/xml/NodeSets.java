package dev.grazer.convert.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.jaxen.JaxenException;

/** XPath's sets of nodes, as lists. */
final class NodeSets {
    static final Comparator<XmlNode> DOCUMENT_ORDER = Comparator.comparingInt(XmlNode::order);

    private NodeSets() {}

    /** The nodes that an expression gave. */
    static List<XmlNode> of(Object result) throws JaxenException {
        List<XmlNode> nodes = new ArrayList<>();
        for (Object item : result instanceof List<?> list ? list : List.of(result)) {
            if (!(item instanceof XmlNode node)) {
                throw new JaxenException("a single value stands where nodes are needed");
            }
            nodes.add(node);
        }
        return nodes;
    }

    /** Each node once, in document order. */
    static List<XmlNode> ordered(List<XmlNode> nodes) {
        for (int i = 1; i < nodes.size(); i++) {
            if (nodes.get(i - 1).order() >= nodes.get(i).order()) {
                List<XmlNode> distinct = new ArrayList<>(new LinkedHashSet<>(nodes));
                distinct.sort(DOCUMENT_ORDER);
                return distinct;
            }
        }
        return nodes;
    }
}
