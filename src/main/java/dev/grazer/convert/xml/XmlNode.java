package dev.grazer.convert.xml;

import org.jspecify.annotations.Nullable;

/** A node of a document, as XPath sees it. */
sealed class XmlNode permits XmlTag {
    enum Kind {
        DOCUMENT,
        TAG,
        ATTRIBUTE,
        NAMESPACE,
        TEXT,
        COMMENT,
        INSTRUCTION
    }

    private final Kind kind;
    private final @Nullable XmlTag parent;
    private final int order;
    private final XmlName label;
    private final String value;
    private @Nullable XmlNode previous;
    private @Nullable XmlNode next;

    XmlNode(Kind kind, @Nullable XmlTag parent, int order, XmlName label, String value) {
        this.kind = kind;
        this.parent = parent;
        this.order = order;
        this.label = label;
        this.value = value;
    }

    Kind kind() {
        return kind;
    }

    /** Whether it belongs to a tag without being its child. */
    boolean isAttached() {
        return kind == Kind.ATTRIBUTE || kind == Kind.NAMESPACE;
    }

    @Nullable
    XmlTag parent() {
        return parent;
    }

    /** The place in document order. */
    int order() {
        return order;
    }

    /** The name of a tag or attribute, an instruction's target, or a namespace's prefix. */
    XmlName label() {
        return label;
    }

    /** The content of anything but a tag. */
    String value() {
        return value;
    }

    @Nullable
    XmlNode previous() {
        return previous;
    }

    /** The next sibling; for an attribute, the tag's next attribute. */
    @Nullable
    XmlNode next() {
        return next;
    }

    @Nullable
    XmlNode firstChild() {
        return null;
    }

    @Nullable
    XmlNode lastChild() {
        return null;
    }

    XmlDocument document() {
        XmlNode top = this;
        while (top.parent != null) {
            top = top.parent;
        }
        return (XmlDocument) top;
    }

    /** Undoes {@link #follow}, and returns the sibling. */
    @Nullable
    XmlNode unfollow() {
        XmlNode sibling = previous;
        previous = null;
        if (sibling != null) {
            sibling.next = null;
        }
        return sibling;
    }

    /** Links the node behind a sibling, if there is one. */
    void follow(@Nullable XmlNode sibling) {
        previous = sibling;
        if (sibling != null) {
            sibling.next = this;
        }
    }
}
