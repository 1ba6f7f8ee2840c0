package dev.grazer.convert.xml;

import dev.grazer.convert.xml.XmlNode.Kind;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The directions in which an XPath step can go. Each gives the nearest node first. */
enum Axis {
    SELF,
    CHILD,
    PARENT,
    ANCESTOR,
    ANCESTOR_OR_SELF,
    DESCENDANT,
    DESCENDANT_OR_SELF,
    FOLLOWING_SIBLING,
    PRECEDING_SIBLING,
    FOLLOWING,
    PRECEDING,
    ATTRIBUTE,
    NAMESPACE;

    /** The axis that Jaxen gives this number. */
    static Axis numbered(int number) {
        return valueOf(
                org.jaxen.saxpath.Axis.lookup(number).toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    Iterator<XmlNode> from(XmlNode origin) {
        return Stream.iterate(first(origin), Objects::nonNull, current -> next(origin, current))
                .iterator();
    }

    private @Nullable XmlNode first(XmlNode origin) {
        return switch (this) {
            case SELF, ANCESTOR_OR_SELF, DESCENDANT_OR_SELF -> origin;
            case CHILD, DESCENDANT -> origin.firstChild();
            case PARENT, ANCESTOR -> origin.parent();
            case FOLLOWING_SIBLING, PRECEDING_SIBLING -> origin.isAttached() ? null : next(origin, origin);
            case FOLLOWING -> origin.isAttached() ? after(inTree(origin), null) : afterAllOf(origin, null);
            case PRECEDING -> next(origin, inTree(origin));
            case ATTRIBUTE -> origin instanceof XmlTag tag ? tag.firstAttribute() : null;
            case NAMESPACE -> origin.kind() == Kind.TAG ? firstNamespace((XmlTag) origin) : null;
        };
    }

    private @Nullable XmlNode next(XmlNode origin, XmlNode current) {
        return switch (this) {
            case SELF, PARENT -> null;
            case CHILD, FOLLOWING_SIBLING, ATTRIBUTE, NAMESPACE -> current.next();
            case PRECEDING_SIBLING -> current.previous();
            case ANCESTOR, ANCESTOR_OR_SELF -> current.parent();
            case DESCENDANT, DESCENDANT_OR_SELF -> after(current, origin);
            case FOLLOWING -> after(current, null);
            case PRECEDING -> before(current, origin);
        };
    }

    private static XmlNode inTree(XmlNode node) {
        XmlTag owner = node.parent();
        return node.isAttached() && owner != null ? owner : node;
    }

    /** The next node in document order that is still inside the bound. */
    private static @Nullable XmlNode after(XmlNode node, @Nullable XmlNode bound) {
        XmlNode child = node.firstChild();
        return child != null ? child : afterAllOf(node, bound);
    }

    private static @Nullable XmlNode afterAllOf(XmlNode node, @Nullable XmlNode bound) {
        for (XmlNode above = node; above != null && !above.equals(bound); above = above.parent()) {
            if (above.next() != null) {
                return above.next();
            }
        }
        return null;
    }

    /** The node before this one in document order, passing over the origin's ancestors. */
    private static @Nullable XmlNode before(XmlNode current, XmlNode origin) {
        for (XmlNode node = current; node != null; node = node.parent()) {
            XmlNode sibling = node.previous();
            if (sibling != null) {
                return lastOf(sibling);
            }
            XmlNode parent = node.parent();
            if (parent != null && lastOf(parent).order() < inTree(origin).order()) {
                return parent;
            }
        }
        return null;
    }

    private static XmlNode lastOf(XmlNode top) {
        XmlNode last = top;
        for (XmlNode child = top.lastChild(); child != null; child = child.lastChild()) {
            last = child;
        }
        return last;
    }

    /** Few expressions ask for namespace nodes, so the tree does not hold them. */
    private static @Nullable XmlNode firstNamespace(XmlTag tag) {
        XmlNode first = null;
        XmlNode before = null;
        for (Map.Entry<String, String> declared : tag.namespaces().toMap().entrySet()) {
            XmlNode node = new XmlNode(
                    Kind.NAMESPACE, tag, tag.order(), XmlName.plain(declared.getKey()), declared.getValue());
            node.follow(before);
            first = first == null ? node : first;
            before = node;
        }
        return first;
    }
}
