package dev.grazer.convert.xml;

import dev.grazer.convert.xml.XmlNode.Kind;
import java.util.Iterator;
import org.jaxen.DefaultNavigator;
import org.jaxen.XPath;
import org.jspecify.annotations.Nullable;

/** Shows the tree to Jaxen. */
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
        getDescendantAxisIterator(tag).forEachRemaining(node -> text.append(isText(node) ? node.value() : ""));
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
        return Axis.CHILD.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getParentAxisIterator(Object node) {
        return Axis.PARENT.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getDescendantAxisIterator(Object node) {
        return Axis.DESCENDANT.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getDescendantOrSelfAxisIterator(Object node) {
        return Axis.DESCENDANT_OR_SELF.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getFollowingSiblingAxisIterator(Object node) {
        return Axis.FOLLOWING_SIBLING.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getPrecedingSiblingAxisIterator(Object node) {
        return Axis.PRECEDING_SIBLING.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getFollowingAxisIterator(Object node) {
        return Axis.FOLLOWING.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getPrecedingAxisIterator(Object node) {
        return Axis.PRECEDING.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getAttributeAxisIterator(Object node) {
        return Axis.ATTRIBUTE.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getNamespaceAxisIterator(Object node) {
        return Axis.NAMESPACE.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getSelfAxisIterator(Object node) {
        return Axis.SELF.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getAncestorAxisIterator(Object node) {
        return Axis.ANCESTOR.from((XmlNode) node);
    }

    @Override
    public Iterator<XmlNode> getAncestorOrSelfAxisIterator(Object node) {
        return Axis.ANCESTOR_OR_SELF.from((XmlNode) node);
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
}
