package dev.grazer.convert.draft.text;

import dev.grazer.convert.generate.Quoting;
import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One node of a cfood that is being written. What is short goes on one line. */
public final class NodeText {
    private static final int LINE_LENGTH = 100;
    private static final Pattern PLAIN_TEMPLATE = Pattern.compile("[+\\w/-]*\\$[$\\w-]+");

    private final String name;
    private final Subtree subtree;
    private final List<String> settings = new ArrayList<>();
    private final Map<String, Set<String>> records = new LinkedHashMap<>();
    private final Set<String> excluded = new TreeSet<>();
    private final Anchors anchors;
    private @Nullable String pattern;
    private @Nullable String anchor;
    private boolean isCopy;

    NodeText(String name, Anchors anchors) {
        this.name = name;
        this.anchors = anchors;
        subtree = new Subtree(name, anchors);
    }

    /** A pattern for any of these very names. The word Unnamed below a table would keep its title from being skipped. */
    public static String anyOf(Collection<String> names) {
        return names.stream()
                .map(Quoting::pattern)
                .collect(Collectors.joining("|"))
                .replace("Unnamed", "Unname[d]");
    }

    /** The value of a variable, or the record of a key. */
    public static String variable(String name) {
        return name.matches("\\w+") ? "$" + name : "${" + name + "}";
    }

    public String name() {
        return name;
    }

    public Subtree subtree() {
        return subtree;
    }

    public boolean hasType(String type) {
        return settings.contains("type: " + type);
    }

    /** Sets the pattern for the name of a file or folder. */
    public NodeText match(String names) {
        pattern = names;
        return this;
    }

    /** Keeps the node from a file or folder that its pattern would match. */
    public void exclude(String entryName) {
        excluded.add(entryName);
    }

    public NodeText set(String key, String text) {
        return line(key + ": " + YamlQuoting.scalar(text));
    }

    public NodeText line(String yaml) {
        settings.add(yaml);
        return this;
    }

    /** Adds to the record with this key. Property and value are templates. */
    public NodeText property(String record, String property, String value) {
        return entry(record, template(property) + ": " + template(value));
    }

    /** Adds to the record with this key an entry that is YAML already. */
    public NodeText entry(String record, String yaml) {
        records.computeIfAbsent(record, unused -> new LinkedHashSet<>()).add(yaml);
        return this;
    }

    public static String template(String text) {
        return PLAIN_TEMPLATE.matcher(text).matches() ? text : YamlQuoting.scalar(text);
    }

    /** Makes this node a copy of another, but for its pattern and subtree. With names, it takes only those. */
    void copy(NodeText original, Collection<String> onlyNames) {
        original.anchor = original.anchor != null ? original.anchor : anchors.next(original.name);
        settings.add("<<: *" + original.anchor);
        isCopy = true;
        pattern = (onlyNames.isEmpty() ? "" : "(?=(?:" + anyOf(onlyNames) + ")\\Z)") + original.pattern;
        excluded.addAll(original.excluded);
        excluded.removeAll(onlyNames);
    }

    @Override
    public String toString() {
        List<String> lines = new ArrayList<>(settings);
        if (pattern != null) {
            String others = excluded.isEmpty() ? "" : "(?!(?:" + anyOf(excluded) + ")\\Z)";
            lines.add(1, "match: " + YamlQuoting.scalar(others + pattern));
        }
        String start = YamlQuoting.key(name) + (anchor == null ? "" : " &" + anchor);
        String inner = subtree.asEntry();
        String flowRecords = records.entrySet().stream()
                .map(record -> YamlQuoting.key(record.getKey()) + " " + flow(record.getValue()))
                .collect(Collectors.joining(", ", "records: {", "}"));
        if (inner.isEmpty() && !isCopy && records.size() == 1) {
            return start + " {" + String.join(", ", lines) + ",\n  " + flowRecords + "}";
        }
        YamlText text = new YamlText().add(0, start);
        lines.forEach(line -> text.add(1, line));
        if (records.size() == 1 && flowRecords.length() <= LINE_LENGTH) {
            text.add(1, flowRecords);
        } else if (!records.isEmpty()) {
            text.add(1, "records:");
            records.forEach((key, entries) -> text.add(2, YamlQuoting.key(key) + " " + flow(entries)));
        }
        return text.add(1, inner).toString().stripTrailing();
    }

    private static String flow(Set<String> entries) {
        return "{" + String.join(", ", entries) + "}";
    }
}
