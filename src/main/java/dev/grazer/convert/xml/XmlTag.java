package dev.grazer.convert.xml;

import dev.grazer.element.Element;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tag with all that it holds. */
sealed class XmlTag extends XmlNode implements Element permits XmlDocument, StreamedTag {
    static final int NO_NAMESAKE = -1;

    private static final int NOT_COUNTED = 0;

    private final Namespaces namespaces;
    private @Nullable XmlNode firstAttribute;
    private @Nullable XmlNode firstChild;
    private @Nullable XmlNode lastChild;

    /** The place among the siblings of the same name. Threads that count at once write the same numbers. */
    private int number = NOT_COUNTED;

    XmlTag(@Nullable XmlTag parent, int order, XmlName label, Namespaces namespaces) {
        super(parent == null ? Kind.DOCUMENT : Kind.TAG, parent, order, label, "");
        this.namespaces = namespaces;
    }

    /** The path from below the root, such as {@code box[2]/vial}; the root is {@code .}. */
    @Override
    public String name() {
        Deque<String> steps = new ArrayDeque<>();
        XmlTag tag = this;
        for (XmlTag above = parent(); above != null && above.kind() == Kind.TAG; above = above.parent()) {
            if (tag.number == NOT_COUNTED) {
                above.numberChildren();
            }
            steps.push(tag.label().expanded() + (tag.number == NO_NAMESAKE ? "" : "[" + tag.number + "]"));
            tag = above;
        }
        return steps.isEmpty() ? "." : String.join("/", steps);
    }

    /** For a tag whose siblings are not in memory to be counted. */
    void setNumber(int amongNamesakes) {
        number = amongNamesakes;
    }

    private void numberChildren() {
        Map<String, List<XmlTag>> byName = new HashMap<>();
        for (XmlTag child : childTags()) {
            byName.computeIfAbsent(child.label().expanded(), name -> new ArrayList<>())
                    .add(child);
        }
        for (List<XmlTag> namesakes : byName.values()) {
            for (int i = 0; i < namesakes.size(); i++) {
                namesakes.get(i).number = namesakes.size() == 1 ? NO_NAMESAKE : i + 1;
            }
        }
    }

    /** The text before the first child tag. What follows a comment counts too, unless it is mere layout. */
    String text() {
        XmlNode child = firstChild;
        String start = "";
        if (child != null && child.kind() == Kind.TEXT) {
            start = child.value();
            child = child.next();
        }
        if (child == null || child.kind() == Kind.TAG) {
            return start;
        }
        StringBuilder rest = new StringBuilder();
        for (; child != null && child.kind() != Kind.TAG; child = child.next()) {
            rest.append(child.kind() == Kind.TEXT ? child.value() : "");
        }
        return rest.toString().isBlank() ? start : start + rest;
    }

    List<XmlTag> childTags() {
        List<XmlTag> tags = new ArrayList<>();
        for (XmlNode child = firstChild; child != null; child = child.next()) {
            if (child instanceof XmlTag tag) {
                tags.add(tag);
            }
        }
        return tags;
    }

    MappingValue attributes() {
        List<MappingValue.Key> names = new ArrayList<>();
        List<Value> values = new ArrayList<>();
        for (XmlNode attribute = firstAttribute; attribute != null; attribute = attribute.next()) {
            names.add(MappingValue.Key.of(attribute.label().expanded()));
            values.add(Value.of(attribute.value()));
        }
        return new MappingValue(names, values);
    }

    Namespaces namespaces() {
        return namespaces;
    }

    @Nullable
    XmlNode firstAttribute() {
        return firstAttribute;
    }

    @Override
    @Nullable
    XmlNode firstChild() {
        return firstChild;
    }

    @Override
    @Nullable
    XmlNode lastChild() {
        return lastChild;
    }

    void addAttribute(XmlNode attribute, @Nullable XmlNode before) {
        attribute.follow(before);
        if (before == null) {
            firstAttribute = attribute;
        }
    }

    void addChild(XmlNode child) {
        child.follow(lastChild);
        if (lastChild == null) {
            firstChild = child;
        }
        lastChild = child;
    }

    void removeLastChild() {
        lastChild = lastChild == null ? null : lastChild.unfollow();
        if (lastChild == null) {
            firstChild = null;
        }
    }
}
