package dev.grazer.convert.xml;

import dev.grazer.convert.xml.XmlNode.Kind;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jaxen.DefaultNavigator;
import org.jaxen.XPath;
import org.jspecify.annotations.Nullable;

/** Shows the tree to Jaxen's functions and operators. Paths walk it by themselves, along an {@link Axis}. */
final class XmlNavigator extends DefaultNavigator {
    static final XmlNavigator INSTANCE = new XmlNavigator();

    private XmlNavigator() {}

    @Override
    public boolean isDocument(Object node) {
        return is(Kind.DOCUMENT, node);
    }

    @Override
    public boolean isElement(Object node) {
        return is(Kind.TAG, node);
    }

    @Override
    public boolean isAttribute(Object node) {
        return is(Kind.ATTRIBUTE, node);
    }

    @Override
    public boolean isNamespace(Object node) {
        return is(Kind.NAMESPACE, node);
    }

    @Override
    public boolean isText(Object node) {
        return is(Kind.TEXT, node);
    }

    @Override
    public boolean isComment(Object node) {
        return is(Kind.COMMENT, node);
    }

    @Override
    public boolean isProcessingInstruction(Object node) {
        return is(Kind.INSTRUCTION, node);
    }

    @Override
    public String getElementNamespaceUri(Object node) {
        return label(node).uri();
    }

    @Override
    public String getElementName(Object node) {
        return label(node).local();
    }

    @Override
    public String getElementQName(Object node) {
        return label(node).written();
    }

    @Override
    public String getAttributeNamespaceUri(Object node) {
        return label(node).uri();
    }

    @Override
    public String getAttributeName(Object node) {
        return label(node).local();
    }

    @Override
    public String getAttributeQName(Object node) {
        return label(node).written();
    }

    @Override
    public String getNamespacePrefix(Object node) {
        return label(node).local();
    }

    @Override
    public String getProcessingInstructionTarget(Object node) {
        return label(node).local();
    }

    @Override
    public String getElementStringValue(Object tag) {
        StringBuilder text = new StringBuilder();
        along(Axis.DESCENDANT, tag).filter(this::isText).forEach(node -> text.append(node.value()));
        return text.toString();
    }

    @Override
    public String getAttributeStringValue(Object node) {
        return ((XmlNode) node).value();
    }

    @Override
    public String getNamespaceStringValue(Object node) {
        return ((XmlNode) node).value();
    }

    @Override
    public String getTextStringValue(Object node) {
        return ((XmlNode) node).value();
    }

    @Override
    public String getCommentStringValue(Object node) {
        return ((XmlNode) node).value();
    }

    @Override
    public String getProcessingInstructionData(Object node) {
        return ((XmlNode) node).value();
    }

    @Override
    public Iterator<XmlNode> getChildAxisIterator(Object node) {
        return along(Axis.CHILD, node).iterator();
    }

    @Override
    public Iterator<XmlNode> getAttributeAxisIterator(Object node) {
        return along(Axis.ATTRIBUTE, node).iterator();
    }

    @Override
    public @Nullable Object getParentNode(Object node) {
        return ((XmlNode) node).parent();
    }

    @Override
    public @Nullable Object getElementById(Object node, String id) {
        return ((XmlNode) node).document().tagWithId(id);
    }

    @Override
    public XPath parseXPath(String xpath) {
        throw new UnsupportedOperationException("only the extension evaluate() asks for this, and it is not offered");
    }

    private static boolean is(Kind kind, Object item) {
        return item instanceof XmlNode node && node.kind() == kind;
    }

    private static XmlName label(Object node) {
        return ((XmlNode) node).label();
    }

    private static Stream<XmlNode> along(Axis axis, Object node) {
        XmlNode origin = (XmlNode) node;
        return Stream.iterate(axis.first(origin), Objects::nonNull, current -> axis.next(origin, current));
    }
}
