package dev.grazer.convert.draft.text;

import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.yaml.YamlText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sibling nodes of a cfood that is being written, with comments between them. */
public final class Subtree {
    private static final int LONGEST_NAME = 40;

    private final String owner;
    private final Anchors anchors;
    private final Set<String> names = new HashSet<>();
    private final List<Supplier<String>> parts = new ArrayList<>();
    private @Nullable String anchor;
    private @Nullable Subtree original;
    private boolean hasNodes;

    /** The top of a cfood. */
    public Subtree() {
        this("cfood", new Anchors());
    }

    Subtree(String owner, Anchors anchors) {
        this.owner = owner;
        this.anchors = anchors;
    }

    /** A name like the hint that is not among these yet, and can be a variable. Record keys are never in lower case. */
    static String freeName(String hint, Set<String> taken) {
        String words = Names.fold(hint).replaceAll("[^a-z0-9]+", "_").replaceAll("^[_0-9]+|_$", "");
        String stem = words.isEmpty() ? "part" : words.substring(0, Math.min(words.length(), LONGEST_NAME));
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    public NodeText node(String hint, String type) {
        return add(freeName(hint, names)).set("type", type);
    }

    /** Adds nodes that are written already. */
    public void addYaml(String nodes) {
        hasNodes = true;
        parts.add(nodes::stripTrailing);
    }

    /** Starts with the nodes of an earlier subtree. A node of the same name that is added here replaces one of those. */
    public void repeat(Subtree earlier) {
        earlier.anchor = earlier.anchor != null ? earlier.anchor : anchors.next(earlier.owner + " content");
        original = earlier;
        names.addAll(earlier.names);
    }

    /** In a subtree that {@link #repeat}s another: replaces one of its nodes by a copy. */
    public NodeText replace(NodeText earlier) {
        NodeText copy = add(earlier.name());
        copy.copy(earlier, List.of());
        return copy;
    }

    /** Adds a copy of a node for the files or folders of these names only. */
    public NodeText addCopy(NodeText earlier, Collection<String> onlyNames) {
        NodeText copy = add(freeName(earlier.name() + " apart", names));
        copy.copy(earlier, onlyNames);
        return copy;
    }

    public void comment(String text) {
        parts.add(() -> "# " + Messages.oneLine(text).replaceAll("\\p{C}", "?"));
    }

    private NodeText add(String name) {
        NodeText node = new NodeText(name, anchors);
        parts.add(node::toString);
        hasNodes = true;
        return node;
    }

    /** The entry {@code subtree} of its node; empty if it has no nodes. */
    String asEntry() {
        String repeated = original == null ? "" : "*" + original.anchor;
        if (!hasNodes) {
            return original == null ? toString() : "subtree: " + repeated;
        }
        YamlText text = new YamlText().add(0, "subtree:" + (anchor == null ? "" : " &" + anchor));
        return text.add(1, (original == null ? "" : "<<: " + repeated + "\n") + this)
                .toString()
                .stripTrailing();
    }

    @Override
    public String toString() {
        return parts.stream().map(Supplier::get).collect(Collectors.joining("\n"));
    }
}
