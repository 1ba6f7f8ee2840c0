package dev.grazer.element;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The elements from the root of a scan down to one of them. The text is only built for those who ask. */
public final class ElementPath {
    private final @Nullable ElementPath parent;
    private final Element element;
    private final PathElement source;
    private final int depth;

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
        Deque<String> names = new ArrayDeque<>();
        for (ElementPath step = this; step != null; step = step.parent) {
            names.push(step.element.name());
        }
        StringBuilder path = new StringBuilder();
        for (String name : names) {
            if (name.startsWith("/")) {
                path.setLength(0);
            } else if (!path.isEmpty() && path.charAt(path.length() - 1) != '/') {
                path.append('/');
            }
            path.append(name);
        }
        return path.toString();
    }
}
