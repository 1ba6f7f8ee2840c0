package dev.grazer.element;

import org.jspecify.annotations.Nullable;

/** The elements from the root of a scan down to one of them. The text is only built for those who ask. */
public final class ElementPath {
    private final @Nullable ElementPath parent;
    private final Element element;
    private final PathElement source;
    private final int depth;
    private @Nullable String text;

    private ElementPath(@Nullable ElementPath parent, Element element, PathElement source, int depth) {
        this.parent = parent;
        this.element = element;
        this.source = source;
        this.depth = depth;
    }

    public static ElementPath root(DirectoryElement folder) {
        return new ElementPath(null, folder, folder, 0);
    }

    public ElementPath child(Element child) {
        return new ElementPath(this, child, child instanceof PathElement file ? file : source, depth + 1);
    }

    public Element element() {
        return element;
    }

    /** Null for the root. */
    public @Nullable ElementPath parent() {
        return parent;
    }

    /** The file or folder that the element is, or lies in. */
    public PathElement source() {
        return source;
    }

    /** 0 for the root. */
    public int depth() {
        return depth;
    }

    /** The names, joined by {@code /}. A name that starts with {@code /} discards those before it. */
    @Override
    public String toString() {
        // Threads that race here only build the same text twice.
        String known = text;
        if (known == null) {
            String name = element.name();
            String above = parent == null || name.startsWith("/") ? "" : parent.toString();
            known = above.isEmpty() || above.endsWith("/") ? above + name : above + "/" + name;
            text = known;
        }
        return known;
    }
}
