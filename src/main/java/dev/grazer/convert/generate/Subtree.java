package dev.grazer.convert.generate;

import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Sibling nodes of a cfood that is being written, with comments between them. */
final class Subtree {
    private static final int LONGEST_NAME = 40;

    private final Set<String> names = new HashSet<>();
    private final List<Supplier<String>> parts = new ArrayList<>();

    /** A name like the hint that is not among these yet, and can be a variable. Record keys are never in lower case. */
    static String freeName(String hint, Set<String> taken) {
        String words = Names.fold(hint).replaceAll("[^a-z0-9]+", "_").replaceAll("^[_0-9]+|_$", "");
        String stem = words.isEmpty()
                ? "field"
                : words.substring(Math.max(0, words.length() - LONGEST_NAME)).replaceAll("^[_0-9]", "n");
        String name = stem;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    NodeText node(String hint, String type) {
        return add(freeName(hint, names)).set("type", type);
    }

    /** A node like an earlier one that has an anchor. Settings that are added to it win. */
    NodeText repeat(NodeText earlier) {
        return add(earlier.name).line("<<: *" + earlier.name);
    }

    void comment(String text) {
        parts.add(() -> "# " + Messages.oneLine(text).replaceAll("\\p{C}", "?"));
    }

    private NodeText add(String name) {
        NodeText node = new NodeText(name);
        parts.add(node::toString);
        return node;
    }

    @Override
    public String toString() {
        return parts.stream().map(Supplier::get).collect(Collectors.joining("\n"));
    }
}
