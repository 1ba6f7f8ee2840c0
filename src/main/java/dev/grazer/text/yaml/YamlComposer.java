package dev.grazer.text.yaml;

import dev.grazer.text.Heap;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode.Entry;
import dev.grazer.text.yaml.YamlNode.Mapping;
import dev.grazer.text.yaml.YamlNode.Scalar;
import dev.grazer.text.yaml.YamlNode.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Builds nodes from a parser's events. */
final class YamlComposer {
    private static final Limit DEPTH = new Limit("yaml-depth", 500);
    private static final Limit ALIAS_VALUES = new Limit("yaml-alias-values", 2_000_000);
    private static final String STANDARD_TAG = "tag:yaml.org,2002:";
    private static final Set<String> SCALAR_TYPES =
            Set.of("str", "int", "float", "bool", "null", "timestamp", "binary", "merge");
    private static final Set<String> LIST_TAGS = Set.of("!!seq", "!!omap", "!!pairs");

    private final Parser parser;
    private final YamlSource source;
    private final boolean typed;
    private final YamlTags tags;
    private final int deepest = DEPTH.intValue();
    private final Map<String, YamlNode> anchors = new HashMap<>();
    private final Set<String> unfinishedAnchors = new HashSet<>();
    private long aliasWeight;
    private long nodes;

    YamlComposer(Parser parser, YamlSource source, boolean typed, YamlTags tags) {
        this.parser = parser;
        this.source = source;
        this.typed = typed;
        this.tags = tags;
    }

    List<YamlNode> documents() {
        List<YamlNode> documents = new ArrayList<>();
        for (Event event = parser.getEvent(); !event.is(Event.ID.StreamEnd); event = parser.getEvent()) {
            if (event.is(Event.ID.DocumentStart)) {
                anchors.clear();
                documents.add(value(0));
            }
        }
        return documents;
    }

    /** The next node, as a value. Keys count as written, so only values can surprise. */
    private YamlNode value(int depth) {
        YamlNode node = node(depth);
        if (node instanceof Scalar scalar) {
            YamlScalars.surprise(scalar.written(), scalar.value())
                    .ifPresent(kind -> source.warnings()
                            .warn(
                                    scalar.where(),
                                    scalar.written() + " is " + kind + " and means "
                                            + scalar.value().text() + "; put it in quotes if it is text"));
        }
        return node;
    }

    private YamlNode node(int depth) {
        if (Heap.isFullAt(++nodes)) {
            throw Heap.tooSmallFor(SourceLocation.of(source.file()), "YAML is read as a whole, unlike a JSON list");
        }
        NodeEvent event = (NodeEvent) parser.getEvent();
        SourceLocation where = source.at(event.getStartMark());
        try {
            if (event instanceof AliasEvent) {
                return alias(event.getAnchor(), depth);
            }
            String anchor = event.getAnchor();
            if (anchor != null) {
                unfinishedAnchors.add(anchor);
            }
            YamlNode node = event instanceof ScalarEvent scalar
                    ? scalar(scalar, where)
                    : collection((CollectionStartEvent) event, where, depth + 1);
            if (anchor != null) {
                unfinishedAnchors.remove(anchor);
                anchors.put(anchor, node);
            }
            return node;
        } catch (InputException e) {
            throw e.orAt(where);
        }
    }

    private YamlNode alias(String name, int depth) {
        if (unfinishedAnchors.contains(name)) {
            throw new InputException("the alias *" + name + " is recursive: it stands inside its own anchor");
        }
        YamlNode target = anchors.get(name);
        if (target == null) {
            throw new InputException("the alias *" + name + " has no anchor; put a text that starts with * in quotes"
                    + Messages.didYouMean(name, anchors.keySet()));
        }
        YamlExtent extent = YamlExtent.of(target);
        checkDepth(depth + extent.depth());
        aliasWeight += extent.weight();
        if (aliasWeight > ALIAS_VALUES.value()) {
            throw ALIAS_VALUES.exceeded("values from the expansion of aliases");
        }
        return target;
    }

    private YamlNode scalar(ScalarEvent event, SourceLocation where) {
        String text = event.getValue();
        String tag = tag(event.getTag());
        if (tag == null) {
            return typed && event.isPlain()
                    ? new Scalar(text, YamlScalars.plain(text), where)
                    : Scalar.text(text, where);
        }
        if (text.isEmpty() && tags.handlers().containsKey(tag)) {
            return tags.handlers().get(tag).replace(List.of(), where);
        }
        if (!tag.startsWith("!!") || !SCALAR_TYPES.contains(tag.substring(2))) {
            throw misplaced(tag);
        }
        Value value = YamlScalars.forced(tag.substring(2), text)
                .orElseThrow(() -> new InputException(Messages.quote(text) + " does not fit the tag " + tag));
        return new Scalar(text, value, where);
    }

    private YamlNode collection(CollectionStartEvent event, SourceLocation where, int depth) {
        checkDepth(depth);
        String tag = tag(event.getTag());
        if (event.is(Event.ID.SequenceStart)) {
            if (tag != null && tags.handlers().containsKey(tag) && parser.checkEvent(Event.ID.SequenceEnd)) {
                parser.getEvent();
                return tags.handlers().get(tag).replace(List.of(), where);
            }
            if (tag != null && !LIST_TAGS.contains(tag)) {
                throw misplaced(tag);
            }
            return new Sequence(items(depth), where);
        }
        if ("!!set".equals(tag)) {
            return new Sequence(
                    YamlEntries.distinct(entries(depth), Warnings.IGNORE).stream()
                            .<YamlNode>map(Entry::key)
                            .toList(),
                    where);
        }
        if (tag == null || tag.equals("!!map")) {
            return new Mapping(YamlEntries.distinct(entries(depth), source.warnings()), where);
        }
        YamlTags.Handler handler = tags.handlers().get(tag);
        if (handler == null) {
            throw misplaced(tag);
        }
        YamlNode replacement = handler.replace(entries(depth), where);
        checkDepth(depth - 1 + YamlExtent.of(replacement).depth());
        return replacement;
    }

    private List<YamlNode> items(int depth) {
        List<YamlNode> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(depth));
        }
        parser.getEvent();
        return items;
    }

    private List<Entry> entries(int depth) {
        List<Entry> own = new ArrayList<>();
        List<Entry> merged = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            boolean plainKey = parser.peekEvent() instanceof ScalarEvent scalar && scalar.isPlain();
            YamlNode key = node(depth);
            if (!(key instanceof Scalar name)) {
                throw key.mustBe("a key", "a single value");
            }
            if (typed && plainKey && name.written().equals("<<")) {
                merge(value(depth), merged);
            } else {
                own.add(new Entry(name, value(depth)));
            }
        }
        parser.getEvent();
        return merged.isEmpty() ? own : YamlEntries.afterMerged(merged, own);
    }

    /** Earlier mappings win, so their entries go last. */
    private static void merge(YamlNode source, List<Entry> merged) {
        List<YamlNode> mappings = source instanceof Sequence sequence ? sequence.items() : List.of(source);
        for (int i = mappings.size() - 1; i >= 0; i--) {
            if (!(mappings.get(i) instanceof Mapping mapping)) {
                throw mappings.get(i).mustBe("what << merges", "a mapping");
            }
            merged.addAll(mapping.entries());
        }
    }

    /** The tag in the short form that people write; null if there is none that counts. */
    private @Nullable String tag(@Nullable String parsed) {
        if (!typed || parsed == null || parsed.equals("!")) {
            return null;
        }
        return parsed.startsWith(STANDARD_TAG) ? "!!" + parsed.substring(STANDARD_TAG.length()) : parsed;
    }

    private InputException misplaced(String tag) {
        return tags.handlers().containsKey(tag)
                ? new InputException("the tag " + tag + " must stand before a mapping")
                : new InputException("the tag " + tag + " is not allowed here"
                        + Messages.didYouMean(tag, tags.handlers().keySet()));
    }

    private void checkDepth(int depth) {
        if (depth > deepest) {
            throw DEPTH.exceeded("levels of nesting");
        }
    }
}
