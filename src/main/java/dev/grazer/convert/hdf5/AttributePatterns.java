package dev.grazer.convert.hdf5;

import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.PropertyPatterns;
import dev.grazer.text.value.MappingValue;

/** A node's {@code match_attrib}. It tells the groups of a NeXus file apart, whose names are free. */
final class AttributePatterns {
    private final PropertyPatterns patterns;

    AttributePatterns(NodeSettings node) {
        patterns = new PropertyPatterns(node, "match_attrib");
    }

    boolean match(String path, ObjectHeader owner, Match match) {
        return patterns.isEmpty() || patterns.matches(MappingValue.of(Attributes.values(path, owner)), match);
    }
}
