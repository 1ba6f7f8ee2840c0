package dev.grazer.store.ledger;

import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was said of one entity, as a digest for each value, parent and attribute. It holds no value itself. */
public record Statement(List<Item> items) {
    public static final Statement NONE = new Statement(List.of());

    private static final List<Aspect> ASPECTS = List.of(Aspect.values());

    /** These are stored by their position. */
    public enum Aspect {
        VALUE,
        /** The unit of measurement of a value. */
        UNIT,
        /** Only among what is stale: a value was a list and no longer is, or the reverse. */
        SHAPE,
        PARENT,
        NAME,
        DESCRIPTION,
        PATH
    }

    /**
     * What an item is about.
     *
     * @param id that of the property or the parent; 0 for an attribute
     */
    public record Topic(Aspect aspect, long id) {}

    /**
     * One thing that was said.
     *
     * @param digest 0 for null, an empty list or an empty text
     */
    public record Item(Topic topic, long digest, boolean isList) {}

    public boolean isEmpty() {
        return items.isEmpty();
    }

    /** A stale statement can have several, one for each value that may be the stored one. */
    public List<Item> about(Topic topic) {
        return items.stream().filter(item -> item.topic().equals(topic)).toList();
    }

    public Map<Topic, List<Item>> byTopic() {
        return items.stream().collect(Collectors.groupingBy(Item::topic, LinkedHashMap::new, Collectors.toList()));
    }

    public Statement filter(Predicate<Item> kept) {
        return new Statement(items.stream().filter(kept).toList());
    }

    /** The items of both. */
    public Statement plus(Statement other) {
        return new Statement(
                Stream.concat(items.stream(), other.items.stream()).distinct().toList());
    }

    /** This, and what an earlier statement says on other topics. */
    public Statement over(Statement earlier) {
        Set<Topic> topics = byTopic().keySet();
        return plus(earlier.filter(item -> !topics.contains(item.topic())));
    }

    public ByteWriter writeTo(ByteWriter out) {
        for (Item item : items) {
            int flags = (item.isList() ? 1 : 0) | (item.digest() != 0 ? 2 : 0);
            out.number(ASPECTS.indexOf(item.topic().aspect()) << 2 | flags)
                    .number(item.topic().id());
            if (item.digest() != 0) {
                out.bits(item.digest());
            }
        }
        return out;
    }

    /** Reads to the end. */
    public static Statement read(ByteReader in) {
        List<Item> items = new ArrayList<>();
        while (in.hasMore()) {
            int head = in.small();
            Topic topic = new Topic(ASPECTS.get(head >> 2), in.number());
            items.add(new Item(topic, (head & 2) != 0 ? in.bits() : 0, (head & 1) != 0));
        }
        return new Statement(items);
    }
}
