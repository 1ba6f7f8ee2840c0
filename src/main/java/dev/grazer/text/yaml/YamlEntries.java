package dev.grazer.text.yaml;

import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rule for a key that occurs twice: the last value wins, at the first one's place. */
public final class YamlEntries {
    private YamlEntries() {}

    /** The entries with each key once, and a warning for each repeat. */
    public static List<YamlNode.Entry> distinct(List<YamlNode.Entry> entries, Warnings warnings) {
        if (entries.size() < 2) {
            return entries;
        }
        Map<MappingValue.Key, YamlNode.Entry> distinct = new LinkedHashMap<>();
        for (YamlNode.Entry entry : entries) {
            if (distinct.put(key(entry), entry) != null) {
                warnings.warn(
                        entry.key().where(),
                        "the key " + Messages.quote(entry.name()) + " occurs twice; the last value counts");
            }
        }
        return List.copyOf(distinct.values());
    }

    /** A mapping's own entries after those merged in with {@code <<}, which they override. Own repeats stay. */
    static List<YamlNode.Entry> afterMerged(List<YamlNode.Entry> merged, List<YamlNode.Entry> own) {
        Map<MappingValue.Key, YamlNode.Entry> inherited = new LinkedHashMap<>();
        merged.forEach(entry -> inherited.put(key(entry), entry));
        Set<MappingValue.Key> overridden = new HashSet<>();
        List<YamlNode.Entry> added = new ArrayList<>();
        for (YamlNode.Entry entry : own) {
            if (inherited.containsKey(key(entry)) && overridden.add(key(entry))) {
                inherited.put(key(entry), entry);
            } else {
                added.add(entry);
            }
        }
        added.addAll(0, inherited.values());
        return added;
    }

    private static MappingValue.Key key(YamlNode.Entry entry) {
        return new MappingValue.Key(entry.name(), entry.key().value());
    }
}
